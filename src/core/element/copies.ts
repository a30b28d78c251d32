// Markup that the page has copied, by `cloneNode`, `innerHTML` or a cache, has our marks, and no expander until it is used.
import { findAll } from '../../dom/built-ins';
import { isAnothers } from '../../dom/claims';
import { ancestorsOf } from '../../dom/nodes';
import { KEY, KEYED, marksIn, marksOf, withKind, type Mark } from '../marks/marks';
import { isHidden } from '../markup/hiding';
import { controlsOf } from '../markup/links';
import type { CutRecord, Expander } from './expander';
import { allExpanders, expanderAt, expanderWithKey, register } from './registry';
import { takeStateFromMarkup } from './render';
import { adoptTrigger } from './triggers';

/** The element's expander. A copy of a live one gets its own here, with the same options. */
export function expanderFor(root: HTMLElement, key = root.getAttribute(KEY)): Expander | undefined {
  const own = expanderAt(root);
  const source = key && (own?.key === key ? own : expanderWithKey(key));
  if (!source || isAnothers(root)) return own;

  const marks = marksOf({ root, key });
  const [more] = [...withKind(marks, 'given-more'), ...withKind(marks, 'more')];
  const [less] = [...withKind(marks, 'given-less'), ...withKind(marks, 'less')];
  if (!more || own?.cut?.links.more === more) return own;
  const links = {
    settings: source.settings,
    // Until its next cut, the copy says what its markup does.
    wording: (source.cut?.links ?? source.spareLinks)?.wording ?? { morePrefix: '', countsWhileOpen: false },
    more,
    less,
  };
  const [summary] = withKind(marks, 'summary');
  return adopt(root, source, { links, summary, hasYielded: summary?.firstChild === more && !isHidden(more) });
}

/** All those of the document. A copy that nobody has used yet gets its expander here. */
export function expandersAndCopies(document: Document): Expander[] {
  for (const root of findAll(document, KEYED)) expanderFor(root);
  return allExpanders().filter(({ root }) => root.ownerDocument === document);
}

function adopt(root: HTMLElement, source: Expander, cut: CutRecord): Expander {
  const { links } = cut;
  const copied = { cut, isCopy: true, isSuspended: false, announced: 'cut' } as const;
  controlsOf(links).forEach(source.entry.listenTo);
  root.setAttribute(KEY, source.key);
  // The page may have replaced the element's content with a copy of itself.
  if (source.root === root) return takeStateFromMarkup(Object.assign(source, copied));

  const { key, entry, given, settings, ownSettings, state } = source;
  const copy = takeStateFromMarkup(register({ root, key, entry, given, settings, ownSettings, state, ...copied }));
  if (source.trigger) adoptTrigger(copy);
  return copy;
}

export const ownerAround = (node: Node, key: string): HTMLElement | undefined =>
  ancestorsOf(node).find((ancestor) => ancestor.getAttribute(KEY) === key);

/** The element that a mark belongs to. If only the content was copied, the smallest that has all its marks. */
export const rootOf = ({ element, key }: Mark): HTMLElement =>
  ownerAround(element, key) ?? smallestAround(element, key);

function smallestAround(element: HTMLElement, key: string): HTMLElement {
  let root = element.parentElement ?? element;
  let mostMarks = 0;
  for (const ancestor of ancestorsOf(element)) {
    const marks = marksIn(ancestor, key);
    const holdsSecondCopy = withKind(marks, 'more', 'given-more').length > 1;
    const ownKey = ancestor.getAttribute(KEY);
    if (holdsSecondCopy || (ownKey && marksIn(ancestor, ownKey).length)) break;
    if (marks.length > mostMarks) [root, mostMarks] = [ancestor, marks.length];
  }
  return root;
}
