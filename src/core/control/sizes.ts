// The sizes that a cut by layout was made for.
import { pathTo } from '../../dom/nodes';
import { followsLayout } from '../options/settings';
import { isExpanded, type Expander } from './expander';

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
    size.shrinksToFit = isCut && (isExpanded(expander) || root.getBoundingClientRect().width !== size.wholeWidth);
    size.width = root.offsetWidth;
    size.signature = signatureOf(expander);
  }
}
