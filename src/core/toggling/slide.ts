import { builtIn, hasLayout, windowOf } from '../../dom/built-ins';
import { parseStyle } from '../../dom/styles';
import type { Effect, Scene } from '../element/effect';

export const allowsMotion = (root: HTMLElement): boolean =>
  hasLayout(root) && !windowOf(root).matchMedia?.('(prefers-reduced-motion)').matches;

/**
 * Clips the element from one height to the other, so that inline text stays on its line and block content grows from
 * the summary. It is a Web Animation, so the `style` attribute is not touched.
 */
export function animateSlide({ root, parts, isExpanding, isUnseen, from, to }: Scene, duration: number): Animation[] {
  if (isUnseen) return [];
  const timing: KeyframeAnimationOptions = { duration, easing: 'ease-in-out', fill: 'both' };
  const animate = (element: HTMLElement, keyframes: PropertyIndexedKeyframes | Keyframe[]): Animation =>
    builtIn(element, 'animate').call(element, keyframes, timing);
  // An inline element has no height to animate, so its parts fade.
  if (!to || !from?.height.endsWith('px'))
    return parts.map((part) => animate(part, { opacity: isExpanding ? [0, 1] : [1, 0] }));
  // `clip` leaves floats and margins as they are, but older browsers lack it.
  const overflowY = parseStyle(root, 'overflow-y:clip').overflowY || 'hidden';
  return [
    animate(
      root,
      [from, to].map((extent) => ({ ...extent, overflowY })),
    ),
  ];
}

export const slide = (duration: number): Effect => ({
  kind: 'slide',
  play(scene, done) {
    const animations = animateSlide(scene, duration);
    if (!animations.length) done();
    // The page may cancel them too.
    for (const animation of animations) animation.onfinish = animation.oncancel = done;
    return () => animations.forEach((animation) => animation.cancel());
  },
});
