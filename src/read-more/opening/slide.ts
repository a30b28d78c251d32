import { holdHeight, render } from '../shadow/render';
import { cssHeightOf, type View } from '../shadow/view';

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

/** Makes a change that gives the element a new height, and slides there. `onEnd` is not called if the slide is cut short. */
export function slideThrough(view: View, change: () => void, onEnd: () => void): void {
  const { slider, body } = view;
  const duration = view.isCut ? durationOf(view) : 0;
  // A hidden element has no height, and is not animated.
  const from = duration ? cssHeightOf(slider) || undefined : undefined;
  // The slider keeps its height while the new one is found, or the page would lose its scroll position.
  if (from) holdHeight(view, from);
  endSlide(view);
  change();
  if (!from) return;

  const height = [`${from}px`, `${cssHeightOf(body)}px`];
  view.slide = slider.animate({ height, overflowY: ['clip', 'clip'] }, { duration, easing: 'ease' });
  view.slide.onfinish = () => {
    endSlide(view);
    onEnd();
  };
  holdHeight(view, undefined);
  render(view);
}

export function endSlide(view: View): void {
  view.slide?.cancel();
  view.slide = undefined;
  render(view);
}
