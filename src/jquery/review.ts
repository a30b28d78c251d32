// When `onSlice` is called, and for which cut. The call itself is in `on-slice.ts`.
import { restore, useSettings } from '../core/cutting/apply-cut';
import { locate } from '../core/cutting/find-cut';
import { PageTrials } from '../core/cutting/trials';
import type { Expander, Reviewer } from '../core/element/expander';
import { isLive } from '../core/element/registry';
import type { Cut } from '../core/locate/cut';
import { contentOf } from '../core/locate/flow';
import { runInStep, type Steps } from '../core/locate/steps';
import { isAdded } from '../core/marks/marks';
import type { Table } from '../core/options/table';
import { attempt } from '../dom/errors';
import { textNodesIn } from '../dom/nodes';
import { callOnSlice } from './on-slice';
import { pluginSettings } from './options';

/** Each element's text when `onSlice` had run. */
const reviewed = new WeakMap<Element, string>();

const authorsText = (root: Element): string =>
  textNodesIn(root, isAdded)
    .map(({ data }) => data.replace(/\s/g, ''))
    .join('');

export const reviewerFor = (table: Table): Reviewer => ({
  isWanted: (expander) => !!pluginSettings(expander).onSlice && !expander.isInReview,
  isOutdated: ({ root }) => reviewed.get(root) !== authorsText(root),
  review(set) {
    const cuts = findCuts(set);
    for (const expander of set) if (cuts.has(expander)) reviewCut(table, expander, cuts.get(expander)!);
  },
});

/** Leaves the content whole. */
function findCuts(set: Expander[]): Map<Expander, Cut> {
  const cuts = new Map<Expander, Cut>();
  const linkWidths = new Map<string, number>();
  function* find(expander: Expander): Steps<void> {
    const trials = new PageTrials(expander, linkWidths);
    const cut = yield* locate(expander, contentOf(expander), trials);
    if (cut) cuts.set(expander, cut);
    yield* trials.write(() => restore(expander));
  }
  runInStep(set.map(find));
  return cuts;
}

function reviewCut(table: Table, expander: Expander, cut: Cut): void {
  // `onSlice` may call any method, on any element.
  const isWaiting = (): boolean => isLive(expander) && !expander.isCut;
  if (!isWaiting()) return;
  expander.isInReview = true;
  const settings = attempt(() => callOnSlice(table, expander, cut, isWaiting));
  expander.isInReview = false;
  if (!settings) return;
  reviewed.set(expander.root, authorsText(expander.root));
  if (isWaiting()) useSettings(expander, settings);
}
