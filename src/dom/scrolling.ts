import { contains, hasLayout, windowOf } from './built-ins';
import { ancestorsOf, scopeOf } from './nodes';

/** Returns what scrolls the element back to where it is on the screen now. Safari does not do that by itself. */
export function keepInPlace(element: HTMLElement): () => void {
  const topOf = (): number => element.getBoundingClientRect().top;
  const before = topOf();
  return () => {
    const shift = topOf() - before;
    const scroller = ancestorsOf(element).find(({ scrollTop }) => scrollTop);
    if (Math.abs(shift) >= 1) scroller?.scrollBy({ top: shift, behavior: 'instant' });
  };
}

export function isInSight(root: HTMLElement): boolean {
  const { top, bottom, left, right, width } = root.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(root);
  return width > 0 && bottom >= 0 && top <= innerHeight && right >= 0 && left <= innerWidth;
}

/** Scrolls as little as possible. If that leaves it under something, such as a sticky header, it is centred. */
export function bringIntoSight(control: HTMLElement): void {
  if (!hasLayout(control)) return;
  control.scrollIntoView({ block: 'nearest' });
  const [rect] = control.getClientRects();
  const onTop = rect && (scopeOf(control) as Document).elementFromPoint(rect.left + rect.width / 2, rect.top + 1);
  if (!contains(control, onTop)) control.scrollIntoView({ block: 'center' });
}
