// The children of a box, as the browser lays them out.
import { builtIn } from '../../dom/built-ins';
import { isBlank, isElement, isText } from '../../dom/nodes';
import { heightOf, type Rect, ROUNDING } from '../geometry/rect';
import { isOutOfFlow } from './roles';
import type { Ruler } from './ruler';

export function childrenOf(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  if (assigned.length) return assigned;
  const nodes: Node[] = [];
  for (let node = builtIn(element.shadowRoot ?? element, 'firstChild'); node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** A child of a flex or grid container. Bare text is one too, and has no style of its own. */
export type LayoutChild = { node: Element; style: CSSStyleDeclaration } | { node: Text; style?: undefined };

export function layoutChildrenOf(container: Element): LayoutChild[] {
  return childrenOf(container).flatMap((node): LayoutChild[] => {
    if (!isElement(node)) return isText(node) && !isBlank(node) ? [{ node }] : [];
    const style = getComputedStyle(node);
    const { display } = style;
    if (display === 'contents') return layoutChildrenOf(node);
    return display === 'none' || isOutOfFlow(style) ? [] : [{ node, style }];
  });
}

export const boxOfChild = ({ node, style }: LayoutChild, ruler: Ruler): Rect =>
  style ? ruler.boxOf(node) : ruler.textBox(node, 0, node.length);

/** The children from top to bottom. Returns undefined if any stand side by side, or on top of each other. */
export function stackedChildrenOf(container: Element, ruler: Ruler): Node[] | undefined {
  const children = layoutChildrenOf(container);
  if (children.length < 2) return children.map(({ node }) => node);
  // Bare text and the line breaks in it make one box together, which stands where its first node does.
  const groups: { nodes: Node[]; rect: Rect }[] = [];
  children.forEach((child, index) => {
    if (isBare(child) && isBare(children[index - 1])) groups.at(-1)!.nodes.push(child.node);
    else groups.push({ nodes: [child.node], rect: boxOfChild(child, ruler) });
  });
  const placed = groups
    .filter(({ rect, nodes }) => heightOf(rect) > 0 || nodes.length > 1)
    .sort((one, other) => one.rect.top - other.rect.top);
  const isStacked = placed.every(({ rect }, index) => !index || isBelow(rect, placed[index - 1].rect));
  return isStacked ? placed.flatMap(({ nodes }) => nodes) : undefined;
}

const isBare = (child?: LayoutChild): boolean => !!child && (!child.style || child.node.localName === 'br');

/** A negative margin may pull a box a little way over the one above it. */
const isBelow = (rect: Rect, above: Rect): boolean =>
  rect.top + ROUNDING > above.bottom - Math.min(heightOf(rect), heightOf(above)) / 2;
