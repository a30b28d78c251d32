// Splitting text, and taking our elements out so that split text is one node again.
import { detach, isText, moveSiblings } from '../../dom/nodes';
import { warnIfOverwritten, watchForOverwrite } from './overwrites';

/** The second halves. Only these are merged, so neighbouring text nodes of the author's stay apart. */
const tails = new WeakSet<Node>();

/** Splits a text node, if the offset is inside it. The node itself keeps the first half, and the second is returned. */
export function splitText(node: Node | null | undefined, offset: number): Text | undefined {
  if (!isText(node) || offset >= node.length) return;
  const tail = node.splitText(offset);
  tails.add(tail);
  // The page does not know a second half.
  if (!isTail(node)) watchForOverwrite(node, tail);
  return tail;
}

export const isTail = (node: Node | null): boolean => !!node && tails.has(node);

/** Merges the node into the text before it, if it was split off. */
export function joinText(node: Node | null): void {
  if (!isText(node) || !isTail(node) || !isText(node.previousSibling)) return;
  warnIfOverwritten(node.previousSibling);
  node.previousSibling.appendData(node.data);
  detach(node);
}

export function remove(element: Node): void {
  const next = element.nextSibling;
  detach(element);
  joinText(next);
}

/** Moves the element's children into `parent`, and removes the element. */
export function dissolveInto(element: Node, parent: Node, before: Node | null = null): void {
  const first = element.firstChild;
  moveSiblings(first, null, parent, before);
  joinText(first);
  remove(element);
}

export function unwrap(wrapper: Node): void {
  if (wrapper.parentNode) dissolveInto(wrapper, wrapper.parentNode, wrapper);
}
