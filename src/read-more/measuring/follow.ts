// When to measure: at the start of the next frame after a change, or within the same frame after a resize. No timer is used.
//
// After a resize the element takes its new height one frame late, so that the page's own `ResizeObserver` sees no loop.
// An observer that changes the content from its callback may still cause that harmless error.
import { awaitAnimations, awaitFonts, isInComponent, observeContent, unobserveContent } from './changes';
import { hasCount } from '../shadow/count';
import { holdHeight } from '../shadow/render';
import { hasResized, isSkipped, isVisible } from './sizes';
import { type News, update } from './update';
import { cssHeightOf, type View } from '../shadow/view';
import { views } from '../shadow/views';

/** The views to measure in the next frame. */
const pending = new Set<View>();
/** The views whose new height waits for the next frame. */
const held = new Set<View>();
/** The views whose sizes are not observed until the next frame. */
const paused = new Set<View>();
/** The views that were not visible when they were last looked at. */
const unseen = new Set<View>();
/** Opens those of the measured elements in which something is clipped that the reader has reached, and returns them. */
let openForReached: (measured: View[], firstSeen: View[]) => View[];
/** There is one observer for all elements, so that they are measured together. */
let observer: ResizeObserver;
let isFrameAskedFor = false;

const BORDER_BOX = { box: 'border-box' } as const;

const observedIn = ({ content, gauge, button }: View): HTMLElement[] => [content, gauge, button];
const observe = (view: View): void => observedIn(view).forEach((box) => observer.observe(box, BORDER_BOX));
const unobserve = (view: View): void => observedIn(view).forEach((box) => observer.unobserve(box));

export function startFollowing(afterMeasuring: typeof openForReached): void {
  openForReached = afterMeasuring;
  observer = new ResizeObserver(onResize);
  document.fonts.addEventListener('loadingdone', () => views.forEach(schedule));
  // An app that switches its language changes the plural forms.
  const onLanguage = (): void => [...views.values()].filter(hasCount).forEach(schedule);
  new MutationObserver(onLanguage).observe(document, { attributeFilter: ['lang'], subtree: true });
  document.addEventListener('DOMContentLoaded', () =>
    views.forEach((view) => view.measurement.isIncomplete && schedule(view)),
  );
}

export function follow(view: View): void {
  views.set(view.host, view);
  observe(view);
  observeContent(view);
  schedule(view);
}

export function unfollow(view: View): void {
  views.delete(view.host);
  pending.delete(view);
  paused.delete(view);
  unobserve(view);
  unseen.delete(view);
  unobserveContent(view);
}

export function schedule(view: View): void {
  if (!views.has(view.host)) return;
  view.isStale = true;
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
  paused.forEach(observe);
  paused.clear();
  for (const view of pending) if (isInComponent(view.host)) observeContent(view);
  const changed = [...pending].filter(({ isStale }) => isStale);
  pending.clear();
  const news = update(changed);
  // Inside a closed `details`, the observer is not told about sizes. Only a new observation tells us when it is visible again.
  for (const view of changed.filter(({ isStale }) => isStale)) {
    unseen.add(view);
    observer.unobserve(view.gauge);
    observer.observe(view.gauge, BORDER_BOX);
  }
  followUp(news);
}

export function measureNow(set: View[]): void {
  const connected = set.filter(({ host }) => views.has(host));
  if (connected.length) followUp(update(connected));
}

/**
 * Resizing an observed box from an observer's callback is a "ResizeObserver loop" error. The page may observe the boxes
 * around us, so a new height waits for the next frame. We also stop observing our own boxes that changed until then.
 */
function onResize(entries: ResizeObserverEntry[]): void {
  const noticed = new Set(entries.flatMap(({ target }) => views.get((target.getRootNode() as ShadowRoot).host) ?? []));
  const resized: View[] = [];
  let hasWoken = false;
  for (const view of noticed) {
    if (!isVisible(view)) unseen.add(view);
    else {
      hasWoken = unseen.delete(view) || hasWoken;
      if (view.isStale || hasResized(view)) resized.push(view);
    }
  }
  if (resized.length) measureHolding(resized);
  if (resized.length || hasWoken) queueMicrotask(pauseWoken);
}

function measureHolding(resized: View[]): void {
  const heights = resized.map(({ slider }) => cssHeightOf(slider));
  const news = update(resized, { settles: true });
  const toHold = resized.map(({ slider }, index) => Math.abs(cssHeightOf(slider) - heights[index]) > 0.001);
  resized.forEach((view, index) => toHold[index] && hold(view, heights[index]));
  // Chromium gives the page's observers the sizes of the latest layout, so that has to be one with the held heights.
  if (toHold.includes(true)) cssHeightOf(resized[0].slider);
  const reshaped = [...news.changed, ...news.unsettled, ...followUp(news)];
  queueMicrotask(() => {
    // The page's listeners, and the rendering that a framework queues from them, may resize any other element too.
    const disturbed = reshaped.length ? [...views.values()].filter((view) => !isSkipped(view) && hasResized(view)) : [];
    [...reshaped, ...news.firstSeen, ...resized.filter(hasCount), ...disturbed].forEach(pause);
  });
}

/** In Firefox and WebKit, any layout in the callback can make `content-visibility` stop skipping further elements. */
function pauseWoken(): void {
  for (const view of [...unseen].filter(isVisible)) {
    unseen.delete(view);
    pause(view);
  }
}

function hold(view: View, height: number): void {
  holdHeight(view, height);
  held.add(view);
  askForFrame();
}

function pause(view: View): void {
  if (!views.has(view.host)) return;
  unobserve(view);
  paused.add(view);
  askForFrame();
}

/** Returns the views that it has opened. */
function followUp({ measured, firstSeen, changed }: News): View[] {
  if (!measured.length) return [];
  awaitFonts(schedule);
  awaitAnimations(measured, schedule);
  const opened = openForReached(measured, firstSeen);
  for (const { host } of changed) host.dispatchEvent(new Event('cutchange'));
  return opened;
}
