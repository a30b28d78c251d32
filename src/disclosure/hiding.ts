import { writeAttributes } from '../shared/attributes';
import { revealFragment } from '../shared/reveal';

/** For each content, what opens it without a click. Returns whether it has just opened. */
export const openers = new WeakMap<Node, () => boolean>();

let found: HTMLElement | undefined;

/** Closed content stays findable where the browser can. */
export function setHidden(content: HTMLElement, isHidden: boolean): void {
  // If we remove the attribute during `beforematch`, Chromium leaves the outer ancestors closed.
  if (content !== found)
    writeAttributes(content, { hidden: isHidden ? ('onbeforematch' in content ? 'until-found' : '') : null });
}

export function openForFragment(): void {
  revealFragment((ancestor) => openers.get(ancestor)?.());
}

function onBeforeMatch(event: Event): void {
  const content = event.target as HTMLElement;
  const open = openers.get(content);
  if (!open) return;
  found = content;
  const hasOpened = open();
  found = undefined;
  // The browser shows the content after this event, even if a listener cancelled expanding.
  if (!hasOpened) setTimeout(() => setHidden(content, true));
}

export function listenForReveals(): void {
  addEventListener('hashchange', openForFragment);
  addEventListener('beforematch', onBeforeMatch, true);
}

/** Focus inside content that is closing goes to the control that opens it again. */
export function rescueFocus(content: Element, control: HTMLElement | undefined): void {
  if (content.contains(document.activeElement)) control?.focus({ preventScroll: true });
}
