// The steps from content that is whole to content that is cut.
import type { CutRecord, Expander } from '../element/expander';
import { renderAroundParts } from '../element/render';
import type { Cut } from '../locate/cut';
import { contentOf } from '../locate/flow';
import { advanceInStep, stepByStep, type Steps } from '../locate/steps';
import { planLifting } from '../markup/clip';
import type { Applied, CutPlan, Write } from '../markup/markup';
import { followsLayout } from '../options/settings';
import { applyCut, join, linksFor, putBack } from './apply-cut';
import { findCut, findCutByContent, isLong, keepCut } from './find-cut';
import { PageTrials } from './trials';

/**
 * `fresh` starts from the author's content, and calls `onSlice`. `again` finds the cut within the markup that is there.
 * `same` makes the earlier cut once more, without measuring.
 */
export type Depth = 'fresh' | 'again' | 'same';

export interface Job {
  expander: Expander;
  depth: Depth;
  earlier?: CutRecord;
  focused: HTMLElement | null;
  /** Each step adds what the next ones need. */
  cut?: Cut;
  plan?: CutPlan;
  liftClip?: Write;
  /** A trial may have made this very cut already. */
  applied?: Applied;
}

export const needsSearch = ({ expander, depth }: Job): boolean => depth !== 'same' && followsLayout(expander.settings);

export function cutWhole(jobs: Job[]): void {
  const linkWidths = new Map<string, number>();
  stepByStep(
    jobs.filter((job) => !needsSearch(job)),
    find,
    ...MAKING,
  );
  const searching = jobs.filter(needsSearch);
  advanceInStep(searching.map((job) => search(job, new PageTrials(job.expander, linkWidths))));
  stepByStep(searching, ...MAKING);
}

function find(job: Job): void {
  const { expander, depth, earlier } = job;
  job.cut = findCutByContent(expander, contentOf(expander), depth === 'same' ? earlier : undefined);
  if (depth !== 'same') expander.size = undefined;
}

function* search(job: Job, trials: PageTrials): Steps<void> {
  const { expander, depth } = job;
  trials.isLong = (depth === 'again' && expander.size?.isLong) || isLong(expander);
  let cut = (job.earlier && keepCut(expander, job.earlier)) ?? (yield* findCut(expander, trials));
  if (!cut && trials.isLong) {
    // All that was shown fits, so the rest has to be shown too.
    trials.isLong = false;
    yield* trials.write(() => putBack(expander));
    cut = yield* findCut(expander, trials);
  }
  expander.size = { wholeWidth: trials.wholeWidth, isLong: trials.isLong };
  const isShown = cut && cut.end === expander.cut?.end && cut.items?.hidden.length === expander.cut.hiddenItems;
  job.cut = cut;
  job.applied = isShown ? trials.applied : undefined;
  // Removes the probe.
  yield* trials.write(() => {});
}

const MAKING = [planCut, makeLinks, makeCut, renderCut];

function planCut(job: Job): void {
  const { expander, cut, applied } = job;
  if (!cut) return;
  if (!applied) job.plan = expander.entry.markup.planCut(expander, cut);
  job.liftClip = planLifting(expander.root, cut.flow.box.style);
}

function makeLinks({ expander, cut, applied }: Job): void {
  if (applied) return;
  join(expander, cut && expander.size?.isLong);
  if (cut) linksFor(expander, () => cut);
}

function makeCut(job: Job): void {
  if (job.plan) job.applied = applyCut(job.expander, job.cut!, job.plan);
}

function renderCut({ expander, applied, liftClip }: Job): void {
  if (!applied) return;
  applied.finish?.();
  liftClip?.();
  renderAroundParts(expander, applied.details, true);
}
