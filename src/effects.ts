import type { ExpanderSpeed } from '../types/options';
import type { Expander } from './expander';
import { isBuiltInEffect, namedSpeed } from './options/check';
import { attempt } from './shared/errors';
import { render } from './view/render';

export type Effect = (done: () => void) => void;

export const atOnce: Effect = (done) => done();

/** The effect that the options ask for. Call it before the content changes, since a slide starts from the present height. */
export function prepareEffect(expander: Expander, expanding: boolean): Effect {
  const { $, settings } = expander;
  const effect = expanding ? settings.expandEffect : settings.collapseEffect;
  const speed = expanding ? settings.expandSpeed : settings.collapseSpeed;
  const isInstant = (namedSpeed($, speed) ?? speed) === 0;

  if (isBuiltInEffect(effect)) {
    if (isInstant || !$.fx || $.fx.off || matchMedia('(prefers-reduced-motion)').matches) return atOnce;
    if ((effect as string).startsWith('slide')) return prepareSlide(expander, speed);
  }
  return (done) => {
    const hasStarted = attempt(() => {
      const method = typeof effect === 'function' ? effect : ($.fn[effect as 'show'] as Exclude<typeof effect, string>);
      method.call($(expander.view!.details), speed, done);
      return true;
    });
    // jQuery 3 and 4 put off a zero-length animation while another runs.
    if (isInstant || !hasStarted) done();
  };
}

/**
 * jQuery's own slide would push inline text to a new line and start block content from nothing. This one clips the
 * element from one height to the other, with a Web Animation so that its `style` attribute is not touched.
 */
function prepareSlide(expander: Expander, speed: ExpanderSpeed): Effect {
  const { $, root, view } = expander;
  const from = getComputedStyle(root).height;

  return (done) => {
    const [details] = view!.details;
    render(expander);
    const to = getComputedStyle(root).height;
    render(expander, true);

    const timing: KeyframeAnimationOptions = { duration: 1, easing: 'ease-in-out', fill: 'both' };
    // An inline element has no height to animate, so its details fade.
    const animation = from.endsWith('px')
      ? root.animate({ height: [from, to], overflowY: ['clip', 'clip'] }, timing)
      : details.animate({ opacity: expander.expanded ? [0, 1] : [1, 0] }, timing);
    animation.pause();

    // jQuery keeps the time, so that `:animated`, `.stop()` and `.promise()` work as for any effect.
    $(details).animate(
      { expanderSlide: 1 },
      {
        duration: speed as JQuery.Duration,
        progress: (_promise, progress) => {
          animation.currentTime = progress;
        },
        always: () => {
          animation.cancel();
          done();
        },
      },
    );
  };
}
