// Markup that the page has copied, by `cloneNode`, `innerHTML` or a cache, has our marks and no expander.
import { isOurId } from '../../dom/attributes';
import { closest, contains } from '../../dom/built-ins';
import { isAnothers } from '../../dom/claims';
import { attempt } from '../../dom/errors';
import { isElement, pathTo } from '../../dom/nodes';
import { isExpander, KEY, KEYED, MARKED, marksIn, marksOf, withKind } from '../marks/marks';
import { restoreClip } from '../markup/clip';
import { isHidden } from '../markup/hiding';
import { linksOf, type Links } from '../markup/links';
import type { Markup } from '../markup/markup';
import type { Expander } from './expander';
import { expanderAt, expanderWithKey, register } from './registry';
import { adoptTrigger } from './triggers';

/** The element's expander. A copy of a live one gets its own here, with the same options. */
export function expanderFor(root: HTMLElement, key = root.getAttribute(KEY)): Expander | undefined {
  const own = expanderAt(root);
  const source = key === null || own?.key === key ? own : expanderWithKey(key);
  if (!source || key === null || isAnothers(root)) return own;

  const marks = marksOf({ root, key });
  const [more] = [...withKind(marks, 'given-more'), ...withKind(marks, 'more')];
  const [less] = [...withKind(marks, 'given-less'), ...withKind(marks, 'less')];
  if (!more || (source === own && own.links?.more === more)) return own;
  return adopt(root, source, linksOf(more, less, source.links?.label));
}

function adopt(root: HTMLElement, source: Expander, links: Links): Expander {
  const { key, entry, given, settings, ownSettings, listenTo } = source;
  const state = isHidden(links.more) ? 'expanded' : 'collapsed';
  const copied = { links, state, isCut: true, isCopy: true, hasBeenCut: true } as const;
  links.controls.forEach(listenTo);
  root.setAttribute(KEY, key);
  // The page may have replaced the element's content with a copy of itself.
  if (source.root === root) return Object.assign(source, copied);

  const copy: Expander = { root, key, entry, given, settings, ownSettings, listenTo, ...copied };
  register(copy);
  if (source.trigger) adoptTrigger(copy);
  return copy;
}

/** The element that a marked node belongs to. If only the content was copied, the smallest that has all its marks. */
export function rootOf(node: HTMLElement, key: string): HTMLElement {
  const ancestors = pathTo(node.parentNode).filter(isElement);
  const keyed = ancestors.find((ancestor) => ancestor.getAttribute(KEY) === key);
  if (keyed) return keyed;

  let root = ancestors[0];
  let mostMarks = 0;
  for (const ancestor of ancestors) {
    const marks = marksOf({ root: ancestor, key });
    const holdsSecondCopy = withKind(marks, 'more', 'given-more').length > 1;
    const isCutItself = ancestor.hasAttribute(KEY) && marksIn(ancestor, ancestor.getAttribute(KEY)!).length > 0;
    if (holdsSecondCopy || isCutItself) break;
    if (marks.length > mostMarks) [root, mostMarks] = [ancestor, marks.length];
  }
  return root ?? node;
}

/** Puts back whatever in the element is marked and belongs to no expander inside or around it. */
export function putBackCopies(root: HTMLElement, markup: Markup): void {
  restoreClip(root);
  const ownKey = root.getAttribute(KEY);
  if (ownKey === null && !root.querySelector(MARKED)) return;
  const keys = new Set(ownKey === null ? [] : [ownKey]);
  const inner = new Map<HTMLElement, string>();
  for (const { element, key } of marksIn(root)) {
    const owner = keys.has(key) ? root : (ownerAround(element, key) ?? root);
    if (owner === root) keys.add(key);
    else if (contains(root, owner) && !isExpander(owner)) inner.set(owner, key);
  }
  for (const [owner, key] of inner) attempt(() => markup.putBack({ root: owner, key }));
  for (const key of keys) attempt(() => markup.putBack({ root, key }));
  // A copy does not tell which text was split. Beside a visitor's marks, the page's own text nodes stay apart.
  if (ownKey !== null || [...keys].some(isOurId)) root.normalize();
}

function ownerAround(element: HTMLElement, key: string): HTMLElement | null {
  let owner = closest(element.parentElement!, KEYED);
  while (owner && owner.getAttribute(KEY) !== key) owner = owner.parentElement && closest(owner.parentElement, KEYED);
  return owner;
}
