// The sizes that a cut by layout was made for.
import { computedStyle } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { pixels } from '../locate/frame';
import { followsLayout } from '../options/settings';
import { isExpanded, type Expander, type Size } from './expander';

/** Empty while the element cannot be measured. */
export function signatureOf({ root, size }: Expander): string {
  if (!root.getBoundingClientRect().width) return '';
  // An element that shrinks to fit its summary does not grow when there is more room.
  const room = size?.shrinksToFit ? pathTo(root).map((ancestor) => ancestor.clientWidth) : [];
  return [root.offsetWidth, root.scrollHeight, root.offsetHeight, room].join();
}

export function recordSizes(set: Expander[]): void {
  for (const expander of set) {
    const { root, size, isCut } = expander;
    if (!size || !followsLayout(expander.settings)) continue;
    // An inline element has no size of its own to observe.
    size.shrinksToFit = !root.clientWidth || (isCut && mayShrinkToFit(expander, size));
    size.width = root.offsetWidth;
    size.signature = signatureOf(expander);
  }
}

/** It does if cutting has changed its width. That cannot be told while it is open, or if the link just fills its line. */
function mayShrinkToFit(expander: Expander, { wholeWidth }: Size): boolean {
  const { root, links } = expander;
  const block = links!.more.parentElement;
  if (!block || isExpanded(expander) || root.getBoundingClientRect().width !== wholeWidth) return true;
  const style = computedStyle(block);
  const side = style.direction === 'rtl' ? 'left' : 'right';
  const gap = Math.abs(block.getBoundingClientRect()[side] - links!.more.getBoundingClientRect()[side]);
  return gap - pixels(style, `padding-${side}`, `border-${side}-width`) < 0.1;
}
