import { writeAttribute } from '../dom/attributes';
import { focus, focusedIn } from '../dom/focus';
import { isBeingFound } from '../dom/reveal';

/** For each content, what opens it without a click. Returns whether it has just opened. */
export const openers = new WeakMap<Node, () => boolean>();

/** Closed content stays findable where the browser can. */
export function setHidden(content: HTMLElement, isHidden: boolean): void {
  const whenHidden = 'onbeforematch' in content ? 'until-found' : '';
  if (!isBeingFound(content)) writeAttribute(content, 'hidden', isHidden ? whenHidden : null);
}

export function openContent(content: HTMLElement, isForSearch?: boolean): boolean | undefined {
  const hasOpened = openers.get(content)?.();
  // The browser shows the content after its event, even if a listener cancelled expanding.
  if (isForSearch && hasOpened === false) setTimeout(() => setHidden(content, true));
  return hasOpened;
}

/** Focus inside content that is closing goes to the control that opens it again. */
export function rescueFocus(content: Element, control: HTMLElement | undefined): void {
  if (focusedIn(content)) focus(control);
}
