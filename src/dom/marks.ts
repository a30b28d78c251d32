// What our markup says about itself. Pages copy, cache and morph it, so these attributes are the only record of it.
import { findAll } from './built-ins';

/** On a cut element: `collapsed` or `expanded`. */
export const STATE = 'data-expander-state';
/** On a cut element: the key that its marks have. */
export const KEY = 'data-expander-key';
/** On what we make or hide: `<kind> <key>`. */
export const MARK = 'data-expander-mark';
/** On a link, and on the page's own button: what it does. */
export const CONTROL = 'data-expander-control';

/** Ours, with all that is in them. */
export const ADDED = ['more', 'less', 'holder', 'prefix'] as const;
/** Ours, around content of the author's. */
export const WRAPPERS = ['summary', 'details', 'text', 'stand-in'] as const;

export type Kind =
  | (typeof ADDED)[number]
  | (typeof WRAPPERS)[number]
  /** The author's, hidden where it stands. */
  | 'hidden'
  /** The author's, and marked while expanded too, since the page knows it as the details. */
  | 'given'
  /** More and less spans that the author wrote. */
  | 'given-more'
  | 'given-less'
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
  element.setAttribute(MARK, `${kind} ${key}`);
  return element;
}

export function markOf(element: HTMLElement): Mark | undefined {
  const value = element.getAttribute(MARK);
  if (!value) return;
  const space = value.indexOf(' ');
  return { element, kind: value.slice(0, space) as Kind, key: value.slice(space + 1) };
}

export const isOneOf = (mark: Mark | undefined, kinds: readonly Kind[]): boolean => !!mark && kinds.includes(mark.kind);

export const isAdded = (element: HTMLElement): boolean => isOneOf(markOf(element), ADDED);

/** Every mark inside the element, whoever's it is, in document order. */
export const marksIn = (element: Element): Mark[] => findAll(element, `[${MARK}]`).flatMap((one) => markOf(one) ?? []);

export const marksOf = ({ root, key }: Owner): Mark[] => marksIn(root).filter((mark) => mark.key === key);

export const withKind = (marks: Mark[], ...kinds: Kind[]): HTMLElement[] =>
  marks.filter((mark) => kinds.includes(mark.kind)).map(({ element }) => element);

/** The parts are what collapsing hides. */
export const PARTS = ['details', 'given', 'hidden', 'text'] as const;

export const partsOf = (owner: Owner): HTMLElement[] => withKind(marksOf(owner), ...PARTS);

export function createMarked({ root, key }: Owner, tag: string, kind: Kind, className?: string): HTMLElement {
  const element = root.ownerDocument.createElement(tag);
  if (className) element.className = className;
  return setMark(element, kind, key);
}
