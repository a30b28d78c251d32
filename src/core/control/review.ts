import { attempt } from '../../dom/errors';
import type { Cut } from '../locate/cut';
import { runInStep, type Steps } from '../locate/steps';
import { restore, useSettings } from './applying';
import type { Expander } from './expander';
import { contentOf, locate } from './locating';
import { isLive } from './registry';
import { PageTrials } from './trials';

export const wantsReview = (expander: Expander): boolean =>
  !expander.isInReview && !!expander.entry.reviewer?.isWanted(expander);

/** Shows each cut to the reviewer, and leaves the content whole. It may change any content, so cuts are found again. */
export function review(set: Expander[]): void {
  if (!set.length) return;
  const cuts = new Map<Expander, Cut | undefined>();
  const linkWidths = new Map<string, number>();
  function* find(expander: Expander): Steps<void> {
    const trials = new PageTrials(expander, linkWidths);
    cuts.set(expander, yield* locate(expander, contentOf(expander), trials));
    yield* trials.write(() => restore(expander));
  }
  runInStep(set.map(find));

  for (const expander of set) {
    const cut = cuts.get(expander);
    // A review may call any method, on any element.
    const isWaiting = (): boolean => isLive(expander) && !expander.isCut;
    if (!cut || !isWaiting()) continue;
    expander.isInReview = true;
    const settings = attempt(() => expander.entry.reviewer!.review(expander, cut, isWaiting));
    expander.isInReview = false;
    if (settings && isWaiting()) useSettings(expander, settings);
  }
}
