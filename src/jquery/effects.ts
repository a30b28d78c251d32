import type { ExpanderEffect, ExpanderSpeed } from '../../types/options';
import type { Effect } from '../core/element/entry';
import { isOff } from '../core/options/parsers';
import { animateSlide } from '../core/toggling/slide';
import { BUILT_IN_EFFECTS, namedSpeed, SLIDES, SWITCHES, type PluginSettings } from './options';

export function effectOf($: JQueryStatic, settings: PluginSettings, isExpanding: boolean): Effect | undefined {
  const effect = isExpanding ? settings.expandEffect : settings.collapseEffect;
  const speed = isExpanding ? settings.expandSpeed : settings.collapseSpeed;
  if (!BUILT_IN_EFFECTS.includes(effect)) return methodCall($, 'own', effect, speed);

  const isPlainSwitch = isOff(speed) && SWITCHES.includes(effect as string);
  if (isInstant($, speed) || isPlainSwitch || !$.fx || $.fx.off) return;
  return SLIDES.includes(effect as string) ? slide($, speed) : methodCall($, 'built-in', effect, speed);
}

const isInstant = ($: JQueryStatic, speed: ExpanderSpeed): boolean => (namedSpeed($, speed) ?? speed) === 0;

function methodCall($: JQueryStatic, kind: Effect['kind'], effect: ExpanderEffect, speed: ExpanderSpeed): Effect {
  const method = typeof effect === 'function' ? effect : ($.fn[effect as 'show'] as Exclude<ExpanderEffect, string>);
  return {
    kind,
    play({ parts }, done) {
      const $parts = $(parts);
      method.call($parts, speed, done);
      // Without a speed, `show` and `hide` never call back. With none, jQuery 3 and 4 wait while another animation runs.
      const isOver = isOff(speed) ? !$.fx || !$parts.is(':animated') : isInstant($, speed);
      const stop = (): void => {
        if ($.fx) $parts.stop(true, true);
      };
      if (!isOver && parts.length) return stop;
      stop();
      done();
    },
  };
}

/**
 * jQuery's own slide would push inline text to a new line and start block content from nothing. So ours is played,
 * and jQuery keeps its time, so that `:animated`, `.stop()` and `.promise()` work as for any effect.
 */
function slide($: JQueryStatic, speed: ExpanderSpeed): Effect {
  return {
    kind: 'slide',
    play(scene, done) {
      const $timekeeper = $(scene.parts[0] ?? scene.root);
      let animations: Animation[] = [];
      $timekeeper.animate(
        { expanderSlide: 1 },
        {
          duration: speed as JQuery.Duration,
          // Not before its turn in the queue, or it would outlive `.stop(true)`.
          start() {
            animations = animateSlide(scene, 1);
            for (const animation of animations) animation.pause();
          },
          progress(_promise, progress) {
            for (const animation of animations) animation.currentTime = progress;
          },
          always() {
            for (const animation of animations.splice(0)) animation.cancel();
            done();
          },
        },
      );
      return () => $timekeeper.stop(true, true);
    },
  };
}
