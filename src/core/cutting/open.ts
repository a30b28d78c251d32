import { computedStyle } from '../../dom/built-ins';
import type { Expander } from '../element/expander';
import { prepareFocus } from '../element/focus';
import { render } from '../element/render';
import { marksOf } from '../marks/marks';
import { clipsItself, liftClip } from '../markup/clip';
import type { Write } from '../markup/markup';
import { takeAwayKinds } from '../markup/put-back';
import { readThenWrite } from './phases';

/** Arranges the content for being read whole. `focused` is what had focus in it. */
export function planOpening(expander: Expander, focused: HTMLElement | null): Write {
  const arrange = expander.entry.markup.planOpening?.(expander);
  return () => {
    prepareFocus(expander, focused);
    arrange?.(expander.links!);
  };
}

export function showParts(set: Expander[]): void {
  for (const expander of set) render(expander, 'open');
  readThenWrite(set, (expander) => {
    const { root, entry, links } = expander;
    const finish = entry.markup.planShown(expander, links!);
    const clips = clipsItself(root, computedStyle(root));
    return () => {
      finish();
      if (clips) liftClip(root);
    };
  });
}

/** Opens the content of elements that are changing. */
export function open(set: Expander[]): void {
  readThenWrite(set, (expander) => planOpening(expander, expander.change!.focused));
  showParts(set);
}

/** When no effect needs them any longer, the parts that were hidden in place are the author's again. */
export function releaseParts(expander: Expander): void {
  takeAwayKinds(marksOf(expander), 'hidden', 'text');
}
