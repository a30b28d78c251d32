import { computedStyle, contains, hasLayout, windowOf } from './built-ins';
import { scopeOf } from './nodes';

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** The element and those that it is laid out in, through slots and shadow roots, as far as one that is `fixed`. */
function boxesFrom(element: Element): Element[] {
  const boxes: Element[] = [];
  let box: Element | undefined = element;
  while (box) {
    boxes.push(box);
    if (computedStyle(box).position === 'fixed') break;
    box = box.assignedSlot ?? box.parentElement ?? (box.parentNode as ShadowRoot | null)?.host;
  }
  return boxes;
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
  scrollers.forEach((scroller, index) => {
    const depth = depthIn(scroller, anchor);
    if (Math.abs(depth - depths[index]) < 1) return;
    const { scrollTop } = scroller;
    scroller.scrollBy({ top: depth - depths[index], behavior: 'instant' });
    // What is sticky or positioned need not move with the box.
    if (depthIn(scroller, anchor) === depth) scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
  });
}

export function isInSight(root: HTMLElement): boolean {
  const { top, bottom, left, right, width } = root.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(root);
  return width > 0 && bottom >= 0 && top <= innerHeight && right >= 0 && left <= innerWidth;
}

/** Scrolls as little as possible. If that leaves it under a sticky header or the like, it is centred. */
export function bringIntoSight(control: HTMLElement): void {
  if (!hasLayout(control)) return;
  control.scrollIntoView({ block: 'nearest' });
  // A smooth scroll has not got there yet, so what will cover it cannot be told.
  if (startsAboveSight(control) || isUnderBar(control)) control.scrollIntoView({ block: 'center' });
}

function isUnderBar(control: HTMLElement): boolean {
  const [rect] = control.getClientRects();
  const onTop = rect && (scopeOf(control) as Document).elementFromPoint(rect.left + rect.width / 2, rect.top + 1);
  if (!onTop || contains(control, onTop)) return false;
  const shared = boxesFrom(control);
  return boxesFrom(onTop).some((box) => !shared.includes(box) && /fixed|sticky/.test(computedStyle(box).position));
}
