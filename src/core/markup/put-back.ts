import { isOurId, writeAttributes } from '../../dom/attributes';
import { giveBack } from '../../dom/borrow';
import { dissolveInto, remove, unwrap } from '../../dom/seams';
import {
  ADDED,
  clearMark,
  GIVEN,
  isOneOf,
  KEY,
  marksOf,
  STATE,
  withKind,
  WRAPPERS,
  type Kind,
  type Mark,
  type Owner,
} from '../marks/marks';
import { restoreClip } from './clip';
import { unclaim } from './hiding';
import { uncountItems } from './items';
import { linkIn } from './links';

/**
 * Puts the content back from its marks alone, so it serves for a copy as it does for our own work. Each mark reaches
 * no further than its own element, since a visitor may have written it.
 */
export function putBack(owner: Owner): void {
  const { root, key } = owner;
  const marks = marksOf(owner);
  marks.forEach(takeAway);
  joinNeighbours(marks);
  uncountItems(owner);
  // The element's own attributes may be another's.
  const isOwners = root.hasAttribute(KEY) ? root.getAttribute(KEY) === key : isOurId(key);
  if (!isOwners) return;
  restoreClip(root);
  removeOurId(root, key);
  writeAttributes(root, { [STATE]: null, [KEY]: null });
}

/** With the wrappers and links gone, a true twin stands right after its first half. Any other stays as it is. */
function joinNeighbours(marks: Mark[]): void {
  const firsts = new Set<Node | null>(withKind(marks, 'split'));
  for (const twin of withKind(marks, 'twin')) {
    const first = twin.previousSibling!;
    if (firsts.has(first) && first.nodeName === twin.nodeName) dissolveInto(twin, first);
  }
}

export function takeAway({ element, kind, key }: Mark): void {
  if (isOneOf(kind, ADDED)) return remove(element);
  if (isOneOf(kind, WRAPPERS)) return unwrap(element);
  if (kind === 'hidden' || isOneOf(kind, GIVEN)) unclaim(element);
  if (isOneOf(kind, GIVEN)) giveBack(element);
  if (kind === 'given-more' || kind === 'given-less') giveBack(linkIn(element));
  removeOurId(element, key);
  clearMark(element);
}

export function takeAwayKinds(marks: Mark[], ...kinds: Kind[]): void {
  for (const mark of marks) if (kinds.includes(mark.kind)) takeAway(mark);
}

/** An id that we give is the key, or the key and a number. */
function removeOurId(element: Element, key: string): void {
  const isOurs = key.startsWith('expander-') && `${element.getAttribute('id')}-`.startsWith(`${key}-`);
  if (isOurs) element.removeAttribute('id');
}
