// The sizes that a cut by layout was made for.
import { computedStyle } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { isExpanded, type Expander } from '../element/expander';
import { pixels } from '../locate/frame';
import { followsLayout } from '../options/settings';

/** Empty while the element cannot be measured. */
export function signatureOf({ root, size }: Expander, rect = root.getBoundingClientRect()): string {
  if (!rect.width) return '';
  // An element that shrinks to fit its summary does not grow when there is more room.
  const room = size?.shrinksToFit
    ? pathTo(root)
        .map((ancestor) => ancestor.clientWidth)
        .join()
    : '';
  return `${root.offsetWidth} ${root.scrollHeight} ${root.offsetHeight} ${room}`;
}

export function recordSize(expander: Expander): void {
  const { root, size, isCut } = expander;
  if (!size || !followsLayout(expander.settings)) return;
  const rect = root.getBoundingClientRect();
  // An inline element has no size of its own to observe.
  size.shrinksToFit = !root.clientWidth || (isCut && mayShrinkToFit(expander, rect));
  size.width = root.offsetWidth;
  size.signature = signatureOf(expander, rect);
}

/** It does if cutting has changed its width. That cannot be told while it is open, or if the link just fills its line. */
function mayShrinkToFit(expander: Expander, rect: DOMRect): boolean {
  const { root, links, size } = expander;
  const block = links!.more.parentElement;
  if (!block || isExpanded(expander) || rect.width !== size!.wholeWidth) return true;
  const style = computedStyle(block);
  const blockRect = block === root ? rect : block.getBoundingClientRect();
  const linkRect = links!.more.getBoundingClientRect();
  const gap =
    style.direction === 'rtl'
      ? Math.abs(linkRect.left - blockRect.left) - pixels(style, 'padding-left', 'border-left-width')
      : Math.abs(blockRect.right - linkRect.right) - pixels(style, 'padding-right', 'border-right-width');
  return gap < 0.1;
}
