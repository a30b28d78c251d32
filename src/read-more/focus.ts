// When the button goes while it has focus, the content takes that, so that Tab goes on from there.
import type { View } from './view';

const hasFocus = ({ host }: View, box: HTMLElement): boolean => host.shadowRoot!.activeElement === box;

/** Call it before the button is hidden. */
export function takeFocusFromButton(view: View): void {
  const { button, content } = view;
  if (!hasFocus(view, button)) return;
  content.tabIndex = -1;
  content.focus({ preventScroll: true });
  // Or a click on the text would take focus too. When the window loses focus, the content still has it.
  content.onblur = () => hasFocus(view, content) || content.removeAttribute('tabindex');
}

/** For a button that a rule of the page's has just hidden. */
export function keepFocus(view: View): void {
  const { button } = view;
  if (hasFocus(view, button) && !(button.checkVisibility() && getComputedStyle(button).visibility === 'visible'))
    takeFocusFromButton(view);
}
