// The steps from content that is whole to content that is cut.
import type { Expander } from '../element/expander';
import { renderAroundParts } from '../element/render';
import type { Cut } from '../locate/cut';
import { contentOf, type Content } from '../locate/flow';
import { runInStep, type Steps } from '../locate/steps';
import { clipsItself, liftClip } from '../markup/clip';
import type { Applied, CutPlan } from '../markup/markup';
import { applyCut, join, linksFor, restore } from './apply-cut';
import { isLong, locate, locateByContent } from './find-cut';
import { stepByStep } from './phases';
import { PageTrials } from './trials';

/**
 * `fresh` starts from the author's content, and has the cut reviewed. `again` finds the cut within the markup that is
 * there. `same` makes the latest cut once more, without measuring.
 */
export type Depth = 'fresh' | 'again' | 'same';

/** Each step adds what the next ones need. */
export interface Job {
  expander: Expander;
  depth: Depth;
  content?: Content;
  cut?: Cut;
  plan?: CutPlan;
  clips?: boolean;
  /** A trial may have made this very cut already. */
  applied?: Applied;
}

/** All fields are there from the start, since adding them later is slow. */
export const createJob = (expander: Expander, depth: Depth): Job => ({
  expander,
  depth,
  content: undefined,
  cut: undefined,
  plan: undefined,
  clips: false,
  applied: undefined,
});

export function cutWithoutSearch(jobs: Job[]): void {
  stepByStep(jobs, readContent, findCut, planCut, makeLinks, makeCut, renderCut);
}

export function cutBySearch(jobs: Job[]): void {
  const linkWidths = new Map<string, number>();
  runInStep(jobs.map((job) => search(job, linkWidths)));
  stepByStep(jobs, planCut, makeLinks, makeCut, renderCut);
}

function readContent(job: Job): void {
  job.content = contentOf(job.expander);
}

function findCut(job: Job): void {
  const { expander, depth } = job;
  job.cut = locateByContent(expander, job.content!, depth === 'same' ? expander.place : undefined);
  if (depth !== 'same') expander.size = undefined;
}

function* search(job: Job, linkWidths: Map<string, number>): Steps<void> {
  const { expander, depth } = job;
  const content = contentOf(expander);
  const wasLong = depth === 'again' && !!expander.size?.isLong;
  const trials = new PageTrials(expander, linkWidths, wasLong || isLong(expander, content));
  let cut = yield* locate(expander, content, trials);
  if (!cut && trials.isLong) {
    // All that was shown fits, so the rest has to be shown too.
    trials.isLong = false;
    trials.shown = undefined;
    yield* trials.write(() => restore(expander));
    cut = yield* locate(expander, contentOf(expander), trials);
  }
  expander.size = { wholeWidth: trials.wholeWidth, isLong: trials.isLong };
  job.cut = cut;
  job.applied = cut && trials.showing(cut);
  yield* trials.removeProbe();
}

function planCut(job: Job): void {
  const { expander, cut } = job;
  if (!cut) return;
  if (!job.applied) job.plan = expander.entry.markup.planCut(expander, cut);
  job.clips = clipsItself(expander.root, cut.flow.box.style);
  expander.place = { end: cut.end, hiddenItems: cut.items?.hidden.length };
}

function makeLinks({ expander, cut, applied }: Job): void {
  if (applied) return;
  join(expander, !!cut && expander.size?.isLong);
  if (cut) linksFor(expander, cut);
}

function makeCut(job: Job): void {
  if (job.plan) job.applied = applyCut(job.expander, job.plan);
}

function renderCut({ expander, applied, clips }: Job): void {
  if (!applied) return;
  applied.finish?.();
  if (clips) liftClip(expander.root);
  renderAroundParts(expander, applied.details, true);
}
