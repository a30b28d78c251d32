// What we borrow is noted on the element itself, so that a copy can be given back too. A visitor may have written the
// notes. So borrowing always overwrites them, and giving back only changes what is there.
import { splitNames, writeAttribute, writeAttributes } from '../../dom/attributes';
import { borrow, giveBack, giveBackClasses, type Loan } from '../../dom/borrow';
import { inlineStyle } from '../../dom/built-ins';
import { appliedStyle, giveBackProperties, parseStyle } from '../../dom/styles';
import { CONTROL } from '../marks/marks';

const ATTRIBUTES = 'data-expander-saved';
/** The names that were added, and then, if there was one, a line break and the `class` attribute. */
const CLASSES = 'data-expander-class';

/** A forged note can write any value into these, so only what is harmless may be listed. */
const BORROWABLE = ['hidden', 'role', 'tabindex', 'aria-expanded', 'aria-controls', 'aria-label', CONTROL] as const;

export type Borrowed = Partial<Record<(typeof BORROWABLE)[number], string | null>>;

const isBorrowable = (name: string): boolean => (BORROWABLE as readonly string[]).includes(name);

/** `attributes` names all that will be written until they are given back. */
export function borrowAttributes(element: Element, attributes: Borrowed): void {
  // The type does not see what is spread into an object.
  const other = Object.keys(attributes).find((name) => !isBorrowable(name));
  if (other) throw new Error(`expander: the attribute ${other} cannot be borrowed, since it would not be given back`);
  element.setAttribute(ATTRIBUTES, JSON.stringify(borrow(element, attributes)));
}

export function borrowClasses(element: Element, names: string): void {
  const added = splitNames(names).filter((name) => !element.classList.contains(name));
  const spelling = element.getAttribute('class');
  element.setAttribute(CLASSES, added.join(' ') + (spelling === null ? '' : `\n${spelling}`));
  element.classList.add(...added);
}

export const hasBorrowedClasses = (element: Element): boolean => element.hasAttribute(CLASSES);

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
      // We take only `hidden` off, so any other that is missing was not borrowed.
      if (!isBorrowable(name) || (name !== 'hidden' && !element.hasAttribute(name))) delete loan.values[name];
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
export function giveBackStyle(element: HTMLElement, note: string, overridden: string[]): void {
  if (!element.hasAttribute('style')) return;
  const names = overridden.filter((name) => inlineStyle(element).getPropertyPriority(name));
  giveBackProperties(element, element.getAttribute(note), names);
}
