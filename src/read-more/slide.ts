import { holdHeight, render } from './render';
import { cssHeightOf, type View } from './view';

/** Makes a change that gives the element a new height, and slides there. `onEnd` is not called if the slide is cut short. */
export function slideThrough(view: View, change: () => void, onEnd: () => void): void {
  const { slider, body } = view;
  const mayMove = view.isCut && !matchMedia('(prefers-reduced-motion)').matches;
  // It has no height while it is hidden.
  const from = mayMove ? cssHeightOf(slider) || undefined : undefined;
  // The slider keeps its height while the new one is found, or the page would lose its scroll position.
  if (from) holdHeight(view, from);
  endSlide(view);
  change();
  if (!from) return;

  const height = [`${from}px`, `${cssHeightOf(body)}px`];
  view.slide = slider.animate({ height, overflowY: ['clip', 'clip'] }, { duration: 250, easing: 'ease' });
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
