import { measureNow } from '../measuring/follow';
import { isOpen } from '../shadow/attributes';
import { keepFocus } from '../shadow/focus';
import { holdHeight, render } from '../shadow/render';
import { cssHeightOf, isCut, type View } from '../shadow/view';

const DEFAULT_DURATION = 250;

/** In milliseconds. The browser has worked out `--read-more-duration` for the gauge. A bad value counts as absent. */
function durationOf({ gauge }: View): number {
  if (matchMedia('(prefers-reduced-motion)').matches) return 0;
  const style = getComputedStyle(gauge);
  const given = style.getPropertyValue('--read-more-duration').trim();
  if (given === '0') return 0;
  const isTime = !!given && CSS.supports('transition-duration', given);
  return isTime ? parseFloat(style.transitionDuration) * 1000 : DEFAULT_DURATION;
}

/** The element whose change was the first of the running script, and the others, which wait for the script's end. */
let first: View | undefined;
const waiting = new Set<View>();
const sliding = new Set<View>();

/**
 * Shows an element as its `open` attribute says. Finding the two heights costs layouts, so when a script changes many
 * elements, all but the first share theirs.
 */
export function slideSoon(view: View): void {
  if (!isCut(view)) return endSlide(view);
  if (!first) queueMicrotask(slideWaiting);
  first ??= view;
  if (view === first) slideAll([view]);
  else waiting.add(view);
}

function slideWaiting(): void {
  first = undefined;
  slideAll([...waiting]);
}

/** For a caller that needs the result at once. */
export function slideNow(view: View): void {
  if (waiting.has(view)) slideAll([view]);
}

function slideAll(set: View[]): void {
  const plans = set.map((view) => {
    const duration = durationOf(view);
    // A hidden element has no height, and is not animated.
    return { view, duration, from: duration && cssHeightOf(view.slider) };
  });
  const animated = plans.filter(({ from }) => from);
  // The slider keeps its height while the new one is found, or the page would lose its scroll position.
  for (const { view, from } of animated) holdHeight(view, from);
  endAll(set);
  const heights = animated.map(({ view }) => cssHeightOf(view.body));
  animated.forEach(({ view, duration, from }, index) => {
    const height = [`${from}px`, `${heights[index]}px`];
    view.slide = view.slider.animate({ height, overflowY: ['clip', 'clip'] }, { duration, easing: 'ease' });
    view.slide.onfinish = () =>
      sliding.has(view) && endAll([...sliding].filter(({ slide }) => slide!.playState === 'finished'));
    sliding.add(view);
    holdHeight(view, undefined);
    render(view);
  });
  set.forEach(keepFocus);
}

/**
 * An element that is measured while it looks open gets no ending. That can also happen during the closing animation, so
 * the ending is looked for both before and after it.
 */
function endAll(set: View[]): void {
  set.forEach(endSlide);
  measureNow(set.filter((view) => !isOpen(view.host) && isCut(view) && (view.isStale || !view.measurement.ending)));
}

export function endSlide(view: View): void {
  view.slide?.cancel();
  view.slide = undefined;
  waiting.delete(view);
  sliding.delete(view);
  render(view);
}
