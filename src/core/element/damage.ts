// Whether the markup still does its job, after all that the page may have done to it.
import { contains } from '../../dom/built-ins';
import { isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import { isInFlow, readBox } from '../locate/boxes';
import { isEmptyCell } from '../locate/looks';
import {
  DETAILS,
  hasMarks,
  isAdded,
  isOneOf,
  KEY,
  kindOf,
  MARK_KEY,
  marksOf,
  PARTS,
  readMark,
  withKind,
} from '../marks/marks';
import { isHidden } from '../markup/hiding';
import { type Expander, isChanging, isExpanded } from './expander';
import { hasLostTrigger } from './triggers';

/** Whether the page has replaced all the content, or morphed it back. */
export function hasNewContent(expander: Expander): boolean {
  const { root, key, cut, uncutText } = expander;
  if (cut) return root.getAttribute(KEY) !== key || !hasMarks(expander);
  return uncutText !== undefined && uncutText !== root.textContent;
}

/** Whether the element still has the content that was set up, and a way to open what is hidden. */
export const isIntact = (expander: Expander): boolean =>
  !hasNewContent(expander) && !hasLostTrigger(expander) && canOpen(expander);

export const needsRepair = (expander: Expander): boolean => !isIntact(expander) || hasStrays(expander);

/** Collapsed content has to hide something, and to have its more span outside of that. */
function canOpen(expander: Expander): boolean {
  const { root, key, cut, state } = expander;
  if (!cut || state !== 'collapsed') return true;
  const { more } = cut.links;
  const isInPage = !!kindOf(more) && (more.isConnected || contains(root, more));
  const isPart = (element: HTMLElement): boolean =>
    isOneOf(readMark(element)?.kind, PARTS) && element.getAttribute(MARK_KEY) === key;
  return isInPage && hasMarks(expander, PARTS) && !pathTo(more, root).some(isPart);
}

/** For what is hidden in place: whether the page has uncovered a part, or put content after the cut or the less link. */
export function hasStrays(expander: Expander): boolean {
  const { root, cut } = expander;
  if (!cut || isChanging(expander)) return false;
  const { more } = cut.links;
  const marks = marksOf(expander);
  if (!isAdded(more) || !contains(root, more)) return false;
  // A syntax highlighter may drop our spans at the cut, or overwrite the style that hides an element.
  if (cut.firstPart && !cut.hasYielded && !isExpanded(expander)) {
    if (!contains(root, cut.firstPart) || !withKind(marks, 'hidden').every(isHidden)) return true;
  }
  if (withKind(marks, ...DETAILS).length) return false;
  return [...pathTo(more, root), ...withKind(marks, ...PARTS)].some(isFollowedByContent);
}

function isFollowedByContent({ nextSibling }: Node): boolean {
  for (let node = nextSibling; node; node = node.nextSibling) {
    if (isElement(node) && kindOf(node)) return false;
    if (isElement(node) ? isInFlow(readBox(node)) && !isEmptyCell(node) : isText(node) && !isBlank(node)) return true;
  }
  return false;
}
