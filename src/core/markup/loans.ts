// What we borrow is noted on the element itself, so that a copy can be given back too. A visitor may have written the
// notes. So borrowing always overwrites them, and giving back only changes what is there.
import { splitNames, writeAttribute, writeAttributes, type Attributes } from '../../dom/attributes';
import { borrow, giveBack, giveBackClasses, type Loan } from '../../dom/borrow';
import { inlineStyle } from '../../dom/built-ins';
import { appliedStyle, giveBackProperties, parseStyle } from '../../dom/styles';

const ATTRIBUTES = 'data-expander-saved';
/** The names that were added, and then, if there was one, a line break and the `class` attribute. */
const CLASSES = 'data-expander-class';
const HARMLESS = /^(role$|tabindex$|aria-|data-expander-control)/;

/** `attributes` names all that will be written until they are given back. */
export function borrowAttributes(element: Element, attributes: Attributes): void {
  element.setAttribute(ATTRIBUTES, JSON.stringify(borrow(element, attributes)));
}

export function borrowClasses(element: Element, names: string): void {
  const added = splitNames(names).filter((name) => !element.classList.contains(name));
  const spelling = element.getAttribute('class');
  element.setAttribute(CLASSES, added.join(' ') + (spelling === null ? '' : `\n${spelling}`));
  element.classList.add(...added);
}

/** The classes too. */
export function giveBackAttributes(element: HTMLElement): void {
  const [added, ...lines] = element.getAttribute(CLASSES)?.split('\n') ?? [];
  const json = element.getAttribute(ATTRIBUTES);
  writeAttributes(element, { [CLASSES]: null, [ATTRIBUTES]: null });
  if (added !== undefined) giveBackClasses(element, added, lines.length ? lines.join('\n') : null);
  if (!json) return;
  try {
    const loan = JSON.parse(json) as Loan;
    for (const name in loan.values) {
      if (name !== 'hidden' && !(HARMLESS.test(name) && element.hasAttribute(name))) delete loan.values[name];
    }
    giveBack(element, loan);
  } catch {
    // It is not ours.
  }
}

/** `note` is an attribute. One element can be hidden, clipped and a trigger at once, so each of those has its own. */
export const borrowStyle = (element: HTMLElement, note: string): void =>
  writeAttribute(element, note, appliedStyle(element));

export const borrowedStyle = (element: HTMLElement, note: string): CSSStyleDeclaration =>
  parseStyle(element, element.getAttribute(note));

/** Takes back our overrides. A property that is not important is the page's own, and stays. */
export function giveBackStyle(element: HTMLElement, note: string, overrides: Record<string, string>): void {
  if (!element.hasAttribute('style')) return;
  const names = Object.keys(overrides).filter((name) => inlineStyle(element).getPropertyPriority(name));
  giveBackProperties(element, element.getAttribute(note), names);
}
