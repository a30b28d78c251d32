import { inlineStyle } from './built-ins';

/** A `null` value stands for an attribute that is absent. */
export type Attributes = Record<string, string | null>;

// Random, so that ids differ from those of another copy of the library and of markup saved from an earlier page.
const ID_PREFIX = `expander-${Math.random().toString(36).slice(2, 8)}-`;
let idCount = 0;

export const uniqueId = (): string => ID_PREFIX + ++idCount;

/** Whether `uniqueId` gave this out on this page. Whoever wrote the page's content could not have known it. */
export const isOurId = (id: string): boolean => id.startsWith(ID_PREFIX);

export const splitNames = (names: string): string[] => names.match(/\S+/g) ?? [];

export function writeAttribute(element: Element, name: string, value: string | null): void {
  // Reading first also makes Chromium bring `style` up to date; otherwise removing it leaves `style=""`.
  if (element.getAttribute(name) === value) return;
  if (value === null) return element.removeAttribute(name);
  // A strict CSP lets this through. It also gives the very attribute of a style that a script has set.
  if (name === 'style') inlineStyle(element as HTMLElement).cssText = value;
  if (name !== 'style' || element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function writeAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) writeAttribute(element, name, attributes[name]);
}

/** An attribute that is set anew comes last, which `outerHTML` shows. This puts it back in its place. */
export function restoreOrder(element: HTMLElement, order: string[]): void {
  const present = order.filter((name) => element.hasAttribute(name));
  // Taking an attribute off has effects, so those that are in order stay on.
  let inOrder = 0;
  for (const name of element.getAttributeNames()) if (name === present[inOrder]) inOrder++;
  const moving = present.slice(inOrder);
  // A strict policy would refuse these.
  if (moving.some((name) => /^(on|src)/.test(name) || (name === 'style' && !inlineStyle(element).length))) return;
  for (const name of moving) {
    const attribute = element.removeAttributeNode(element.getAttributeNode(name)!);
    // By its node, since `setAttribute` refuses names such as `@click`.
    if (name === 'style') writeAttribute(element, name, attribute.value);
    else element.setAttributeNode(attribute);
  }
}
