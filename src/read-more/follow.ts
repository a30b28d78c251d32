// When to measure: at the start of the next frame after a change, or within this one after a resize. Never by a timer.
import { openForStart } from './reach';
import { holdHeight } from './render';
import { hasResized, isVisible } from './sizes';
import { type News, update } from './update';
import { cssHeightOf, type View } from './view';

/** Those that are in this document, by their hosts. */
export const views = new Map<Element, View>();
const pending = new Set<View>();
/** Those whose new height waits for the next frame. */
const held = new Set<View>();
/** One for all, so that they are measured together. None while we look away. */
let observer: ResizeObserver | undefined;
let isFrameAskedFor = false;
let awaitedFonts: Promise<unknown> | undefined;

/** What can move the words without resizing anything. */
const EVENTS = ['load', 'slotchange', 'transitionend', 'animationend'];
const BORDER_BOX = { box: 'border-box' } as const;
const MUTATIONS = { childList: true, characterData: true, attributes: true, subtree: true };

const observedIn = ({ content, gauge, button }: View): HTMLElement[] => [content, gauge, button];

export function startFollowing(): void {
  observer = new ResizeObserver(onResize);
  document.fonts.addEventListener('loadingdone', scheduleAll);
}

const scheduleAll = (): void => views.forEach(schedule);

/** WebKit sends no `loadingdone`. Measuring has laid the text out, and so has started the fonts that it needs. */
function awaitFonts(): void {
  const { fonts } = document;
  if (fonts.status !== 'loading' || fonts.ready === awaitedFonts) return;
  awaitedFonts = fonts.ready;
  void awaitedFonts.then(scheduleAll);
}

/** For the life of the element. Nothing else holds on to these. */
export function listenForChanges(view: View): void {
  const onChange = (): void => schedule(view);
  new MutationObserver(onChange).observe(view.host, MUTATIONS);
  for (const type of EVENTS) view.content.addEventListener(type, onChange, true);
}

export function follow(view: View): void {
  views.set(view.host, view);
  observe(view);
  schedule(view);
}

export function unfollow(view: View): void {
  views.delete(view.host);
  pending.delete(view);
  for (const box of observedIn(view)) observer?.unobserve(box);
}

function observe(view: View): void {
  for (const box of observedIn(view)) observer?.observe(box, BORDER_BOX);
}

function schedule(view: View): void {
  if (!views.has(view.host)) return;
  view.isStale = true;
  view.leastWidth = 0;
  pending.add(view);
  askForFrame();
}

function askForFrame(): void {
  if (!isFrameAskedFor) requestAnimationFrame(onFrame);
  isFrameAskedFor = true;
}

function onFrame(): void {
  isFrameAskedFor = false;
  for (const view of held) holdHeight(view, undefined);
  held.clear();
  if (!observer) {
    observer = new ResizeObserver(onResize);
    views.forEach(observe);
  }
  const changed = [...pending].filter(({ isStale }) => isStale);
  pending.clear();
  const news = update(changed);
  // In a closed `details` an observer hears of no size, so only a new observation tells when it is visible again.
  for (const { isStale, gauge } of changed) {
    if (!isStale) continue;
    observer.unobserve(gauge);
    observer.observe(gauge, BORDER_BOX);
  }
  followUp(news);
}

export function measureNow(view: View): void {
  if (views.has(view.host)) followUp(update([view]));
}

/**
 * Resizing what is observed from an observer's callback is a "ResizeObserver loop" error. So a new height waits for the
 * next frame, since the page may observe what is around us. And if more has changed, we look away until then.
 */
function onResize(entries: ResizeObserverEntry[]): void {
  const noticed = new Set(entries.map(({ target }) => views.get((target.getRootNode() as ShadowRoot).host)!));
  const resized = [...noticed].filter((view) => view && isVisible(view) && (view.isStale || hasResized(view)));
  if (!resized.length) return;

  const heights = resized.map(({ slider }) => cssHeightOf(slider));
  const news = update(resized);
  const toHold = resized.map(({ slider }, index) => Math.abs(cssHeightOf(slider) - heights[index]) > 0.001);
  if (news.changed.length || news.firstSeen.length || resized.some(hasResized)) {
    observer?.disconnect();
    observer = undefined;
  }
  resized.forEach((view, index) => toHold[index] && hold(view, heights[index]));
  if (held.size || !observer) askForFrame();
  followUp(news);
}

function hold(view: View, height: number): void {
  holdHeight(view, height);
  held.add(view);
}

function followUp({ firstSeen, changed }: News): void {
  awaitFonts();
  openForStart(firstSeen);
  for (const { host } of changed) host.dispatchEvent(new Event('cutchange'));
}
