// Noticing whatever may change the lines, before the paint, so that no frame lacks its button.
//
// Resizing what is observed from an observer's callback is a "ResizeObserver loop" error. So we look away from what we
// measure until the next frame, and measure at the start of a frame where we can: the page may observe the host.
import { fadeFor } from './fade';
import { type Finding, measure } from './measure';
import { openForStart } from './reach';
import { clipAt, type View } from './view';

/** Milliseconds until a height is found that the first paint did without. */
const LATER = 200;

const viewsByBox = new WeakMap<Element, View>();
const pending = new Set<View>();
/** One for all the elements of this window, so that they are measured together. */
let observer: ResizeObserver;

const observedIn = ({ body, content, button, gauge }: View): HTMLElement[] => [body, content, button, gauge];

const signatureOf = (view: View): string =>
  observedIn(view)
    .map((box) => [box.offsetWidth, box.offsetHeight])
    .join();

/** Observers hold on to nothing, so an element that is removed needs no cleaning up. */
export function follow(view: View): void {
  observer ??= new ResizeObserver(onResize);
  for (const box of observedIn(view)) viewsByBox.set(box, view);
  // New content of the same height may have its lines elsewhere.
  new MutationObserver(() => lookAgain(view)).observe(view.host, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}

/** Hands the limit back to the browser, and has it measured before the next paint. */
export function lookAgain(view: View): void {
  view.limit = view.signature = undefined;
  clipAt(view);
  schedule(view);
  // If this frame has begun, only the first notice of a new observation comes in time.
  lookAway(view);
  look(view);
}

function look(view: View): void {
  for (const box of observedIn(view)) observer.observe(box);
}

function lookAway(view: View): void {
  for (const box of observedIn(view)) observer.unobserve(box);
}

function schedule(view: View): void {
  if (!pending.size) requestAnimationFrame(onFrame);
  pending.add(view);
}

function onResize(entries: ResizeObserverEntry[]): void {
  update([...new Set(entries.map(({ target }) => viewsByBox.get(target)!))]);
}

function onFrame(): void {
  const views = [...pending];
  pending.clear();
  views.forEach(look);
  update(views);
}

function update(views: View[]): void {
  const changed = views.filter((view) => !view.signature || view.signature !== signatureOf(view));
  // What is hidden, or on paper, keeps its button as it is.
  const shown = changed.filter(({ gauge }) => gauge.offsetWidth);
  measure(shown).forEach(apply);
  const fades = shown.map(fadeFor);
  for (const view of changed) view.signature = signatureOf(view);
  shown.forEach((view, index) => {
    view.clip.style.maskImage = fades[index];
    lookAway(view);
    schedule(view);
  });
  shown.forEach(openForStart);
}

function apply({ view, isOver, limit }: Finding): void {
  // A new height for the host waits for the next frame.
  if (view.limit !== undefined && view.limit !== limit) requestAnimationFrame(() => lookAgain(view));
  else view.limit = limit;
  if (isOver && limit === undefined) setTimeout(lookAgain, LATER, view);
  clipAt(view, view.limit);
  view.button.hidden = !isOver;
  view.states[isOver ? 'add' : 'delete']('cut');
}
