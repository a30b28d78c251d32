// When the button is hidden while it has focus, focus moves to the content, so that Tab continues from there.
import { focus, hasFocus } from '../../dom/focus';
import type { View } from './view';

/** Call it before the button is hidden. */
export function takeFocusFromButton({ button, content }: View): void {
  if (!hasFocus(button)) return;
  content.tabIndex = -1;
  focus(content);
  // The `tabindex` is removed again, or a click on the text would focus it. A blur of the whole window does not count.
  content.onblur = () => hasFocus(content) || content.removeAttribute('tabindex');
}

/** Moves focus to the content if the page's CSS has just hidden the focused button. */
export function keepFocus(view: View): void {
  const { button } = view;
  if (hasFocus(button) && !(button.checkVisibility() && getComputedStyle(button).visibility === 'visible'))
    takeFocusFromButton(view);
}

export const hasFocusWithin = ({ text }: View): boolean => text.matches(':focus-within');
