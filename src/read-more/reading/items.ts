// The items that `hiddenItems` lists and `{{count}}` counts.
import { builtIn } from '../../dom/built-ins';
import { isBlank, isElement, isText } from '../../dom/nodes';
import type { Cut, Piece } from '../geometry/cut';
import { type Ending, hidesWhole } from '../geometry/ending';
import { heightOf, type Rect, ROUNDING, widthOf } from '../geometry/rect';
import { childrenOf } from './children';
import { SHOWS_ITSELF } from './pieces';
import { Ruler } from './ruler';

export interface Item {
  element: Element;
  rects: Rect[];
}

/** The items are the content's child elements. If there is only one, with no text beside it, they are its children. */
export function readItems(content: HTMLElement): Item[] {
  const ruler = new Ruler(content);
  // In a slide or tab that is invisible as a whole, everything counts as if it were visible.
  const visibilityProperty = getComputedStyle(content).visibility === 'visible';

  function rectsOf(node: Node): Rect[] {
    if (isText(node)) return isBlank(node) ? [] : ruler.textRects(node, 0, node.length);
    if (!isElement(node)) return [];
    const isVisible = builtIn(node, 'checkVisibility').call(node, { visibilityProperty });
    const boxes = isVisible ? boxesOf(node, ruler) : [];
    if (boxes.length) return boxes;
    // A box around floats has no height of its own.
    const { display, overflowY } = getComputedStyle(node);
    if (display === 'contents') return childrenOf(node).flatMap(rectsOf);
    return isVisible && overflowY === 'visible' ? childrenOf(node).filter(isElement).flatMap(rectsOf) : [];
  }

  for (let parent: Element = content; ;) {
    const nodes = ownChildrenOf(parent);
    const items = nodes
      .filter(isElement)
      .map((element) => ({ element, rects: rectsOf(element) }))
      .filter(({ rects }) => rects.length);
    if (items.length !== 1 || nodes.some((node) => isText(node) && !isBlank(node))) return items;
    parent = items[0].element;
    if (SHOWS_ITSELF.test(parent.localName)) return [];
  }
}

/** A box that is a pixel wide and high is meant for screen readers, and one without area shows nothing. */
function boxesOf(element: Element, ruler: Ruler): Rect[] {
  if (element.localName === 'br') return [];
  return ruler.rectsOf(element).filter((rect) => Math.min(widthOf(rect), heightOf(rect)) > 1);
}

/** A slot stands for the nodes that it shows. A component's shadow tree is its own business. */
function ownChildrenOf(parent: Element): Node[] {
  return [...builtIn(parent, 'childNodes')].flatMap((node) =>
    node instanceof HTMLSlotElement && node.getRootNode() instanceof ShadowRoot
      ? node.assignedNodes({ flatten: true })
      : node,
  );
}

export const hiddenAmong = (items: Item[], ending: Ending): readonly Element[] =>
  Object.freeze(
    items.filter(({ rects }) => rects.every((rect) => hidesWhole(ending, rect))).map(({ element }) => element),
  );

/** How many items lie below the rows that are shown. At least these are hidden, whatever room the label takes. */
export function countBelow(items: Item[], { rows }: Cut<Piece>): number {
  const bottom = rows.at(-1)?.bottom ?? 0;
  return items.filter(({ rects }) => rects.every((rect) => rect.top > bottom - ROUNDING)).length;
}
