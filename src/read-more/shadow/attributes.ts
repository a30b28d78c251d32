// What the attributes mean. As in HTML, a bad value counts as absent.
import type { ReadMoreElement } from '../../../types/read-more';

/** React 18, Vue and Svelte write a false value as the text "false", so that counts as off. */
export const isOn = (value: string | null): boolean => value !== null && value !== 'false';

export const isOpen = (host: Element): boolean => isOn(host.getAttribute('open'));
export const isOpenOnly = (host: Element): boolean => isOn(host.getAttribute('open-only'));

const DEFAULT_LINES = 3;

export function givenLinesOf(host: Element): number | 'none' | undefined {
  const value = host.getAttribute('lines') ?? '';
  if (value === 'none') return value;
  return /^[1-9]\d*$/.test(value) ? Number(value) : undefined;
}

export const linesOf = (host: Element): number | 'none' => givenLinesOf(host) ?? DEFAULT_LINES;

export function toleranceOf(host: Element): number {
  const value = host.getAttribute('tolerance') ?? '';
  return /^\d+$/.test(value) ? Number(value) : 0;
}

/** A blank label would leave a button that nobody can see, so it reads as empty. */
function givenLabelOf(host: Element, name: string): string {
  const value = host.getAttribute(name);
  return value?.trim() ? value : '';
}

export const labelOf = (host: Element, name: 'more' | 'less'): string => givenLabelOf(host, name) || `read ${name}`;

/** `more` itself serves as the form `other`. */
export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many'] as const;

/** It is empty if the page gives no label for that form. */
export const pluralLabelOf = (host: Element, form: Intl.LDMLPluralRule): string =>
  form === 'other' ? '' : givenLabelOf(host, `more-${form}`);

const writeFlag = (value: unknown): string | null => (value && value !== 'false' ? '' : null);
const writeText = (value: string | number | null | undefined): string | null =>
  value === null || value === undefined ? null : String(value);

type OwnAttribute = Exclude<keyof ReadMoreElement, keyof HTMLElement | 'cut' | 'hiddenItems'>;

interface Reflection<Value> {
  read: (host: Element) => Value;
  /** Turns a value that is given to the property into the attribute's text, or into `null` to remove the attribute. */
  write: (value: never) => string | null;
}

export const attributeFor = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Every attribute is also a property. Reading the property gives the value that is in effect, which may be the default. */
export const ATTRIBUTES: { [Name in OwnAttribute]: Reflection<ReadMoreElement[Name]> } = {
  open: { read: isOpen, write: writeFlag },
  openOnly: { read: isOpenOnly, write: writeFlag },
  lines: { read: linesOf, write: writeText },
  tolerance: { read: toleranceOf, write: writeText },
  more: { read: (host) => labelOf(host, 'more'), write: writeText },
  moreZero: { read: (host) => pluralLabelOf(host, 'zero'), write: writeText },
  moreOne: { read: (host) => pluralLabelOf(host, 'one'), write: writeText },
  moreTwo: { read: (host) => pluralLabelOf(host, 'two'), write: writeText },
  moreFew: { read: (host) => pluralLabelOf(host, 'few'), write: writeText },
  moreMany: { read: (host) => pluralLabelOf(host, 'many'), write: writeText },
  less: { read: (host) => labelOf(host, 'less'), write: writeText },
};
