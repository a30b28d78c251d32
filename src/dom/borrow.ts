// The one way to change attributes of an element of the author's, and to give them back.
import { splitNames, writeAttribute, writeAttributes, type Attributes } from './attributes';
import { inlineStyle } from './built-ins';

/** What an element had before. It is stored in marks, so its names are part of their format. */
export interface Loan {
  order: string[];
  values: Attributes;
}

export function borrow(element: Element, attributes: Attributes): Loan {
  const loan: Loan = { order: element.getAttributeNames(), values: {} };
  for (const name in attributes) loan.values[name] = element.getAttribute(name);
  writeAttributes(element, attributes);
  return loan;
}

export function giveBack(element: HTMLElement, { order, values }: Loan): void {
  writeAttributes(element, values);
  // An attribute that is set anew comes last, which `outerHTML` shows. Those that are in order stay on.
  const moving = order.filter((name) => element.hasAttribute(name));
  for (const name of element.getAttributeNames()) if (name === moving[0]) moving.shift();
  // A strict policy would refuse these, and a style that it has blocked must not apply.
  if (moving.some((name) => /^(on|src)/.test(name) || (name === 'style' && !inlineStyle(element).length))) return;
  for (const name of moving) {
    const attribute = element.removeAttributeNode(element.getAttributeNode(name)!);
    // By its node, since `setAttribute` refuses names such as `@click`.
    if (name === 'style') writeAttribute(element, name, attribute.value);
    else element.setAttributeNode(attribute);
  }
}

/** Takes our classes off, and keeps those that the page has added or removed since `class` was spelt so. */
export function giveBackClasses(element: Element, ours: string, spelling: string | null): void {
  element.classList.remove(...splitNames(ours));
  const isSame = [...new Set(splitNames(spelling ?? ''))].join() === [...element.classList].join();
  if (isSame) writeAttribute(element, 'class', spelling);
}
