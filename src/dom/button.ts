// What makes any element a button.
import type { Attributes } from './attributes';

const isNativeButton = (element: Element): boolean => element.matches('button,input');

/** A role and a tab stop, unless it has its own. */
export const buttonAttributes = (element: Element): Attributes =>
  isNativeButton(element)
    ? {}
    : { role: element.getAttribute('role') ?? 'button', tabindex: element.getAttribute('tabindex') ?? '0' };

/** A keydown handler that gives any element the keys of a button. */
export function clickOnKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if ((event.key !== ' ' && event.key !== 'Enter') || isNativeButton(target)) return;
  event.preventDefault();
  if (!event.repeat) target.click();
}

/** A link must not navigate, nor a button submit. A checkbox and its label keep their effect. */
export function preventClickDefault(button: Element, event: { preventDefault(): void }): void {
  if (!button.matches('label,[type=checkbox],[type=radio]')) event.preventDefault();
}
