import { inlineStyle } from '../../dom/built-ins';
import { isBeingFound } from '../../dom/reveal';
import { giveBackProperties, overrideStyle } from '../../dom/styles';
import { GIVEN, isOneOf, kindOf, readMark, setMark, type Kind, type Owner } from '../marks/marks';
import { holdsContent } from '../marks/tags';
import { borrowedStyle, borrowStyle, giveBackStyle, hasBorrowedClasses } from './loans';
import { cloneMarked } from './templates';

const OWN_STYLE = 'data-expander-style';
// `until-found` does nothing on inline, table and `contents` boxes, and leaves padding and borders in sight.
const FINDABLE = { display: 'block', position: 'absolute', 'clip-path': 'inset(50%)' };

/** Its present style is what showing it comes back to. */
export const keepStyle = (element: HTMLElement): void => borrowStyle(element, OWN_STYLE);

/** Marks an element of the author's as one that we hide and show. */
export function borrowToHide(element: HTMLElement, kind: Kind, key: string): HTMLElement {
  keepStyle(element);
  return setMark(element, kind, key);
}

/** Our wrappers, and the author's own details. Items that we gave the details' class are not. */
function yieldsToPage(element: HTMLElement): boolean {
  const kind = kindOf(element);
  return kind === 'given' ? !hasBorrowedClasses(element) : isOneOf(kind, ['summary', 'details']);
}

/** What the original hid yields to the page's `!important`, as it did there. All else wins over it. */
export const hide = (element: HTMLElement, yields = yieldsToPage(element)): void =>
  inlineStyle(element).setProperty('display', 'none', yields ? '' : 'important');

/** Returns the span that now holds the text. */
export function hideText(owner: Owner, node: Text): HTMLElement {
  const { parentNode, nextSibling } = node;
  const span = cloneMarked(owner, 'text', ['span', ''], hide);
  span.appendChild(node);
  return parentNode!.insertBefore(span, nextSibling);
}

const isFindable = (element: HTMLElement): boolean =>
  element.getAttribute('hidden') === 'until-found' && !!inlineStyle(element).getPropertyPriority('clip-path');

export const isHidden = (element: HTMLElement): boolean =>
  inlineStyle(element).display === 'none' || isFindable(element);

/** What the author gave as details or as a link is ours to show, even if it is written hidden. */
const isGiven = (element: HTMLElement): boolean => isOneOf(readMark(element)?.kind, GIVEN);

export function show(element: HTMLElement): void {
  // Reaching for `style` creates an object, which most links never need.
  if (!/display|important/.test(element.getAttribute('style') ?? '')) return;
  stopHiding(element);
  if (inlineStyle(element).display !== 'none') return;
  if (yieldsToPage(element)) giveBackProperties(element, element.getAttribute(OWN_STYLE), ['display']);
  if (isGiven(element) && inlineStyle(element).display === 'none') inlineStyle(element).display = '';
}

function stopHiding(element: HTMLElement): void {
  if (isFindable(element) && !isBeingFound(element)) element.removeAttribute('hidden');
  giveBackStyle(element, OWN_STYLE, Object.keys(FINDABLE));
}

export const setShown = (element: HTMLElement, isShown: boolean): void => (isShown ? show : hide)(element);

/** Lets the browser's search reach a hidden part, where that can be done. */
export function makeFindable(element: HTMLElement): void {
  // `until-found` hides what is in an element, but would leave an image or a link itself in reach.
  const hidesWholly = element.tabIndex < 0 && element.firstChild && holdsContent(element);
  const isAuthorsSecret =
    (element.hasAttribute('hidden') && !isFindable(element)) ||
    (borrowedStyle(element, OWN_STYLE).display === 'none' && !isGiven(element));
  if (!('onbeforematch' in element) || !hidesWholly || isAuthorsSecret) return;
  element.setAttribute('hidden', 'until-found');
  overrideStyle(element, FINDABLE);
}

export function giveBackHidden(element: HTMLElement): void {
  // Showing it took `none` off, or overrode a stylesheet. Beside a visitor's mark, no other `display` may come back.
  const [own, now] = [borrowedStyle(element, OWN_STYLE), inlineStyle(element)];
  const wasShown = (own.display === 'none' && own.length === now.length + 1) || now.display === 'revert';
  if (isGiven(element) && (wasShown || now.display === 'none' || kindOf(element))) hide(element, false);
  stopHiding(element);
  element.removeAttribute(OWN_STYLE);
}
