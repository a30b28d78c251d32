import { computedStyle, contains, hasLayout, matches, windowOf } from './built-ins';
import { layoutPathOf, scopeOf } from './nodes';

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** The element and those that it is laid out in, as far as one that is `fixed`. */
function boxesFrom(element: Element): Element[] {
  const path = layoutPathOf(element);
  return path.slice(0, path.findIndex((box) => computedStyle(box).position === 'fixed') + 1 || undefined);
}

/** Those around the element that are scrolled down, innermost first. */
const scrollersOf = (element: Element): Element[] =>
  boxesFrom(element).filter((box) => box !== element && box.scrollTop);

/** How far the element is below the upper edge of what the scroller shows. */
const depthIn = (scroller: Element, element: Element): number =>
  topOf(element) - (scroller === scroller.ownerDocument.scrollingElement ? 0 : topOf(scroller));

export const startsAboveSight = (element: Element): boolean =>
  scrollersOf(element).some((scroller) => depthIn(scroller, element) <= -1);

/**
 * Makes a change, and scrolls back by as much as it has moved `anchor`. Safari does not do that by itself.
 * The change must not run the page's code, whose own scrolling would be undone too.
 */
export function keepingInPlace(anchor: Element | undefined, change: () => void): void {
  if (!anchor) return change();
  const scrollers = scrollersOf(anchor);
  const depths = scrollers.map((scroller) => depthIn(scroller, anchor));
  change();
  if (!anchor.getClientRects().length) return;
  scrollers.forEach((scroller, index) => scrollToDepth(scroller, anchor, depths[index]));
}

/** Under `zoom` or a scale the screen's pixels are not the scroller's, so a first scroll tells how they compare. */
function scrollToDepth(scroller: Element, anchor: Element, wanted: number): void {
  const depth = depthIn(scroller, anchor);
  if (Math.abs(depth - wanted) < 1) return;
  const { scrollTop } = scroller;
  scroller.scrollBy({ top: depth - wanted, behavior: 'instant' });
  const moved = depth - depthIn(scroller, anchor);
  // What is sticky or positioned need not move with the box.
  const distance = moved && ((depth - wanted) * (scroller.scrollTop - scrollTop)) / moved;
  scroller.scrollTo({ top: scrollTop + distance, behavior: 'instant' });
}

/** Returns what scrolls the boxes around the elements back to where they are now. */
export function readScrollPositions(elements: Element[]): () => void {
  const boxes = [...new Set(elements.flatMap(layoutPathOf))];
  const positions = boxes.map(({ scrollTop, scrollLeft }) => ({ top: scrollTop, left: scrollLeft }));
  return () =>
    boxes.forEach((box, index) => {
      const { top, left } = positions[index];
      if (box.scrollTop !== top || box.scrollLeft !== left) box.scrollTo({ top, left, behavior: 'instant' });
    });
}

export function isInSight(root: HTMLElement): boolean {
  const { top, bottom, left, right, width } = root.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(root);
  return width > 0 && bottom >= 0 && top <= innerHeight && right >= 0 && left <= innerWidth;
}

/** Scrolls as little as possible. If that leaves it under a sticky header or the like, it is centred. */
export function bringIntoSight(control: HTMLElement): void {
  if (!hasLayout(control) || (isUnclipped(control) && !isUnderBar(control))) return;
  control.scrollIntoView({ block: 'nearest' });
  // A smooth scroll has not got there yet, so what will cover it cannot be told.
  if (startsAboveSight(control) || isUnderBar(control)) control.scrollIntoView({ block: 'center' });
}

/** Whether the window and the boxes around the control show it from top to bottom. */
function isUnclipped(control: HTMLElement): boolean {
  const { top, bottom, left, right, height } = control.getBoundingClientRect();
  const shows = (box: Element): boolean => {
    const { overflowY } = computedStyle(box);
    // The overflow of these two is the window's.
    if (overflowY === 'visible' || matches(box, 'html,body')) return true;
    // Letters reach out of a tight line, and so out of a box that merely clips.
    const slack = /auto|scroll/.test(overflowY) ? 1 : height / 2;
    const edges = box.getBoundingClientRect();
    return top + slack > edges.top && bottom - slack < edges.bottom && left < edges.right && right > edges.left;
  };
  return (
    isInSight(control) && top > -1 && bottom < windowOf(control).innerHeight + 1 && boxesFrom(control).every(shows)
  );
}

function isUnderBar(control: HTMLElement): boolean {
  const [rect] = control.getClientRects();
  if (!rect) return false;
  const shared = boxesFrom(control);
  const isBar = (box: Element): boolean => !shared.includes(box) && /fixed|sticky/.test(computedStyle(box).position);
  const covers = (onTop: Element | null): boolean =>
    !!onTop && !contains(control, onTop) && boxesFrom(onTop).some(isBar);
  // In Firefox a shadow root looks through all but its own elements.
  const scopes = [...new Set(layoutPathOf(control).map(scopeOf))] as Document[];
  const x = rect.left + rect.width / 2;
  return scopes.some((scope) => [rect.top + 1, rect.bottom - 1].some((y) => covers(scope.elementFromPoint(x, y))));
}
