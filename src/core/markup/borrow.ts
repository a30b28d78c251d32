// Attributes that we write on an element of the author's, with their earlier values kept on the element itself.
import { restoreOrder, writeAttribute, writeAttributes, type Attributes } from '../../dom/attributes';
import { CONTROL } from '../../dom/marks';

const SAVED = 'data-expander-saved';
/** A visitor may have written the saved values, so only attributes that can do no harm are ever restored. */
const RESTORABLE = ['hidden', 'role', 'tabindex', 'aria-expanded', 'aria-controls', 'aria-label', CONTROL];

interface Saved {
  order: string[];
  values: Attributes;
}

export function borrow(element: Element, attributes: Attributes): void {
  const saved = readSaved(element) ?? { order: element.getAttributeNames(), values: {} };
  for (const name in attributes) if (!(name in saved.values)) saved.values[name] = element.getAttribute(name);
  writeAttributes(element, { ...attributes, [SAVED]: JSON.stringify(saved) });
}

export function giveBack(element: Element): void {
  const saved = readSaved(element);
  if (!saved) return;
  for (const name of RESTORABLE) if (name in saved.values) writeAttribute(element, name, saved.values[name]);
  element.removeAttribute(SAVED);
  restoreOrder(element, saved.order);
}

function readSaved(element: Element): Saved | undefined {
  const json = element.getAttribute(SAVED);
  try {
    const { order, values } = JSON.parse(json ?? 'null') ?? {};
    return order && { order: [...new Set<string>(order)], values: { ...values } };
  } catch {
    // It is not ours.
  }
}
