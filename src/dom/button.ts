// What makes any element a button.
import type { Attributes } from './attributes';
import { contains, matches } from './built-ins';

const isNativeButton = (element: Element): boolean => matches(element, 'button,input');

/** A role and a tab stop, unless it has its own. */
export const buttonAttributes = (element: Element): Attributes =>
  isNativeButton(element)
    ? {}
    : { role: element.getAttribute('role') ?? 'button', tabindex: element.getAttribute('tabindex') ?? '0' };

/** A keydown handler that gives any element the keys of a button. */
export function clickOnKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if ((event.key !== ' ' && event.key !== 'Enter') || isNativeButton(target) || event.defaultPrevented) return;
  event.preventDefault();
  if (!event.repeat) target.click();
}

/** A native event, or jQuery's stand-in for one. */
export type Click = Pick<Event, 'preventDefault' | 'target'> & { isTrigger?: unknown };

const keepsDefault = (button: Element): boolean => matches(button, 'label,[type=checkbox],[type=radio]');

/** A link must not navigate, nor a button submit. A checkbox and its label keep their effect. */
export function preventClickDefault(button: Element, event: Click): void {
  if (!keepsDefault(button)) event.preventDefault();
}

/** Whether it is a click on a label that the browser repeats on the field in it. */
export function isPassedOn(button: Element, { target }: Click): boolean {
  const field = (button as HTMLLabelElement).control;
  return !!field && field !== target && contains(button, field);
}

/** Whether the button's own handlers will hear the click once more. jQuery follows its stand-in with a native one. */
export const isEchoed = (button: Element, event: Click): boolean =>
  event.isTrigger ? keepsDefault(button) : isPassedOn(button, event);
