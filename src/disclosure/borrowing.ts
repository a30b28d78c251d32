// Changes to the author's elements, each with what undoes it.
import { respellClass, restoreOrder, writeAttributes, type Attributes } from '../dom/attributes';
import type { Undo } from './undo';

export function changeAttributes(element: Element, attributes: Attributes): Undo {
  const order = element.getAttributeNames();
  const before = Object.fromEntries(Object.keys(attributes).map((name) => [name, element.getAttribute(name)]));
  writeAttributes(element, attributes);
  return () => {
    writeAttributes(element, before);
    restoreOrder(element, order);
  };
}

export function keepClassSpelling(element: Element): Undo {
  const spelling = element.getAttribute('class');
  return () => respellClass(element, spelling);
}
