import { changeAttributes, keepSpelling } from '../shared/attributes';
import type { Undo } from '../shared/undo';

/** Prepares an element of the author's to be shown and hidden by us. Returns its inline `display` while shown. */
export function borrow(element: HTMLElement, undos: Undo[], findable?: boolean): string {
  const { style } = element;
  const { display, position, clipPath } = style;
  const respell = keepSpelling(element, 'style', () => style.cssText);
  if (findable || element.hidden) undos.push(changeAttributes(element, { hidden: null }));
  undos.push(() => {
    Object.assign(style, findable ? { display, position, clipPath } : { display });
    respell();
  });
  return display === 'none' ? '' : display;
}
