import { isOurId, writeAttributes } from '../../dom/attributes';
import {
  ADDED,
  clearMark,
  GIVEN,
  isOneOf,
  KEY,
  type Kind,
  type Mark,
  marksOf,
  type Owner,
  STATE,
  withKind,
  WRAPPERS,
} from '../marks/marks';
import { giveBackClip } from './clip';
import { giveBackHidden } from './hiding';
import { giveBackItems } from './items';
import { linkIn } from './links';
import { giveBackAttributes } from './loans';
import { dissolveInto, remove, unwrap } from './seams';

/**
 * Puts the content back from its marks alone, so it serves for a copy as it does for our own work. Each mark reaches
 * no further than its own element, since a visitor may have written it.
 */
export function putBackMarks(owner: Owner): void {
  const { root, key, isCopy } = owner;
  const marks = marksOf(owner);
  marks.forEach(putBackMark);
  joinNeighbours(marks);
  giveBackItems(owner);
  // The element's own attributes may be another's.
  const isOwners = root.hasAttribute(KEY) ? root.getAttribute(KEY) === key : isOurId(key);
  if (!isOwners) return;
  giveBackClip(root);
  removeOurId(root, key);
  writeAttributes(root, { [STATE]: null, [KEY]: null });
  // A copy does not tell which text was split.
  if (isCopy) root.normalize();
}

/** With the wrappers and links gone, a true twin stands right after its first half. Any other stays as it is. */
function joinNeighbours(marks: Mark[]): void {
  const firsts = new Set<Node | null>(withKind(marks, 'split'));
  for (const twin of withKind(marks, 'twin')) {
    const first = twin.previousSibling!;
    if (firsts.has(first) && first.nodeName === twin.nodeName) dissolveInto(twin, first);
  }
}

export function putBackMark({ element, kind, key }: Mark): void {
  if (isOneOf(kind, ADDED)) return remove(element);
  if (isOneOf(kind, WRAPPERS)) return unwrap(element);
  if (kind === 'hidden' || isOneOf(kind, GIVEN)) giveBackHidden(element);
  if (isOneOf(kind, GIVEN)) giveBackAttributes(element);
  if (kind === 'given-more' || kind === 'given-less') giveBackAttributes(linkIn(element));
  removeOurId(element, key);
  clearMark(element);
}

export function putBackKinds(marks: Mark[], ...kinds: Kind[]): void {
  for (const mark of marks) if (kinds.includes(mark.kind)) putBackMark(mark);
}

/** An id that we give is the key, or the key and a number. */
function removeOurId(element: Element, key: string): void {
  const isOurs = key.startsWith('expander-') && `${element.getAttribute('id')}-`.startsWith(`${key}-`);
  if (isOurs) element.removeAttribute('id');
}
