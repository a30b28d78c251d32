// When to measure: at the start of the next frame after a change, or within the same frame after a resize. No timer is used.
import { awaitAnimations, awaitFonts, isInComponent, observeContent } from './changes';
import { hasCount } from '../shadow/count';
import { openForReached } from '../opening/reach';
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
/** There is one observer for all elements, so that they are measured together. */
let observer: ResizeObserver;
let isFrameAskedFor = false;

const BORDER_BOX = { box: 'border-box' } as const;

const observedIn = ({ content, gauge, button }: View): HTMLElement[] => [content, gauge, button];
const observe = (view: View): void => observedIn(view).forEach((box) => observer.observe(box, BORDER_BOX));
const unobserve = (view: View): void => observedIn(view).forEach((box) => observer.unobserve(box));

export function startFollowing(): void {
  observer = new ResizeObserver(onResize);
  document.fonts.addEventListener('loadingdone', () => views.forEach(schedule));
  document.addEventListener('DOMContentLoaded', () => views.forEach((view) => view.isIncomplete && schedule(view)));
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
  view.mutations!.disconnect();
}

export function schedule(view: View): void {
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
  paused.forEach(observe);
  paused.clear();
  for (const view of pending) if (isInComponent(view.host)) observeContent(view);
  const changed = [...pending].filter(({ isStale }) => isStale);
  pending.clear();
  const news = update(changed);
  // Inside a closed `details`, the observer is not told about sizes. Only a new observation tells us when it is visible again.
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
 * Resizing an observed box from an observer's callback is a "ResizeObserver loop" error. The page may observe the boxes
 * around us, so a new height waits for the next frame. We also stop observing our own boxes that changed until then.
 */
function onResize(entries: ResizeObserverEntry[]): void {
  const noticed = new Set(entries.map(({ target }) => views.get((target.getRootNode() as ShadowRoot).host)!));
  const resized = [...noticed].filter((view) => view && isVisible(view) && (view.isStale || hasResized(view)));
  const touched = resized.length ? measureHolding(resized) : [];
  // The page's listeners, and the rendering that a framework queues from them, may resize any other element too.
  queueMicrotask(() =>
    [...touched, ...(touched.length ? disturbedViews() : []), ...wokenViews(noticed)].forEach(pause),
  );
}

/** Returns the views whose own boxes have changed. */
function measureHolding(resized: View[]): View[] {
  const heights = resized.map(({ slider }) => cssHeightOf(slider));
  const mayOpen = resized.filter(({ reached }) => reached);
  const news = update(resized, { settles: true });
  const toHold = resized.map(({ slider }, index) => Math.abs(cssHeightOf(slider) - heights[index]) > 0.001);
  resized.forEach((view, index) => toHold[index] && hold(view, heights[index]));
  followUp(news);
  return [...news.firstSeen, ...news.changed, ...news.unsettled, ...mayOpen, ...resized.filter(hasCount)];
}

/** In Firefox and WebKit, any layout in the callback can make `content-visibility` stop skipping further elements. */
function wokenViews(noticed: Set<View>): View[] {
  return [...views.values()].filter((view) => {
    const { wasVisible } = view;
    view.wasVisible = isVisible(view);
    return view.wasVisible && !wasVisible && !noticed.has(view);
  });
}

const disturbedViews = (): View[] => [...views.values()].filter((view) => !isSkipped(view) && hasResized(view));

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

function followUp({ measured, firstSeen, changed }: News): void {
  if (!measured.length) return;
  awaitFonts(schedule);
  awaitAnimations(measured, schedule);
  openForReached(measured, firstSeen);
  for (const { host } of changed) host.dispatchEvent(new Event('cutchange'));
}
