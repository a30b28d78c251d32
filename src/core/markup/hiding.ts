import { inlineStyle } from '../../dom/built-ins';
import { overrideStyle, parseStyle, restoreStyle, saveStyle } from '../../dom/styles';
import {
  cloneMarked,
  createMarked,
  GIVEN,
  isOneOf,
  kindOf,
  readMark,
  setMark,
  type Kind,
  type Owner,
} from '../marks/marks';
import { OPAQUE, UNREAD } from '../marks/tags';

const SAVED_STYLE = 'data-expander-style';
// `until-found` does nothing on inline, table and `contents` boxes, and leaves padding and borders in sight.
const FINDABLE = { display: 'block', position: 'absolute', 'clip-path': 'inset(50%)' };

/** The element that the browser's search is about to show. */
let found: Element | undefined;

/** Its present style is what showing it comes back to. */
export const keepStyle = (element: HTMLElement): void => saveStyle(element, SAVED_STYLE);

/** Marks an element as one that is hidden and shown, and keeps its own style for that. */
export function claim(element: HTMLElement, kind: Kind, key: string): HTMLElement {
  keepStyle(element);
  return setMark(element, kind, key);
}

export const hide = (element: HTMLElement): void => inlineStyle(element).setProperty('display', 'none', 'important');

/** The latest that was asked for. */
const hiddenTemplates = new WeakMap<Document, { tag: string; kind: Kind; className: string; element: HTMLElement }>();

export function createHidden({ root, key }: Owner, tag: string, kind: Kind, className = ''): HTMLElement {
  const { ownerDocument } = root;
  let template = hiddenTemplates.get(ownerDocument);
  if (template?.tag !== tag || template.kind !== kind || template.className !== className) {
    template = { tag, kind, className, element: createMarked({ root, key }, tag, kind, className) };
    hide(template.element);
    hiddenTemplates.set(ownerDocument, template);
  }
  return cloneMarked(template.element, key);
}

const isFindable = (element: HTMLElement): boolean =>
  element.getAttribute('hidden') === 'until-found' && !!inlineStyle(element).getPropertyPriority('clip-path');

export const isHidden = (element: HTMLElement): boolean =>
  inlineStyle(element).display === 'none' || isFindable(element);

/** What the author gave as details or as a link is ours to show, even if it is written hidden. */
const isGiven = (element: HTMLElement): boolean => isOneOf(kindOf(element), GIVEN);

const ownStyle = (element: HTMLElement): CSSStyleDeclaration =>
  parseStyle(element, element.getAttribute(SAVED_STYLE) ?? '');

export function show(element: HTMLElement): void {
  // Reaching for `style` creates an object, which most links never need.
  if (!element.hasAttribute('style')) return;
  stopHiding(element);
  if (isGiven(element) && inlineStyle(element).display === 'none') inlineStyle(element).display = '';
}

function stopHiding(element: HTMLElement): void {
  // If we remove the attribute during `beforematch`, Chromium leaves the outer ancestors closed.
  if (isFindable(element) && element !== found) element.removeAttribute('hidden');
  restoreStyle(element, Object.keys(FINDABLE), SAVED_STYLE);
}

export function setShown(element: HTMLElement | undefined, isShown: boolean): void {
  if (element) (isShown ? show : hide)(element);
}

/** Hides a part so that the browser's search still reaches it, where that can be done. */
export function hideUntilFound(element: HTMLElement): void {
  const { localName } = element;
  // `until-found` hides what is in an element, but would leave an image or a link itself in reach.
  const hidesWholly = element.tabIndex < 0 && element.firstChild && !OPAQUE.has(localName);
  const isAuthorsSecret =
    UNREAD.has(localName) ||
    (element.hasAttribute('hidden') && !isFindable(element)) ||
    (ownStyle(element).display === 'none' && !isGiven(element));
  if (!('onbeforematch' in element) || !hidesWholly || isAuthorsSecret) return hide(element);
  element.setAttribute('hidden', 'until-found');
  overrideStyle(element, FINDABLE);
}

/** Gives an element that was claimed its own style back. */
export function unclaim(element: HTMLElement): void {
  // Showing it took `none` off, or overrode a stylesheet. Beside a visitor's mark, no other `display` may come back.
  const [own, now] = [ownStyle(element), inlineStyle(element)];
  const wasShown = (own.display === 'none' && own.length === now.length + 1) || now.display === 'revert';
  if (isGiven(element) || (wasShown && isOneOf(readMark(element)?.kind, GIVEN))) hide(element);
  stopHiding(element);
  element.removeAttribute(SAVED_STYLE);
}

/** Runs `action` while the browser's `beforematch` for the element is under way. */
export function whileFound(element: Element, action: () => void): void {
  found = element;
  action();
  found = undefined;
}
