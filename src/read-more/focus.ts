// When the button goes while it has focus, the content takes that, so that Tab goes on from there.
import { focus, hasFocus } from '../dom/focus';
import type { View } from './view';

/** Call it before the button is hidden. */
export function takeFocusFromButton({ button, content }: View): void {
  if (!hasFocus(button)) return;
  content.tabIndex = -1;
  focus(content);
  // Or a click on the text would take focus too. When the window loses focus, the content still has it.
  content.onblur = () => hasFocus(content) || content.removeAttribute('tabindex');
}

/** For a button that a rule of the page's has just hidden. */
export function keepFocus(view: View): void {
  const { button } = view;
  if (hasFocus(button) && !(button.checkVisibility() && getComputedStyle(button).visibility === 'visible'))
    takeFocusFromButton(view);
}
