// Find-in-page in Chromium and Firefox scrolls only boxes that the reader could scroll. The find bar takes focus from the
// window, so while the window has no focus we make the text scrollable. The rule for that is in `shadow.css`.
//
// A scrollable box would capture the mouse wheel or a swipe. So a search does not open the element while the pointer
// rests on it, or on a touch screen if the search starts in an iframe.
import { writeAttribute } from '../../dom/attributes';
import type { View } from '../shadow/view';
import { views } from '../shadow/views';

let maySearch = false;

/** Without `tabindex="-1"` a scrollable box is a Tab stop, which would trap the keyboard after an iframe. */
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
