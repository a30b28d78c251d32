import { computedStyle } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { focusedIn } from '../../dom/focus';
import { wantsReview, type Expander } from '../element/expander';
import { keepFocus } from '../element/focus';
import { isLive } from '../element/registry';
import { render } from '../element/render';
import { attachTrigger, hasLostTrigger } from '../element/triggers';
import { hidesByClip, liftClip } from '../markup/clip';
import { followsLayout } from '../options/settings';
import { join, removeLinks, restore, useSettings } from './apply-cut';
import { createJob, cutBySearch, cutWithoutSearch, type Depth, type Job } from './cutting';
import { planOpening, releaseParts, showParts } from './open';
import { readThenWrite } from './phases';
import { recordSize } from './sizes';

/** Cuts each element anew and leaves it shut, unless it is expanded. Every step is taken for the whole set. */
export function recut(set: Expander[], depthOf: (expander: Expander) => Depth): void {
  if (!set.length) return;
  const focused = new Map<Expander, HTMLElement>();
  const jobs = set.map((expander) => {
    const element = focusedIn(expander.root);
    if (element) focused.set(expander, element);
    return createJob(expander, depthOf(expander));
  });
  const toReview = jobs.filter(makeWhole).map(({ expander }) => expander);
  toReview[0]?.entry.reviewer!.review(toReview);

  const searching: Job[] = [];
  const others: Job[] = [];
  jobs.forEach((job) => {
    const { expander, depth } = job;
    // A review may have called any method.
    if (!isLive(expander) || expander.isCut) return;
    (depth !== 'same' && followsLayout(expander.settings) ? searching : others).push(job);
  });
  cutWithoutSearch(others);
  if (searching.length) cutBySearch(searching);

  const uncut: Expander[] = [];
  const expanded: Expander[] = [];
  searching.concat(others).forEach(({ expander }) => {
    if (!expander.isCut) uncut.push(expander);
    else if (expander.state === 'expanded') expanded.push(expander);
  });
  if (uncut.length) leaveUncut(uncut);
  if (expanded.length) reopen(expanded, focused);
  searching.forEach(({ expander }) => recordSize(expander));
  for (const [expander, element] of focused) {
    if (isLive(expander) && expander.state !== 'collapsing') keepFocus(expander, element);
  }
}

/** Returns whether the next cut is to be reviewed. */
function makeWhole({ expander, depth }: Job): boolean {
  if (depth !== 'fresh' && expander.isCut) attempt(() => join(expander, expander.size?.isLong));
  else if (expander.links) attempt(() => startOver(expander));
  else expander.settings = expander.ownSettings;
  return depth === 'fresh' && wantsReview(expander);
}

function startOver(expander: Expander): void {
  restore(expander);
  useSettings(expander, expander.ownSettings);
  if (hasLostTrigger(expander)) attachTrigger(expander);
}

function leaveUncut(set: Expander[]): void {
  for (const expander of set) {
    if (expander.links || wantsReview(expander)) restore(expander);
    removeLinks(expander);
    render(expander);
    expander.uncutText = expander.root.textContent;
  }
  // With no link, what the page's clip hides could never be read.
  readThenWrite(set, ({ root }) => (hidesByClip(root, computedStyle(root)) ? () => liftClip(root) : undefined));
}

function reopen(set: Expander[], focused: Map<Expander, HTMLElement>): void {
  readThenWrite(set, (expander) => planOpening(expander, focused.get(expander) ?? null));
  showParts(set);
  set.forEach(releaseParts);
}
