import type { Undo } from './undo';

/** A `null` value stands for an attribute that is absent. */
type Attributes = Record<string, string | null>;

// Random, so that ids differ from those of another copy of the plugin and of markup saved from an earlier page.
const idPrefix = `expander-${Math.random().toString(36).slice(2, 7)}-`;
let idCount = 0;

export const uniqueId = (): string => idPrefix + ++idCount;

export function writeAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    // Reading first also makes Chromium bring `style` up to date; otherwise removing it leaves `style=""`.
    if (element.getAttribute(name) === value) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

/** Writes attributes on an element of the author's. The undo also restores their order, which `outerHTML` shows. */
export function changeAttributes(element: Element, attributes: Attributes): Undo {
  const order = element.getAttributeNames();
  const before: Attributes = {};
  for (const name in attributes) before[name] = element.getAttribute(name);
  writeAttributes(element, attributes);

  return () => {
    writeAttributes(element, before);
    const removed = order.findIndex((name) => attributes[name] === null);
    for (const name of removed < 0 ? [] : order.slice(removed)) {
      const attribute = element.getAttributeNode(name);
      if (attribute) element.setAttributeNode(element.removeAttributeNode(attribute));
    }
  };
}

export const splitNames = (names: string): string[] => names.match(/\S+/g) ?? [];

/** The undo keeps the classes that the page has added or removed since. */
export function addClasses(element: Element, names: string): Undo {
  const { classList } = element;
  const added = splitNames(names).filter((name) => !classList.contains(name));
  const respell = keepClassSpelling(element);
  classList.add(...added);
  return () => {
    classList.remove(...added);
    respell();
  };
}

/** Returns a function that rewrites the attribute as it is spelt now, if it then has the same meaning as now. */
function keepSpelling(element: Element, name: string, readMeaning: () => string): Undo {
  const spelling = element.getAttribute(name);
  const meaning = readMeaning();
  return () => {
    if (readMeaning() === meaning) writeAttributes(element, { [name]: spelling });
  };
}

export const keepClassSpelling = (element: Element): Undo =>
  keepSpelling(element, 'class', () => [...element.classList].join());

/** The undo keeps the other properties that the page has changed since. */
export function changeStyle(
  element: HTMLElement,
  properties: Partial<Record<'display' | 'position' | 'clipPath', string>>,
): Undo {
  const { style } = element;
  const before = Object.fromEntries(Object.keys(properties).map((name) => [name, style[name as 'display']]));
  const respell = keepSpelling(element, 'style', () => style.cssText);
  Object.assign(style, properties);
  return () => {
    Object.assign(style, before);
    respell();
  };
}
