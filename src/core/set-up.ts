import { closest, contains } from '../dom/built-ins';
import { isAnothers } from '../dom/claims';
import { focus, focusedIn } from '../dom/focus';
import { isElement } from '../dom/nodes';
import { dropLinks, restore } from './cutting/apply-cut';
import { recut } from './cutting/recut';
import { expanderFor, putBackCopies } from './element/copies';
import { createExpander, isExpanded, type Entry, type Expander } from './element/expander';
import { expanderAt, isLive, register, unregister } from './element/registry';
import { listingIdsOnce } from './element/trigger-state';
import { attachTrigger, detachTrigger } from './element/triggers';
import type { Clicks } from './listening/clicks';
import { follow, followIn, unfollow } from './listening/follow';
import { listenForSearch, revealFragment, revealIn } from './listening/reveal';
import { ADDED, CONTROL, isOneOf, KEYED, kindOf, marksOf, partsOf, readMark, WRAPPERS } from './marks/marks';
import { holdsContent } from './marks/tags';
import type { Options } from './options/table';
import { startExpanded } from './toggling/command';
import { finish, halt } from './toggling/finish';
import { isIntact } from './toggling/repair';

const listening = new WeakMap<Document, Clicks>();

export function listenIn(document: Document, clicks: Clicks): void {
  if (listening.get(document) === clicks) return;
  listening.set(document, clicks);
  clicks.listenIn(document);
  followIn(document);
  revealIn(document);
}

/** Sets up the elements that are not yet, or whose content was replaced. With `isRefresh`, cuts the others again too. */
export function setUp(entry: Entry, clicks: Clicks, nodes: Node[], given: Partial<Options>, isRefresh = false): void {
  const all = listingIdsOnce(() => cutAll(entry, clicks, nodes, given, isRefresh));
  all.forEach(follow);
  startExpanded(all);
  if (!isRefresh) revealFragment(all);
}

/** Returns those that it cut, with any around them that had to be cut again. */
function cutAll(entry: Entry, clicks: Clicks, nodes: Node[], given: Partial<Options>, isRefresh: boolean): Expander[] {
  const resolve = entry.resolver(given);
  const set = new Set<Expander>();
  const outers = new Set<Expander>();

  nodes.forEach((root) => {
    if (!canBeSetUp(root)) return;
    const earlier = isRefresh || expanderAt(root) ? expanderFor(root) : undefined;
    if (earlier && isRefresh) {
      finish([earlier]);
      earlier.ownSettings = resolve(root, earlier.given);
      earlier.given = { ...earlier.given, ...given };
      set.add(earlier);
    } else if (!earlier || earlier.isCopy || !isIntact(earlier)) {
      if (earlier) destroy(earlier);
      putBackCopies(root, entry.markup);
      set.add(register(createExpander(root, entry, given, resolve(root), clicks.listenTo)));
      const outerRoot = closest(root, KEYED);
      const outer = outerRoot && expanderFor(outerRoot);
      if (outer && mustCutAgain(outer, root)) outers.add(outer);
    }
  });
  if (outers.size) finish([...outers]);

  // The callbacks of a change that was finished may have destroyed any.
  const all = [...(outers.size ? new Set([...outers, ...set]) : set)].filter(isLive);
  all.forEach((expander) => prepare(expander, clicks));
  recut(all, (expander) => (set.has(expander) ? 'fresh' : 'again'));
  return all;
}

/** What we made is never set up itself, whatever selector it matches. */
function canBeSetUp(node: Node): node is HTMLElement {
  if (!isElement(node) || !holdsContent(node) || isAnothers(node)) return false;
  return !isOneOf(readMark(node)?.kind, OUR_OWN) && !node.hasAttribute(CONTROL);
}
const OUR_OWN = [...ADDED, ...WRAPPERS, 'twin'] as const;

function prepare(expander: Expander, clicks: Clicks): void {
  const { root, ownSettings } = expander;
  expander.uncutText = undefined;
  listenIn(root.ownerDocument, clicks);
  if (ownSettings.trigger || expander.trigger) attachTrigger(expander);
  if (ownSettings.findable) listenForSearch(root);
}

/** An expander around a new one has to keep it whole, so it is cut again if it shows or has changed any of it. */
function mustCutAgain(outer: Expander, root: HTMLElement): boolean {
  const isInSummary = !isExpanded(outer) && !partsOf(outer).some((part) => contains(part, root));
  return isInSummary || kindOf(root) === 'split' || marksOf({ root, key: outer.key }).length > 0;
}

export function destroy(expander: Expander): void {
  const { root } = expander;
  const focused = focusedIn(root);
  unregister(expander);
  halt(expander);
  unfollow(root);
  // First, so that what the page has wrapped around them stays.
  dropLinks(expander);
  restore(expander);
  detachTrigger(expander);
  focus(focused);
}
