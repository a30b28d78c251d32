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
