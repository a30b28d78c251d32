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
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

export function writeAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) writeAttribute(element, name, attributes[name]);
}

/** An attribute that is set anew comes last, which `outerHTML` shows. This puts it back in its place. */
export function restoreOrder(element: Element, order: string[]): void {
  const present = order.filter((name) => element.hasAttribute(name));
  const current = element.getAttributeNames().filter((name) => present.includes(name));
  // Taking an attribute off has effects, so those that are in order stay on.
  let inOrder = 0;
  for (const name of current) if (name === present[inOrder]) inOrder++;
  for (const name of present.slice(inOrder)) {
    element.setAttributeNode(element.removeAttributeNode(element.getAttributeNode(name)!));
  }
}

/** Writes `class` as it was once spelt, if it has the same names now. */
export function respellClass(element: Element, spelling: string | null): void {
  const names = [...new Set(splitNames(spelling ?? ''))];
  if (names.join() === [...element.classList].join()) writeAttribute(element, 'class', spelling);
}
