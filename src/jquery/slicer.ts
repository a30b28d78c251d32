// When `onSlice` is called, and for which cut. The call itself is in `on-slice.ts`.
import { putBack } from '../core/cutting/apply-cut';
import { findCut } from '../core/cutting/find-cut';
import { PageTrials } from '../core/cutting/trials';
import type { Expander, Slicer } from '../core/element/expander';
import { isLive } from '../core/element/registry';
import type { Cut } from '../core/locate/cut';
import { advanceInStep, type Steps } from '../core/locate/steps';
import { isAdded } from '../core/marks/marks';
import type { Table } from '../core/options/table';
import { attempt } from '../dom/errors';
import { textNodesIn, withoutSpace } from '../dom/nodes';
import { callOnSlice } from './on-slice';

const authorsText = (root: Element): string =>
  textNodesIn(root, isAdded)
    .map(({ data }) => withoutSpace(data))
    .join('');

export const slicerFor = (table: Table): Slicer => ({
  isOutdated({ root, settings, size, slicedText }) {
    if (!settings.onSlice) return false;
    const isResized = size && root.getBoundingClientRect().width !== (size.wholeWidth || size.width);
    return isResized || slicedText !== authorsText(root);
  },
  callFor(all) {
    // `onSlice` may call any method, on any element.
    const set = all.filter(({ settings, isSlicing }) => settings.onSlice && !isSlicing);
    const cuts = findCuts(set);
    for (const expander of set) callForOne(table, expander, cuts.get(expander));
  },
});

/** Leaves the content whole. */
function findCuts(set: Expander[]): Map<Expander, Cut | undefined> {
  const cuts = new Map<Expander, Cut | undefined>();
  const linkWidths = new Map<string, number>();
  function* find(expander: Expander): Steps<void> {
    const trials = new PageTrials(expander, linkWidths);
    cuts.set(expander, yield* findCut(expander, trials));
    yield* trials.write(() => putBack(expander));
  }
  advanceInStep(set.map(find));
  return cuts;
}

function callForOne(table: Table, expander: Expander, cut: Cut | undefined): void {
  const isWaiting = (): boolean => isLive(expander) && !expander.cut;
  if (!cut || !isWaiting()) return;
  expander.isSlicing = true;
  const settings = attempt(() => callOnSlice(table, expander, cut, isWaiting));
  expander.isSlicing = false;
  if (!settings) return;
  expander.slicedText = authorsText(expander.root);
  if (isWaiting()) expander.settings = settings;
}
