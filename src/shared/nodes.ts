type MovingParent = Node & { moveBefore?(node: Node, before: Node | null): void };

// By node type, since `instanceof` fails for nodes of another frame.
export const isElement = (node: Node): node is HTMLElement => node.nodeType === 1;
export const isText = (node?: Node | null): node is Text => node?.nodeType === 3;

/** The node and its ancestors, innermost first, up to but without `root`. */
export function pathTo(node: Node | null, root?: Node): HTMLElement[] {
  const path: Node[] = [];
  for (; node && node !== root; node = node.parentNode) path.push(node);
  return path as HTMLElement[];
}

/** Moves a node. `moveBefore` keeps iframes, focus and scroll positions, but only works within a document. */
export function move(node: Node, parent: MovingParent, before: Node | null = null): void {
  if (parent.moveBefore && isElement(node) && node.isConnected && parent.isConnected) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}

/** Moves `first` and the siblings after it, up to but without `end`. */
export function moveSiblings(first: Node | null, end: Node | null, parent: Node, before?: Node | null): void {
  while (first && first !== end) {
    const next = first.nextSibling;
    move(first, parent, before);
    first = next;
  }
}

export function unwrap(wrapper: Element): void {
  if (wrapper.parentNode) moveSiblings(wrapper.firstChild, null, wrapper.parentNode, wrapper);
  wrapper.remove();
}
