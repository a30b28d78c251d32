// The search of Chromium and Firefox scrolls only what the reader could. Its bar takes focus from the window, so for
// that time the text is a scroller: see `shadow.css`.
import { writeAttribute } from '../dom/attributes';
import type { View } from './view';
import { views } from './views';

let maySearch = false;

/** A scroller would be a Tab stop without it, which traps the keyboard after an iframe. */
export const markSearchable = ({ text }: View): void => writeAttribute(text, 'tabindex', maySearch ? '-1' : null);

export function listenForSearch(): void {
  const set = (value: boolean): void => {
    maySearch = value;
    views.forEach(markSearchable);
  };
  // Focus may have gone only to another frame of the page. A swipe over a scroller would then not move the page.
  addEventListener('blur', () => set(!(navigator.maxTouchPoints && (document.hasFocus() || window !== top))));
  addEventListener('focus', () => set(false));
}
