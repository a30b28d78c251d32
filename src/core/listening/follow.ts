// Noticing that the layout has changed. What is then done is in `catch-up.ts`.
//
// A hidden tab is cut before its first paint, so a `ResizeObserver` that the page has on that tab may log a harmless
// "ResizeObserver loop" error.
import { contains, windowOf } from '../../dom/built-ins';
import { ancestorsOf, pathTo } from '../../dom/nodes';
import { perDocument } from '../../dom/per-document';
import { listenForReveals } from '../../dom/reveal';
import { hasStrays } from '../element/damage';
import type { Expander } from '../element/expander';
import { allExpanders, expanderAt, isLive } from '../element/registry';
import { catchUp } from './catch-up';
import { openPart } from './reveal';

/** What is followed in one document. In Chromium, an observer that spans frames reports a loop. */
interface Following {
  /** jsdom has none. */
  observer?: ResizeObserver;
  /** Each observed element, with its width at the last notice. */
  widths: WeakMap<Element, number | undefined>;
  /** Ancestors of elements that shrink to fit. */
  rooms: WeakSet<Element>;
  /** To be caught up in the next frame. */
  pending: Set<Expander>;
}

const followingIn = perDocument((document): Following => {
  const { ResizeObserver } = windowOf(document);
  return {
    observer: ResizeObserver && new ResizeObserver((entries) => onResize(document, entries)),
    widths: new WeakMap(),
    rooms: new WeakSet(),
    pending: new Set(),
  };
});

let beforePaint: ((resized: Element[]) => void) | undefined;

/** Observes an element that is cut, or whose cut depends on the layout. */
export function follow(expander: Expander): void {
  const { root, cut, size } = expander;
  if (!(cut || size) || !isLive(expander)) return;
  observe(root);
  if (cut?.summary) observe(cut.summary);
  if (!size?.shrinksToFit) return;
  for (const ancestor of ancestorsOf(root)) {
    followingIn(root).rooms.add(ancestor);
    observe(ancestor);
  }
}

function observe(element: HTMLElement): void {
  const { observer, widths } = followingIn(element);
  if (widths.has(element)) return;
  widths.set(element, undefined);
  observer?.observe(element);
}

export function unfollow(root: HTMLElement): void {
  const { observer, widths, rooms } = followingIn(root);
  if (rooms.has(root)) return;
  observer?.unobserve(root);
  widths.delete(root);
}

/** The core answers a resize in the next frame. This is for work that cannot wait so long. */
export function tellBeforePaint(listener: typeof beforePaint): void {
  beforePaint = listener;
}

/** Observes nothing until the next frame, so that content can be changed inside the observer's callback. */
export function lookAway(node: Node): void {
  const following = followingIn(node);
  following.observer?.disconnect();
  following.widths = new WeakMap();
  windowOf(node).requestAnimationFrame(() => allExpanders().forEach(follow));
}

function onResize(document: Document, entries: ResizeObserverEntry[]): void {
  const { widths, rooms } = followingIn(document);
  let hasRoomChanged = false;
  for (const { target, contentRect } of entries) {
    const expander = expanderAt(target);
    if (expander && needsCatchingUp(expander, widths.get(target) === undefined)) schedule(expander);
    // It may have been put into a shadow root since it was set up.
    listenForReveals(target, openPart);
    hasRoomChanged ||= rooms.has(target) && widths.get(target) !== contentRect.width;
    widths.set(target, contentRect.width);
  }
  const targets = entries.map(({ target }) => target);
  // An inline element has no size to observe, so only its room tells that it is shown.
  const mayHoldInline = targets.some((target) => rooms.has(target));
  cutNewlyShown(mayHoldInline ? allExpanders() : targets.flatMap((target) => expanderAt(target) ?? []));
  beforePaint?.(targets);
  if (hasRoomChanged) for (const expander of allExpanders()) if (expander.size?.shrinksToFit) schedule(expander);
}

/** What was hidden at its last cut cannot wait for the next frame, or this one would show all its text. */
function cutNewlyShown(candidates: Expander[]): void {
  const set = candidates.filter(({ root, size }) => size?.width === 0 && root.offsetWidth);
  if (!set.length) return;
  for (const { size } of set) size!.width = undefined;
  lookAway(set[0].root);
  catchUp(set);
}

function needsCatchingUp(expander: Expander, isFirstNotice: boolean): boolean {
  if (expander.size || !isFirstNotice) return true;
  // An observer's first notice tells of no change, so a cut that does not follow the layout is left as the page has
  // made it: the page may have removed the link on purpose. But a highlighter may have uncovered what is hidden in place.
  const isHiddenInPlace = !!expander.cut?.firstPart;
  return isHiddenInPlace && hasStrays(expander);
}

/** Cutting inside the observer's callback would resize what it observes, which is a "ResizeObserver loop" error. */
function schedule(expander: Expander): void {
  const { pending } = followingIn(expander.root);
  const isScheduled = pending.size > 0;
  pending.add(expander);
  if (isScheduled) return;
  windowOf(expander.root).requestAnimationFrame(() => {
    const set = [...pending];
    pending.clear();
    catchUp(set).forEach(schedule);
    set.forEach(follow);
  });
}

/** Listens for what can change the lines, or let them be measured, without resizing anything. */
export function listenForLayout(document: Document): void {
  for (const type of ['load', 'transitionend', 'animationend']) document.addEventListener(type, onPageEvent, true);
  document.fonts?.addEventListener('loadingdone', onFontsLoaded);
}

function onPageEvent({ target, type }: Event): void {
  for (const ancestor of pathTo(target as Node)) {
    const expander = expanderAt(ancestor);
    if (expander?.size) schedule(expander);
  }
  if (type === 'load') return;
  // The end of a transform may have made an element measurable.
  for (const expander of allExpanders()) {
    if (expander.size?.signature === '' && contains(target as Node, expander.root)) schedule(expander);
  }
}

function onFontsLoaded(): void {
  for (const expander of allExpanders()) {
    const { size } = expander;
    if (!size) continue;
    size.signature = size.width = undefined;
    schedule(expander);
  }
}
