import {
  arrangesChildren,
  isBlock,
  isInvisible,
  isInFlow,
  OPAQUE,
  readBox,
  boxesAround,
  type Box,
} from '../../core/locate/boxes';
import type { Cut } from '../../core/locate/cut';
import { computedStyle } from '../../dom/built-ins';
import { ADDED, isOneOf, kindOf, WRAPPERS } from '../../dom/marks';

/** `arranged` content is in a table, flex or grid box, where the wrappers must take no place of their own. */
export type Shape = 'inline' | 'block' | 'arranged';

/** By the root's box, which is read anew for each cutting. Trials hide elements, so the first answer has to do. */
const shapes = new WeakMap<Box, Shape>();

export function shapeOf({ flow: { box }, box: innermost }: Cut): Shape {
  if (arrangesChildren(box)) return 'arranged';
  if (!shapes.has(box)) shapes.set(box, boxesAround(innermost).some(isBlock) || holdsBlocks(box) ? 'block' : 'inline');
  return shapes.get(box)!;
}

/** Unseen blocks do not count, such as a tooltip or a text for screen readers. */
function holdsBlocks(root: Box): boolean {
  const parents = [{ element: root.element, box: root }];
  for (const { element, box } of parents) {
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (!child.firstElementChild && computedStyle(child).display === 'inline') continue;
      const kind = kindOf(child);
      if (isOneOf(kind, ADDED)) continue;
      const inner = isOneOf(kind, WRAPPERS) ? box : readBox(child as HTMLElement, box);
      const hasChildren = !!child.firstElementChild && !OPAQUE.has(child.localName);
      const isOwnBlock = inner !== box && isBlock(inner);
      if (!isOwnBlock && !hasChildren) continue;
      if (inner !== box && (!isInFlow(inner) || isInvisible(inner))) continue;
      if (isOwnBlock) return true;
      parents.push({ element: child as HTMLElement, box: inner });
    }
  }
  return false;
}
