// Hidden items get the detail class. What they had is kept on them, so that a copy can give it back too.
import { respellClass, splitNames } from '../../dom/attributes';

/** The names that were added, and then, if there was one, a line break and the `class` attribute. */
const SAVED = 'data-expander-class';

export function addItemClass(item: HTMLElement, names: string): void {
  const added = splitNames(names).filter((name) => !item.classList.contains(name));
  const spelling = item.getAttribute('class');
  item.setAttribute(SAVED, added.join(' ') + (spelling === null ? '' : `\n${spelling}`));
  item.classList.add(...added);
}

/** Keeps the classes that the page has added or removed since. */
export function removeItemClass(item: HTMLElement): void {
  const [added, ...spelling] = item.getAttribute(SAVED)?.split('\n') ?? [];
  if (added === undefined) return;
  item.classList.remove(...splitNames(added));
  respellClass(item, spelling.length ? spelling.join('\n') : null);
  item.removeAttribute(SAVED);
}
