import { closest, contains } from '../dom/built-ins';
import { isAnothers } from '../dom/claims';
import { focus, focusedIn } from '../dom/focus';
import { isElement } from '../dom/nodes';
import { listenForReveals } from '../dom/reveal';
import { isInSight } from '../dom/scrolling';
import { putBack, removeLinks } from './cutting/apply-cut';
import { releaseColumns } from './cutting/columns';
import { recut } from './cutting/recut';
import { stayOpen } from './cutting/stay-open';
import { expanderFor } from './element/copies';
import { isIntact } from './element/damage';
import { createExpander, type Entry, type Expander, isExpanded } from './element/expander';
import { putBackCopies } from './element/leftovers';
import { expanderAt, isLive, register, unregister } from './element/registry';
import { attachTrigger, detachTrigger, listingIdsOnce } from './element/triggers';
import { listenForClicks } from './listening/clicks';
import { follow, listenForLayout, unfollow } from './listening/follow';
import { listenForPrinting } from './listening/print';
import { openPart, revealFragmentIn } from './listening/reveal';
import { CONTROL, isOneOf, KEYED, kindOf, MADE, marksIn, partsOf, readMark } from './marks/marks';
import { holdsContent } from './marks/tags';
import type { Options } from './options/table';
import { startExpanded } from './toggling/command';
import { finish, halt } from './toggling/finish';

/** Also makes copies work in a document where nothing is set up yet. Listening again adds nothing. */
export function listenIn(document: Document, entry: Entry): void {
  listenForClicks(document, entry.markup);
  listenForLayout(document);
  listenForPrinting(document);
  listenForReveals(document, openPart);
}

/** Sets up the elements that are not yet, or whose content was replaced. With `isRefresh`, cuts the others again too. */
export function setUp(entry: Entry, nodes: Node[], given: Partial<Options>, isRefresh?: boolean): void {
  const all = listingIdsOnce(() => cutAll(entry, nodes, given, isRefresh));
  all.forEach(follow);
  startExpanded(all);
  if (!isRefresh) revealFragmentIn(all);
}

/** Returns those that it has cut, or has found to need no cut. */
function cutAll(entry: Entry, nodes: Node[], given: Partial<Options>, isRefresh?: boolean): Expander[] {
  const resolve = entry.resolver(given);
  const set = new Set<Expander>();
  const outers = new Set<Expander>();

  for (const root of nodes) {
    if (!canBeSetUp(root)) continue;
    const earlier = isRefresh || expanderAt(root) ? expanderFor(root) : undefined;
    if (earlier && isRefresh) {
      finish([earlier]);
      earlier.isSuspended = false;
      earlier.ownSettings = resolve(root, earlier.given);
      earlier.given = { ...earlier.given, ...given };
      set.add(earlier);
    } else if (!earlier || (isLive(earlier) && (earlier.isCopy || !isIntact(earlier)))) {
      if (earlier) tearDown(earlier);
      putBackCopies(root, entry.markup);
      const expander = register(createExpander(root, entry, given, resolve(root)));
      if (earlier?.announced === 'cut') expander.announced = 'replaced';
      set.add(expander);
      const outerRoot = closest(root, KEYED);
      const outer = outerRoot && expanderFor(outerRoot);
      if (outer && mustCutAgain(outer, root)) outers.add(outer);
    }
  }
  finish([...outers]);

  // The callbacks of a change that was finished may have destroyed any.
  const all = [...new Set([...outers, ...set])].filter(isLive);
  for (const document of new Set(all.map(({ root }) => root.ownerDocument))) listenIn(document, entry);
  for (const expander of all) {
    listenForReveals(expander.root, openPart);
    attachTrigger(expander);
  }
  const staying = stayOpen(isRefresh ? all.filter((expander) => !outers.has(expander)) : []);
  const toCut = all.filter((expander) => !staying.has(expander));
  // Content that is open may have to be closed for a moment, which would cost the page its scroll position.
  const openRoots = toCut.filter(isExpanded).map(({ root }) => root);
  recut(toCut, (expander) => (set.has(expander) ? 'fresh' : 'again'), openRoots.find(isInSight) ?? openRoots[0]);
  return all;
}

/** What we made is never set up itself, whatever selector it matches. */
function canBeSetUp(node: Node): node is HTMLElement {
  if (!isElement(node) || !holdsContent(node) || isAnothers(node)) return false;
  return !isOneOf(readMark(node)?.kind, MADE) && !node.hasAttribute(CONTROL);
}

/** An expander around a new one has to keep it whole, so it is cut again if it shows or has changed any of it. */
function mustCutAgain(outer: Expander, root: HTMLElement): boolean {
  const isInSummary = !isExpanded(outer) && !partsOf(outer).some((part) => contains(part, root));
  return isInSummary || kindOf(root) === 'split' || marksIn(root, outer.key).length > 0;
}

export function tearDown(expander: Expander): void {
  const { root } = expander;
  const focused = focusedIn(root);
  unregister(expander);
  halt(expander);
  unfollow(root);
  // First, so that what the page has wrapped around them stays.
  removeLinks(expander);
  putBack(expander);
  detachTrigger(expander);
  releaseColumns(expander);
  focus(focused);
}
