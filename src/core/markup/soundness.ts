// Whether the markup still does its job, after all that the page may have done to it.
import { contains } from '../../dom/built-ins';
import { isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import { isInFlow, readBox } from '../locate/boxes';
import { DETAILS, KEY, kindOf, marksOf, partsOf, withKind, type Owner } from '../marks/marks';
import type { Links } from './links';
import { isOurs } from './placing';

/** Whether the page has replaced all the content that was cut, or morphed it back. */
export const isReplaced = (owner: Owner): boolean =>
  owner.root.getAttribute(KEY) !== owner.key || !marksOf(owner).length;

/** For content that is collapsed: whether it still hides something, and has its more span outside of that. */
export function canOpen(owner: Owner, { more }: Links): boolean {
  const parts = partsOf(owner);
  const isInPage = !!kindOf(more) && (more.isConnected || contains(owner.root, more));
  return parts.length > 0 && isInPage && !parts.some((part) => contains(part, more));
}

/** Whether the page has put content after the cut, or after the less link, of an element that is cut in place. */
export function hasStrays(owner: Owner, { more }: Links): boolean {
  const marks = marksOf(owner);
  if (withKind(marks, ...DETAILS).length || !isOurs(more) || !contains(owner.root, more)) return false;
  return [...pathTo(more, owner.root), ...withKind(marks, 'hidden', 'text')].some(isFollowedByContent);
}

function isFollowedByContent({ nextSibling }: Node): boolean {
  for (let node = nextSibling; node; node = node.nextSibling) {
    if (isElement(node) && kindOf(node)) return false;
    if (isElement(node) ? isInFlow(readBox(node)) : isText(node) && !isBlank(node)) return true;
  }
  return false;
}
