// The sizes that a cut by layout was made for.
import { computedStyle, hasLayout } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { rangeAround } from '../../dom/range';
import { isExpanded, type Expander, type Size } from '../element/expander';
import { pixels } from '../locate/frame';
import { isCell } from '../locate/looks';

/** Hidden or detached, in a document that has a layout. */
export const cannotBeMeasured = (root: HTMLElement): boolean => hasLayout(root) && !root.offsetWidth;

/** Empty while the element cannot be measured. */
export function signatureOf(root: HTMLElement, { shrinksToFit }: Size): string {
  if (!root.offsetWidth) return '';
  // An element that shrinks to fit its summary does not grow when there is more room.
  const room = shrinksToFit ? pathTo(root).map((ancestor) => ancestor.clientWidth) : [];
  return [root.offsetWidth, ...heightsOf(root), ...room].join();
}

/** A cell is as high as its row, which grows when another cell opens. */
const heightsOf = (root: HTMLElement): number[] =>
  isCell(root)
    ? [Math.round(rangeAround(root).getBoundingClientRect().height)]
    : [root.scrollHeight, root.offsetHeight];

export function recordSize(expander: Expander): void {
  const { root, size } = expander;
  if (!size) return;
  // An inline element has no size of its own to observe.
  size.shrinksToFit = !root.clientWidth || mayShrinkToFit(expander, size);
  size.width = root.offsetWidth;
  // A transform that is `!important` cannot be set aside.
  const { width, height } = root.getBoundingClientRect();
  size.signature = width * height ? signatureOf(root, size) : '';
}

/** It does if cutting has changed its width. That cannot be told while it is open, or if the link just fills its line. */
function mayShrinkToFit(expander: Expander, { wholeWidth }: Size): boolean {
  const more = expander.cut?.links.more;
  if (!more) return false;
  const block = more.parentElement;
  if (!block || isExpanded(expander) || expander.root.getBoundingClientRect().width !== wholeWidth) return true;
  const style = computedStyle(block);
  const side = style.direction === 'rtl' ? 'left' : 'right';
  const gap = Math.abs(block.getBoundingClientRect()[side] - more.getBoundingClientRect()[side]);
  return gap - pixels(style, `padding-${side}`, `border-${side}-width`) < 0.1;
}
