// Attributes and classes that we write on an element of the author's. What was there is kept on the element itself,
// so that a copy can be given back too.
import {
  isOurId,
  restoreOrder,
  splitNames,
  uniqueId,
  writeAttribute,
  writeAttributes,
  type Attributes,
} from './attributes';

const SAVED = 'data-expander-saved';
/** The names that were added, and then, if there was one, a line break and the `class` attribute. */
const SAVED_CLASS = 'data-expander-class';

interface Saved {
  /** An id of the page that wrote it. */
  by?: string;
  order: string[];
  values: Attributes;
}

export function borrow(element: Element, attributes: Attributes): void {
  const earlier = readSaved(element);
  const saved = isOurs(earlier) ? earlier! : { by: uniqueId(), order: element.getAttributeNames(), values: {} };
  for (const name in attributes) if (!(name in saved.values)) saved.values[name] = element.getAttribute(name);
  writeAttributes(element, { ...attributes, [SAVED]: JSON.stringify(saved) });
}

export function borrowClasses(element: Element, names: string): void {
  const added = splitNames(names).filter((name) => !element.classList.contains(name));
  const spelling = element.getAttribute('class');
  element.setAttribute(SAVED_CLASS, added.join(' ') + (spelling === null ? '' : `\n${spelling}`));
  element.classList.add(...added);
}

export function giveBack(element: HTMLElement): void {
  giveBackClasses(element);
  const saved = readSaved(element);
  element.removeAttribute(SAVED);
  if (!saved) return;
  for (const name in saved.values) {
    if (isOurs(saved) || mayBeTakenOnTrust(element, name)) writeAttribute(element, name, saved.values[name]);
  }
  restoreOrder(element, saved.order);
}

/** Keeps the classes that the page has added or removed since. */
function giveBackClasses(element: Element): void {
  const [added, ...lines] = element.getAttribute(SAVED_CLASS)?.split('\n') ?? [];
  if (added === undefined) return;
  element.classList.remove(...splitNames(added));
  const spelling = lines.length ? lines.join('\n') : null;
  const isSame = [...new Set(splitNames(spelling ?? ''))].join() === [...element.classList].join();
  if (isSame) writeAttribute(element, 'class', spelling);
  element.removeAttribute(SAVED_CLASS);
}

const isOurs = (saved?: Saved): boolean => isOurId(saved?.by ?? '');

/** From a cache or a visitor: only harmless attributes that the sanitiser has let through, and `hidden`. */
const mayBeTakenOnTrust = (element: Element, name: string): boolean =>
  name === 'hidden' ||
  (/^(role$|tabindex$|aria-|data-expander-(control|button|section))/.test(name) && element.hasAttribute(name));

function readSaved(element: Element): Saved | undefined {
  try {
    const { by, order, values } = JSON.parse(element.getAttribute(SAVED)!) as Saved;
    return { by: String(by), order: [...new Set(order)].map(String), values: { ...values } };
  } catch {
    // There is none, or it is not ours.
  }
}
