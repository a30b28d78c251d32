import { computedStyle } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { focusedIn } from '../../dom/focus';
import type { Cut } from '../locate/cut';
import { runInStep, type Steps } from '../locate/steps';
import { clipsItself, hidesByClip, liftClip } from '../markup/clip';
import type { Applied, Write } from '../markup/markup';
import { followsLayout } from '../options/settings';
import { applyCut, join, removeLinks, restore, useSettings } from './applying';
import type { Expander } from './expander';
import { keepFocus } from './focus';
import { contentOf, isLong, locate, locateByContent } from './locating';
import { planOpening, releaseParts, showParts } from './opening';
import { readThenWrite } from './phases';
import { isLive } from './registry';
import { render, renderAroundParts } from './render';
import { review, wantsReview } from './review';
import { recordSizes } from './sizes';
import { PageTrials } from './trials';
import { attachTrigger, hasLostTrigger } from './triggers';

/**
 * `fresh` starts from the author's content, and has the cut reviewed. `again` finds the cut within the markup that is
 * there. `same` makes the latest cut once more, without measuring.
 */
export type Depth = 'fresh' | 'again' | 'same';

interface Job {
  expander: Expander;
  depth: Depth;
  focused: HTMLElement | null;
}

/** Cuts each element anew and leaves it shut, unless it is expanded. Every step is taken for the whole set. */
export function recut(set: Expander[], depthOf: (expander: Expander) => Depth): void {
  const jobs = set.map((expander): Job => ({ expander, depth: depthOf(expander), focused: focusedIn(expander.root) }));
  const toReview: Expander[] = [];
  for (const { expander, depth } of jobs) {
    if (depth !== 'fresh' && expander.isCut) attempt(() => join(expander, expander.size?.isLong));
    else if (expander.links) attempt(() => startOver(expander));
    else expander.settings = expander.ownSettings;
    if (depth === 'fresh' && wantsReview(expander)) toReview.push(expander);
  }
  review(toReview);

  const searching: Job[] = [];
  const others: Job[] = [];
  for (const job of jobs) {
    const { expander, depth } = job;
    // A review may have called any method.
    if (!isLive(expander) || expander.isCut) continue;
    (depth !== 'same' && followsLayout(expander.settings) ? searching : others).push(job);
  }
  readThenWrite(others, planWithoutSearch);
  const linkWidths = new Map<string, number>();
  runInStep(searching.map((job) => searchAndCut(job, linkWidths)));

  const done = searching.concat(others);
  leaveUncut(done.filter(({ expander }) => !expander.isCut).map(({ expander }) => expander));
  reopen(done.filter(({ expander }) => expander.isCut && expander.state === 'expanded'));
  recordSizes(searching.map(({ expander }) => expander));
  for (const { expander, focused } of jobs) {
    if (focused && isLive(expander) && expander.state !== 'collapsing') keepFocus(expander, focused);
  }
}

function startOver(expander: Expander): void {
  restore(expander);
  useSettings(expander, expander.ownSettings);
  if (hasLostTrigger(expander)) attachTrigger(expander);
}

function planWithoutSearch({ expander, depth }: Job): Write | undefined {
  const content = contentOf(expander);
  const cut = locateByContent(expander, content, depth === 'same' ? expander.place : undefined);
  if (depth !== 'same') expander.size = undefined;
  return cut && planFinalCut(expander, cut);
}

function* searchAndCut({ expander, depth }: Job, linkWidths: Map<string, number>): Steps<void> {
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
  yield* trials.write(cut ? planFinalCut(expander, cut, trials.showing(cut)) : () => join(expander));
}

/** `tried` is there if a trial has made this very cut already. */
function planFinalCut(expander: Expander, cut: Cut, tried?: Applied): Write {
  const { root, entry } = expander;
  const plan = tried ? undefined : entry.markup.planCut(expander, cut);
  const clips = clipsItself(root, cut.flow.box.style);
  expander.place = { end: cut.end, hiddenItems: cut.items?.hidden.length };
  return () => {
    const { details, finish } = tried ?? applyCut(expander, cut, plan!, expander.size?.isLong);
    finish?.();
    if (clips) liftClip(root);
    renderAroundParts(expander, details, true);
  };
}

function leaveUncut(set: Expander[]): void {
  if (!set.length) return;
  for (const expander of set) {
    if (expander.links || wantsReview(expander)) restore(expander);
    removeLinks(expander);
    render(expander);
    expander.uncutText = expander.root.textContent;
  }
  // With no link, what the page's clip hides could never be read.
  readThenWrite(set, ({ root }) => (hidesByClip(root, computedStyle(root)) ? () => liftClip(root) : undefined));
}

function reopen(jobs: Job[]): void {
  if (!jobs.length) return;
  readThenWrite(jobs, ({ expander, focused }) => planOpening(expander, focused));
  const set = jobs.map(({ expander }) => expander);
  showParts(set);
  set.forEach(releaseParts);
}
