import { windowOf } from './built-ins';
import { ancestorsOf } from './nodes';

/** Returns what scrolls the element back to where it is on the screen now. Safari does not do that by itself. */
export function keepInPlace(element: HTMLElement): () => void {
  const topOf = (): number => element.getBoundingClientRect().top;
  const before = topOf();
  return () => {
    const shift = topOf() - before;
    const scroller = ancestorsOf(element).find(({ scrollTop }) => scrollTop);
    if (Math.trunc(shift)) scroller?.scrollBy({ top: shift, behavior: 'instant' });
  };
}

export function isInSight(root: HTMLElement): boolean {
  const { top, bottom, left, right, width } = root.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(root);
  return width > 0 && bottom >= 0 && top <= innerHeight && right >= 0 && left <= innerWidth;
}
