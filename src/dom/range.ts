import { perDocument } from './per-document';

/** The one `Range` of the node's document. There is only one, since every live range slows every change to the page. */
export const sharedRange = perDocument((document) => document.createRange());

/** The shared range, set to a part of a text node. It holds until the next call. */
export function rangeOver(node: Text, start: number, end: number): Range {
  const range = sharedRange(node);
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

/** The shared range, set to all that is in the element. */
export function rangeAround(element: Element): Range {
  const range = sharedRange(element);
  range.selectNodeContents(element);
  return range;
}
