// What our markup says about itself. Pages copy, cache and morph it, so these attributes suffice to put it back.
import { isOurId } from '../../dom/attributes';
import { closest, contains, findAll } from '../../dom/built-ins';
import { isSetUp } from '../../dom/claims';
import { holdsContent, mayHaveTwin } from './tags';

/** On a cut element: `collapsed` or `expanded`. */
export const STATE = 'data-expander-state';
/** On a cut element: the key that its marks have. */
export const KEY = 'data-expander-key';
/** On what we make or hide: its kind, and the key of the element that it belongs to. */
const MARK = 'data-expander-mark';
export const MARK_KEY = 'data-expander-of';
/** On both halves of an element across the cut: their depth, by which they find each other. */
export const PAIR = 'data-expander-pair';
/** On a link, and on the page's own button: what it does. */
export const CONTROL = 'data-expander-control';

/** Ours, with all that is in them. */
export const ADDED = ['more', 'less', 'holder', 'prefix'] as const;
/** Ours, around content of the author's. */
export const WRAPPERS = ['summary', 'details', 'text', 'stand-in'] as const;

export const MADE = [...ADDED, ...WRAPPERS, 'twin'] as const;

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
  /** Its markup is a copy of what we made. */
  isCopy?: boolean;
}

export function setMark(element: HTMLElement, kind: Kind, key: string): HTMLElement {
  element.setAttribute(MARK, kind);
  element.setAttribute(MARK_KEY, key);
  return element;
}

export function clearMark(element: Element): void {
  for (const name of [MARK, MARK_KEY, PAIR]) element.removeAttribute(name);
}

/** Each kind, with the tags that we give it. The author's elements, and the page's HTML, may have any. */
const WRITTEN =
  /^((more|less|text|stand-in|details|holder) span|(summary|details|holder) div|holder (li|tr|td|dt|dd)|original template)$/;
const ON_ANY_TAG = [...GIVEN, 'hidden', 'prefix', 'rewritten'] as const;

/**
 * The one reader of marks. No visitor knows this page's keys, so a mark with one is ours. Any other is a cache's or a
 * visitor's, and counts only where we could have written it in `root`.
 */
export function readMark(element: HTMLElement, root: Element = element): Mark | undefined {
  const key = element.getAttribute(MARK_KEY);
  const kind = key && (element.getAttribute(MARK) as Kind | null);
  if (kind && (isOurId(key) || couldBeWritten(kind, element, root))) return { element, kind, key };
}

function couldBeWritten(kind: Kind, element: HTMLElement, root: Element): boolean {
  // What is moved within a drawing or formula may be parsed differently afterwards.
  const drawing = element.parentElement && closest(element.parentElement, 'svg,math');
  if (drawing && contains(root, drawing)) return false;
  if (kind === 'split' || kind === 'twin') return holdsContent(element) && mayHaveTwin(element);
  return isOneOf(kind, ON_ANY_TAG) || WRITTEN.test(`${kind} ${element.localName}`);
}

/** The kind of a mark of this page's. Any other is only ever put back, and is ordinary content until then. */
export function kindOf(element: Element): Kind | null {
  const mark = readMark(element as HTMLElement);
  return mark && isOurId(mark.key) ? mark.kind : null;
}

export const isOneOf = (kind: Kind | null | undefined, kinds: readonly Kind[]): boolean =>
  !!kind && kinds.includes(kind);

export const isAdded = (element: Element): boolean => isOneOf(kindOf(element), ADDED);

export const CONTROLS = `[${CONTROL}]`;
export const KEYED = `[${KEY}]`;
export const MARKED = `[${MARK}]`;

/** The marks inside the element in document order: those with that key, or whoever's they are. */
export function marksIn(root: Element, wanted?: string): Mark[] {
  const marks: Mark[] = [];
  for (const element of findAll(root, MARKED)) {
    const mark = (!wanted || element.getAttribute(MARK_KEY) === wanted) && readMark(element, root);
    if (mark) marks.push(mark);
  }
  return marks;
}

export const marksOf = ({ root, key }: Owner): Mark[] => marksIn(root, key);

/** Whether the owner has any mark, or any of these kinds. It stops at the first, and a long text has thousands. */
export const hasMarks = ({ root, key }: Owner, kinds?: readonly Kind[]): boolean =>
  findAll(root, MARKED).some((element) => {
    const mark = readMark(element, root);
    return mark?.key === key && (!kinds || kinds.includes(mark.kind));
  });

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

/** Whether the element is set up, or is a copy of one that is. */
export const isExpander = (element: Element): boolean => isSetUp(element) || isOurId(element.getAttribute(KEY) ?? '');
