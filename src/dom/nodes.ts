import { findAll, matches } from './built-ins';

type MovingParent = Node & { moveBefore?(node: Node, before: Node | null): void };

// By number, since `instanceof` fails for nodes of another frame and a page may have its own global `Node`.
export const isElement = (node?: Node | null): node is HTMLElement => node?.nodeType === 1;
export const isText = (node?: Node | null): node is Text => node?.nodeType === 3;

/** Whether the node is text that has nothing but white space of the kind that CSS collapses. */
export const isBlank = (node: Node): boolean => isText(node) && !/[^ \t\n]/.test(node.data);

export const withoutSpace = (text: string): string => text.replace(/\s/g, '');

/** The node's own document or shadow root. */
export const scopeOf = (node: Node): ParentNode =>
  (node.isConnected ? node.getRootNode() : node.ownerDocument) as ParentNode;

/** The node and the elements around it, innermost first, up to but without `root`. */
export function pathTo<Start extends Node>(start: Start, root?: Node): (Start | HTMLElement)[] {
  const path: (Start | HTMLElement)[] = [];
  for (let node: Start | HTMLElement | null = start; node && node !== root; node = node.parentElement) path.push(node);
  return path;
}

/** The element that this one is laid out in, which may be a slot or a shadow root's host. */
export const layoutParentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The element and those that it is laid out in. */
export function layoutPathOf(element: Element): HTMLElement[] {
  const path: HTMLElement[] = [];
  for (let box: Element | undefined = element; box; box = layoutParentOf(box)) path.push(box as HTMLElement);
  return path;
}

/** The elements around the node, innermost first, up to but without `root`. */
export const ancestorsOf = ({ parentElement }: Node, root?: Node): HTMLElement[] =>
  parentElement ? pathTo(parentElement, root) : [];

/** By siblings, since a list's iterator is several times slower. */
export function childNodesOf(parent: Node): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** The text nodes in `root`, without those in elements that `isSkipped`. */
export function textNodesIn(root: Node, isSkipped?: (element: HTMLElement) => boolean): Text[] {
  const texts: Text[] = [];
  let node = root.firstChild;
  while (node) {
    if (isText(node)) texts.push(node);
    if (node.firstChild && !isSkipped?.(node as HTMLElement)) {
      node = node.firstChild;
      continue;
    }
    while (!node.nextSibling && node.parentNode !== root) node = node.parentElement!;
    node = node.nextSibling;
  }
  return texts;
}

/** Moves `first` and the siblings after it, up to but without `end`. */
export function moveSiblings(
  first: Node | null,
  end: Node | null,
  parent: MovingParent,
  before: Node | null = null,
): void {
  // `moveBefore` keeps iframes, focus and scroll positions, but only works within a document.
  const keepsState = !!parent.moveBefore && parent.isConnected && first?.isConnected;
  while (first && first !== end) {
    const next = first.nextSibling;
    if (keepsState && isElement(first)) parent.moveBefore!(first, before);
    else parent.insertBefore(first, before);
    first = next;
  }
}

export const move = (node: Node, parent: Node, before?: Node | null): void =>
  moveSiblings(node, node.nextSibling, parent, before);

export const insertAfter = (node: Node, reference: Node): void =>
  void reference.parentNode!.insertBefore(node, reference.nextSibling);

export const detach = (node: Node): void => void node.parentNode?.removeChild(node);

/** The node itself, if it matches, and the matches in it. */
export const matchesIn = (node: Node, selector: string): HTMLElement[] =>
  isElement(node) ? [...(matches(node, selector) ? [node] : []), ...findAll(node, selector)] : [];
