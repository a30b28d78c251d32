import { arrangesChildren, type Box, boxesAround, isBlock, isInFlow, isOneBox, readBox } from '../../core/locate/boxes';
import type { Cut } from '../../core/locate/cut';
import { isInvisible } from '../../core/locate/looks';
import { ADDED, isOneOf, kindOf, WRAPPERS } from '../../core/marks/marks';
import { computedStyle } from '../../dom/built-ins';

/** `arranged` content is in a table, flex or grid box, where the wrappers must take no place of their own. */
export type Shape = 'inline' | 'block' | 'arranged';

/** The root's box is read anew for each cutting. Trials hide elements, so its first answer has to do. */
type RootBox = Box & { shape?: Shape };

export function shapeOf(cut: Cut): Shape {
  const root: RootBox = cut.flow.box;
  if (arrangesChildren(root)) return 'arranged';
  return (root.shape ??= boxesAround(cut.box).some(isBlock) || holdsBlocks(root) ? 'block' : 'inline');
}

/** Unseen blocks do not count, such as a tooltip, nor those in a formula. */
function holdsBlocks(root: Box): boolean {
  const parents = [{ element: root.element as Element, box: root }];
  while (parents.length) {
    const { element, box } = parents.pop()!;
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (!child.firstElementChild && computedStyle(child).display === 'inline') continue;
      const kind = kindOf(child);
      if (isOneOf(kind, ADDED)) continue;
      const inner = isOneOf(kind, WRAPPERS) ? box : readBox(child as HTMLElement, box);
      if (inner !== box) {
        if (!isInFlow(inner) || isInvisible(inner)) continue;
        if (isBlock(inner)) return true;
        if (isOneBox(inner)) continue;
      }
      parents.push({ element: child, box: inner });
    }
  }
  return false;
}
