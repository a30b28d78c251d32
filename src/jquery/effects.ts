import type { ExpanderEffect } from '../../types/options';
import type { Effect } from '../core/element/effect';
import { kindOf } from '../core/marks/marks';
import { isOff } from '../core/options/parsers';
import { afterLastPart } from '../core/toggling/last-part';
import { animateSlide } from '../core/toggling/slide';
import { BUILT_IN_EFFECTS, namedSpeed, SLIDES, SWITCHES, type PluginSettings, type Speed } from './options';

export function effectOf($: JQueryStatic, settings: PluginSettings, isExpanding: boolean): Effect | undefined {
  const effect = isExpanding ? settings.expandEffect : settings.collapseEffect;
  const speed = isExpanding ? settings.expandSpeed : settings.collapseSpeed;
  if (!BUILT_IN_EFFECTS.includes(effect)) return methodCall($, 'own', effect, speed);

  const isPlainSwitch = isOff(speed) && SWITCHES.includes(effect as string);
  if (isInstant($, speed) || isPlainSwitch || !$.fx || $.fx.off) return;
  return SLIDES.includes(effect as string) ? slide($, speed) : methodCall($, 'built-in', effect, speed);
}

const isInstant = ($: JQueryStatic, speed: Speed): boolean => !isOff(speed) && (namedSpeed($, speed) ?? speed) === 0;

function methodCall($: JQueryStatic, kind: Effect['kind'], effect: ExpanderEffect, speed: Speed): Effect {
  const method = typeof effect === 'function' ? effect : ($.fn[effect as 'show'] as Exclude<ExpanderEffect, string>);
  return {
    kind,
    play({ parts }, done) {
      const $parts = $(parts);
      // One part may be done before the others have begun, so calls are only counted until the method has returned.
      let earlyCalls = 0;
      let onDone = (): unknown => earlyCalls++;
      method.call($parts, speed as JQuery.Duration, () => void onDone());
      // `show(null)` and `hide(null)` never call back. So with no speed, the effect is over unless it is animating.
      // At a speed of 0, jQuery 3 and 4 call back only on their next tick if anything else is animating.
      const isOver = !parts.length || (isOff(speed) ? !$.fx || !$parts.is(':animated') : isInstant($, speed));
      const stop = (): void => {
        if ($.fx) $parts.stop(true, true);
      };
      if (isOver) {
        stop();
        return done();
      }
      onDone = afterLastPart(parts, done, (part) => !!$.fx && $.queue(part).length > 0);
      while (earlyCalls--) onDone();
      return stop;
    },
  };
}

/**
 * jQuery's own slide would push inline text to a new line and start block content from nothing. So ours is played,
 * and jQuery keeps its time, so that `:animated`, `.stop()` and `.promise()` work as for any effect.
 */
function slide($: JQueryStatic, speed: Speed): Effect {
  return {
    kind: 'slide',
    play(scene, done) {
      const $timekeeper = $(scene.parts.find((part) => kindOf(part) === 'details') ?? scene.parts[0] ?? scene.root);
      let animations: Animation[] = [];
      let hasEnded = false;
      const end = (): void => {
        hasEnded = true;
        for (const animation of animations.splice(0)) animation.cancel();
        done();
      };
      // Not before its turn in the queue, or it would outlive `.stop(true)`.
      $timekeeper.queue((next) => {
        animations = animateSlide(scene, 1);
        for (const animation of animations) animation.pause();
        next();
      });
      $timekeeper.animate(
        { expanderSlide: 1 },
        {
          duration: speed as JQuery.Duration,
          easing: 'linear',
          step(_now, { pos }) {
            for (const animation of animations) animation.currentTime = pos!;
          },
          complete: end,
        },
      );
      // In jQuery 1.7, only this tells that the page has stopped the effect.
      void $timekeeper.promise().done(end);
      // Stopping an effect from its own `complete` would make jQuery 1.7 skip the next one, and so reorder the callbacks.
      return () => {
        if (!hasEnded) $timekeeper.stop(true, true);
      };
    },
  };
}
