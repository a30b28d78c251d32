// What our markup says about itself. Pages copy, cache and morph it, so these attributes are the only record of it.
import { findAll } from './built-ins';

/** On a cut element: `collapsed` or `expanded`. */
export const STATE = 'data-expander-state';
/** On a cut element: the key that its marks have. */
export const KEY = 'data-expander-key';
/** On what we make or hide: its kind, and the key of the element that it belongs to. */
export const MARK = 'data-expander-mark';
const MARK_KEY = 'data-expander-of';
/** On a link, and on the page's own button: what it does. */
export const CONTROL = 'data-expander-control';

/** Ours, with all that is in them. */
export const ADDED = ['more', 'less', 'holder', 'prefix'] as const;
/** Ours, around content of the author's. */
export const WRAPPERS = ['summary', 'details', 'text', 'stand-in'] as const;

/** The author's details, and more and less spans. They stay marked while expanded, since the page knows them so. */
export const GIVEN = ['given', 'given-more', 'given-less'] as const;

export type Kind =
  | (typeof ADDED)[number]
  | (typeof WRAPPERS)[number]
  | (typeof GIVEN)[number]
  /** The author's, hidden where it stands. */
  | 'hidden'
  /** An element across the cut, and the copy of it that holds its remainder. */
  | 'split'
  | 'twin'
  /** The author's content, set aside, and what is shown for it. */
  | 'original'
  | 'rewritten';

export interface Mark {
  element: HTMLElement;
  kind: Kind;
  key: string;
}

/** An element, and the key that tells its marks from those of an expander inside or around it. */
export interface Owner {
  root: HTMLElement;
  key: string;
}

export function setMark(element: HTMLElement, kind: Kind, key: string): HTMLElement {
  element.setAttribute(MARK, kind);
  element.setAttribute(MARK_KEY, key);
  return element;
}

/** Clones an element that has its kind already. Clones share their parsed attributes, so this is cheaper than building. */
export function cloneMarked(template: HTMLElement, key: string): HTMLElement {
  const element = template.cloneNode(true) as HTMLElement;
  element.setAttribute(MARK_KEY, key);
  return element;
}

export function clearMark(element: Element): void {
  element.removeAttribute(MARK);
  element.removeAttribute(MARK_KEY);
}

export const kindOf = (element: Element): Kind | null => element.getAttribute(MARK) as Kind | null;
export const keyOf = (element: Element): string | null => element.getAttribute(MARK_KEY);

export const isOneOf = (kind: Kind | null, kinds: readonly Kind[]): boolean => !!kind && kinds.includes(kind);

export const isAdded = (element: Element): boolean => isOneOf(kindOf(element), ADDED);

export const KEYED = `[${KEY}]`;
export const MARKED = `[${MARK}][${MARK_KEY}]`;

/** The marks inside the element in document order: those with that key, or whoever's they are. */
export function marksIn(root: Element, wanted?: string): Mark[] {
  const marks: Mark[] = [];
  for (const element of findAll(root, MARKED)) {
    const key = keyOf(element)!;
    if (key === (wanted ?? key)) marks.push({ element, kind: kindOf(element)!, key });
  }
  return marks;
}

export const marksOf = ({ root, key }: Owner): Mark[] => marksIn(root, key);

export const withKind = (marks: Mark[], ...kinds: Kind[]): HTMLElement[] =>
  marks.filter(({ kind }) => kinds.includes(kind)).map(({ element }) => element);

/** What the links control, unless the remainder is hidden in place. */
export const DETAILS = ['details', 'given'] as const;
/** The parts are what collapsing hides. */
export const PARTS = [...DETAILS, 'hidden', 'text'] as const;

export const partsOf = (owner: Owner): HTMLElement[] => withKind(marksOf(owner), ...PARTS);

export function createMarked({ root, key }: Owner, tag: string, kind: Kind, className?: string): HTMLElement {
  const element = root.ownerDocument.createElement(tag);
  if (className) element.className = className;
  return setMark(element, kind, key);
}
