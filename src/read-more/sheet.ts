import css from './shadow.css';

/** Not under the pointer, where it would catch the wheel. */
const SCROLLABLE = '#clip:not(:hover){overflow-y:auto}';

/** The styles of all shadow roots. A strict CSP lets a constructed sheet through. */
export function createSheet(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  // The search of Chromium and Firefox scrolls only what the reader could, and it takes focus from the window.
  addEventListener('blur', () => sheet.replaceSync(css + SCROLLABLE));
  addEventListener('focus', () => sheet.replaceSync(css));
  return sheet;
}
