// Arranging content that is cut for being read whole.
import { computedStyle } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import type { Change, Expander } from '../element/expander';
import { prepareFocus } from '../element/focus';
import { render } from '../element/render';
import { readThenWrite } from '../locate/steps';
import { marksOf } from '../marks/marks';
import { planLifting } from '../markup/clip';
import { putBackKinds } from '../markup/put-back';

/** An element, and what had focus in it. */
export type Opening = Pick<Change, 'expander' | 'focused'>;

/** The first half of opening, while the parts are still hidden. */
export function arrangeOpening({ expander, focused }: Opening): void {
  if (!expander.cut) return;
  prepareFocus(expander, expander.cut.links, focused);
  expander.entry.markup.arrangeOpening?.(expander, expander.cut.links);
}

/** The second half. */
export function showParts(set: Opening[]): void {
  for (const { expander } of set) render(expander, 'open');
  readThenWrite(set, ({ expander }) => {
    const { root, entry, cut } = expander;
    const finish = cut && entry.markup.planShown(expander, cut.links);
    const liftClip = planLifting(root, computedStyle(root));
    return () => {
      finish?.();
      liftClip?.();
    };
  });
}

export function open(set: Opening[]): void {
  for (const opening of set) attempt(() => arrangeOpening(opening));
  showParts(set);
}

/** When no effect needs them any longer, the parts that were hidden in place are the author's again. */
export function putBackParts(expander: Expander): void {
  putBackKinds(marksOf(expander), 'hidden', 'text');
}
