// The way from any content to content that is cut. Every step is taken for the whole set.
import { computedStyle } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { announce } from '../../dom/events';
import { focusedIn } from '../../dom/focus';
import { keepingInPlace } from '../../dom/scrolling';
import { unflatten } from '../../dom/unflatten';
import type { Expander } from '../element/expander';
import { keepFocus } from '../element/focus';
import { leftoversIn, putBackLeftovers } from '../element/leftovers';
import { isLive } from '../element/registry';
import { render } from '../element/render';
import { attachTrigger, hasLostTrigger, listingIdsOnce } from '../element/triggers';
import { readThenWrite } from '../locate/steps';
import { planUncovering } from '../markup/clip';
import { hasMarkup, join, putBack, removeLinks } from './apply-cut';
import { releaseColumns } from './columns';
import { cutWhole, type Depth, type Job, needsSearch } from './cut-whole';
import { open, putBackParts } from './open';
import { recordSize } from './sizes';

/** Cuts each element anew and leaves it closed, unless it is expanded. `anchor` stays where it is on the screen. */
export function recut(set: Expander[], depthOf: (expander: Expander) => Depth, anchor?: HTMLElement): void {
  if (!set.length) return;
  keepingInPlace(anchor, () => recutQuietly(set, depthOf));
  set.forEach(announceCut);
}

function recutQuietly(set: Expander[], depthOf: (expander: Expander) => Depth): void {
  const all = set.map((expander): Job => ({
    expander,
    depth: depthOf(expander),
    earlier: expander.cut ?? expander.lastCut,
    focused: focusedIn(expander.root) ?? expander.lastFocused ?? null,
  }));
  for (const job of all) attempt(() => makeWhole(job));
  const pins = unflatten(all.filter(needsSearch).map(({ expander }) => expander.root));
  const jobs = listingIdsOnce(() => cutAnew(all));
  for (const { expander, depth } of jobs) if (depth !== 'same') recordSize(expander);
  for (const animation of pins) animation.cancel();
  for (const { expander, focused } of all) {
    if (focused && isLive(expander) && expander.state !== 'collapsing') keepFocus(expander, focused);
  }
}

/** Takes content that is whole. Returns the jobs that were done. */
function cutAnew(all: Job[]): Job[] {
  const { entry } = all[0].expander;
  entry.slicer?.callFor(expandersOf(all.filter(({ depth }) => depth === 'fresh')));

  // `onSlice` may have called any method.
  const jobs = all.filter(({ expander }) => isLive(expander) && !expander.cut);
  cutWhole(jobs);

  leaveUncut(expandersOf(jobs).filter(({ cut }) => !cut));
  const expanded = jobs.filter(({ expander }) => expander.cut && expander.state === 'expanded');
  open(expanded);
  for (const { expander } of expanded) putBackParts(expander);
  entry.afterCut?.(expandersOf(all));
  return jobs;
}

const expandersOf = (jobs: Job[]): Expander[] => jobs.map(({ expander }) => expander);

/** Tells the page if the element has become cut, or no longer needs to be. */
export function announceCut(expander: Expander): void {
  const news = expander.cut ? 'cut' : 'uncut';
  if (!isLive(expander) || expander.announced === news) return;
  expander.announced = news;
  announce(expander.root, news, false);
}

function makeWhole({ expander, depth }: Job): void {
  expander.uncutText = undefined;
  expander.lastFocused = null;
  expander.lastCut = undefined;
  if (depth !== 'fresh' && expander.cut) return join(expander, expander.size?.isLong);
  if (hasMarkup(expander)) putBack(expander);
  putBackLeftovers(expander.root, leftoversIn(expander), expander.entry.markup);
  expander.settings = expander.ownSettings;
  if (hasLostTrigger(expander)) attachTrigger(expander);
}

function leaveUncut(set: Expander[]): void {
  for (const expander of set) {
    if (hasMarkup(expander) || expander.settings.onSlice) putBack(expander);
    removeLinks(expander);
    releaseColumns(expander);
    render(expander);
    expander.uncutText = expander.root.textContent;
  }
  // With no link, what the page's clip hides could never be read.
  readThenWrite(set, ({ root }) => planUncovering(root, computedStyle(root)));
}
