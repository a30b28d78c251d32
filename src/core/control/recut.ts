import { attempt } from '../../dom/errors';
import { focusedIn } from '../../dom/focus';
import type { Cut } from '../locate/cut';
import { runInStep, type Steps } from '../locate/steps';
import { clipsItself, liftClip } from '../markup/clip';
import { followsLayout } from '../options/settings';
import { applyCut, join, removeLinks, restore, useSettings } from './applying';
import type { Expander } from './expander';
import { keepFocus } from './focus';
import { contentOf, locate } from './locating';
import { open, releaseParts } from './opening';
import { isLive } from './registry';
import { render } from './render';
import { recordSizes } from './sizes';
import { PageTrials } from './trials';

/**
 * `fresh` starts from the author's content, and has the cut reviewed. `again` finds the cut within the markup that is
 * there. `same` makes the latest cut once more, in content that has not changed.
 */
export type Depth = 'fresh' | 'again' | 'same';

/** Cuts each element anew and leaves it shut, unless it is expanded. Every step is taken for the whole set. */
export function recut(set: Expander[], depthOf: (expander: Expander) => Depth): void {
  const depths = new Map(set.map((expander) => [expander, depthOf(expander)]));
  const focused = new Map(set.map((expander) => [expander, focusedIn(expander.root)]));
  for (const expander of set)
    attempt(() => (depths.get(expander) === 'fresh' || !expander.isCut ? startOver : join)(expander));

  review(set.filter((expander) => depths.get(expander) === 'fresh' && wantsReview(expander)));
  // A review may have called any method.
  const pending = set.filter((expander) => isLive(expander) && !expander.isCut);
  const linkWidths = new Map<string, number>();
  runInStep(pending.map((expander) => cutOne(expander, new PageTrials(expander, linkWidths), depths.get(expander)!)));

  for (const expander of pending) {
    if (!expander.isCut) leaveUncut(expander);
    render(expander, 'shut');
  }
  const expanded = pending.filter(({ isCut, state }) => isCut && state === 'expanded');
  open(expanded, (expander) => focused.get(expander)!);
  expanded.forEach(releaseParts);
  recordSizes(pending.filter((expander) => depths.get(expander) !== 'same'));
  for (const [expander, element] of focused) {
    if (element && isLive(expander) && expander.state !== 'collapsing') keepFocus(expander, element);
  }
}

function startOver(expander: Expander): void {
  if (expander.links) restore(expander);
  useSettings(expander, expander.ownSettings);
}

export const wantsReview = (expander: Expander): boolean =>
  !expander.isInReview && !!expander.entry.reviewer?.isWanted(expander);

/** The cuts are found once for the review and once after it, since it may change any content. */
function review(set: Expander[]): void {
  const cuts = new Map<Expander, Cut>();
  const linkWidths = new Map<string, number>();
  runInStep(
    set.map(function* (expander): Steps<void> {
      const trials = new PageTrials(expander, linkWidths);
      const cut = yield* locate(expander, contentOf(expander), trials);
      yield* trials.write(() => restore(expander));
      if (cut) cuts.set(expander, cut);
    }),
  );
  for (const expander of set) {
    const cut = cuts.get(expander);
    if (!cut || !isLive(expander) || expander.isCut) continue;
    expander.isInReview = true;
    const settings = attempt(() =>
      expander.entry.reviewer!.review(expander, cut, () => isLive(expander) && !expander.isCut),
    );
    expander.isInReview = false;
    if (settings && !expander.isCut) useSettings(expander, settings);
  }
}

function* cutOne(expander: Expander, trials: PageTrials, depth: Depth): Steps<void> {
  const { root, entry, settings } = expander;
  const content = contentOf(expander);
  const cut = yield* locate(expander, content, trials, depth === 'same' ? expander.place : undefined);
  if (depth !== 'same') expander.size = followsLayout(settings) ? { wholeWidth: trials.wholeWidth } : undefined;
  if (!cut) return yield* trials.write(() => join(expander));

  const { shown } = trials;
  const isShown = shown?.cut.end === cut.end && shown.cut.items?.hidden.length === cut.items?.hidden.length;
  const plan = isShown ? shown.plan : entry.markup.planCut(expander, cut);
  const clips = clipsItself(root, content.box.style);
  expander.place = { end: cut.end, hiddenItems: cut.items?.hidden.length };
  yield* trials.write(() => {
    if (!isShown) applyCut(expander, cut, plan);
    plan.finish?.();
    if (clips) liftClip(root);
  });
}

export function leaveUncut(expander: Expander): void {
  restore(expander);
  removeLinks(expander);
  expander.uncutText = expander.root.textContent;
}
