import { pathTo } from './nodes';

/** Opens `ancestor` if it is closed and hides `target`. Returns whether it did. */
export type Reveal = (ancestor: HTMLElement, target: HTMLElement) => boolean | undefined;

/** Opens whatever hides the element that the URL fragment names, then scrolls to it as the browser could not. */
export function revealFragment(reveal: Reveal): void {
  let name = location.hash.slice(1);
  try {
    name = decodeURIComponent(name);
  } catch {
    // A stray percent sign is part of the name.
  }
  const target =
    name && (document.getElementById(name) ?? document.querySelector<HTMLElement>(`a[name=${CSS.escape(name)}]`));
  if (target && pathTo(target).filter((ancestor) => reveal(ancestor, target)).length) target.scrollIntoView();
}
