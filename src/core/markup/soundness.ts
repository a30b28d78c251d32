// Whether the markup still does its job, after all that the page may have done to it.
import { contains } from '../../dom/built-ins';
import { KEY, MARK, marksOf, PARTS, withKind, type Owner } from '../../dom/marks';
import { isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import type { Links } from './links';
import { isOurs } from './placing';

/** Whether the element has the content that was cut, and, unless it is open, a way to open it. */
export function isIntact(owner: Owner, { more }: Links, isOpen: boolean): boolean {
  const { root, key } = owner;
  const marks = marksOf(owner);
  if (root.getAttribute(KEY) !== key || !marks.length) return false;
  if (isOpen) return true;
  const parts = withKind(marks, ...PARTS);
  const isInPage = more.hasAttribute(MARK) && (more.isConnected || contains(root, more));
  return parts.length > 0 && isInPage && !parts.some((part) => contains(part, more));
}

/** Whether the page has put content after the cut, or after the less link, of an element that is cut in place. */
export function hasStrays(owner: Owner, { more }: Links): boolean {
  const marks = marksOf(owner);
  if (withKind(marks, 'details', 'given').length || !isOurs(more) || !contains(owner.root, more)) return false;
  return [...pathTo(more, owner.root), ...withKind(marks, 'hidden', 'text')].some(isFollowedByContent);
}

function isFollowedByContent({ nextSibling }: Node): boolean {
  for (let node = nextSibling; node; node = node.nextSibling) {
    if (isElement(node) && node.hasAttribute(MARK)) return false;
    if (isElement(node) ? !node.hasAttribute('hidden') : isText(node) && !isBlank(node)) return true;
  }
  return false;
}
