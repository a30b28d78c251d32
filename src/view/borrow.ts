import { changeAttributes, changeStyle } from '../shared/attributes';
import type { Undo } from '../shared/undo';

/** Prepares an element of the author's to be shown and hidden by us. Returns its inline `display` while shown. */
export function borrow(element: HTMLElement, undos: Undo[]): string {
  const display = element.style.display.replace('none', '');
  if (element.hidden) undos.push(changeAttributes(element, { hidden: null }));
  undos.push(changeStyle(element, { display }));
  return display;
}
