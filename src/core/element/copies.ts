// Markup that the page has copied, by `cloneNode`, `innerHTML` or a cache, has our marks and no expander.
import { contains } from '../../dom/built-ins';
import { isAnothers } from '../../dom/claims';
import { attempt } from '../../dom/errors';
import { ancestorsOf } from '../../dom/nodes';
import { isExpander, KEY, MARKED, marksIn, marksOf, readMark, withKind, type Mark } from '../marks/marks';
import { giveBackClip } from '../markup/clip';
import { isHidden } from '../markup/hiding';
import { controlsOf } from '../markup/links';
import type { Markup } from '../markup/markup';
import type { CutRecord, Expander } from './expander';
import { expanderAt, expanderWithKey, register } from './registry';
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
    label: source.cut?.links.label,
    count: source.cut?.links.count,
    more,
    less,
  };
  const [summary] = withKind(marks, 'summary');
  return adopt(root, source, { links, summary, hasYielded: summary?.firstChild === more && !isHidden(more) });
}

function adopt(root: HTMLElement, source: Expander, cut: CutRecord): Expander {
  const { links } = cut;
  const copied = {
    cut,
    state: isHidden(links.more) ? 'expanded' : 'collapsed',
    isCopy: true,
    isSuspended: false,
    announced: 'cut',
  } as const;
  controlsOf(links).forEach(source.entry.listenTo);
  root.setAttribute(KEY, source.key);
  // The page may have replaced the element's content with a copy of itself.
  if (source.root === root) return Object.assign(source, copied);

  const { key, entry, given, settings, ownSettings } = source;
  const copy = register({ root, key, entry, given, settings, ownSettings, ...copied });
  if (source.trigger) adoptTrigger(copy);
  return copy;
}

const ownerAround = (node: Node, key: string): HTMLElement | undefined =>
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

/** Puts back whatever in the element is marked and belongs to no expander inside or around it. */
export function putBackCopies(root: HTMLElement, markup: Markup): void {
  giveBackClip(root);
  const ownKey = root.getAttribute(KEY);
  if (ownKey !== null) attempt(() => markup.putBack({ root, key: ownKey, isCopy: true }));
  if (root.querySelector(MARKED)) putBackStrays(root, marksIn(root), markup);
}

export function putBackStrays(root: HTMLElement, marks: Mark[], markup: Markup): void {
  for (const mark of marks) {
    const { element, key } = mark;
    if (isStray(mark, root) && contains(root, element) && readMark(element, root))
      attempt(() => markup.putBack({ root: ownerAround(element, key) ?? root, key, isCopy: true }));
  }
}

function isStray({ element, key }: Mark, root: HTMLElement): boolean {
  const owner = ownerAround(element, key) ?? root;
  return owner === root || (contains(root, owner) && !isExpander(owner));
}

/** The marks of other cuts that the page has put into an element since it was set up. No cut has only one mark. */
export function strayMarksIn({ root, key }: Expander): Mark[] {
  if (!root.querySelector(MARKED)) return [];
  const strays = marksIn(root).filter((mark) => mark.key !== key && isStray(mark, root));
  const counts = new Map<string, number>();
  for (const mark of strays) counts.set(mark.key, (counts.get(mark.key) ?? 0) + 1);
  return strays.filter((mark) => counts.get(mark.key)! > 1);
}
