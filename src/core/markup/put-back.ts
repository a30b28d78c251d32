import { writeAttributes } from '../../dom/attributes';
import { ADDED, clearMark, isOneOf, KEY, marksOf, STATE, WRAPPERS, type Mark, type Owner } from '../../dom/marks';
import { remove, unwrap } from '../../dom/seams';
import { giveBack } from './borrow';
import { restoreClip } from './clip';
import { unclaim } from './hiding';
import { uncountItems } from './items';
import { linkIn } from './links';

/** Puts the content back from its marks alone, so it serves for a copy as it does for our own work. */
export function putBack(owner: Owner): void {
  const { root, key } = owner;
  marksOf(owner).forEach(takeAway);
  uncountItems(owner);
  if ((root.getAttribute(KEY) ?? key) !== key) return;
  restoreClip(root);
  removeOurId(root, key);
  writeAttributes(root, { [STATE]: null, [KEY]: null });
}

export function takeAway(mark: Mark): void {
  const { element, key } = mark;
  if (isOneOf(mark.kind, ADDED)) return remove(element);
  if (isOneOf(mark.kind, WRAPPERS)) return unwrap(element);
  unclaim(element);
  giveBack(element);
  if (isOneOf(mark.kind, ['given-more', 'given-less'])) giveBack(linkIn(element));
  removeOurId(element, key);
  clearMark(element);
}

/** An id that we give is the key, or the key and a number. */
function removeOurId(element: Element, key: string): void {
  if (`${element.getAttribute('id')}-`.startsWith(`${key}-`)) element.removeAttribute('id');
}
