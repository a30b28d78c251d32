// When `onSlice` is called, and for which cut. The call itself is in `on-slice.ts`.
import { putBack } from '../core/cutting/apply-cut';
import { findCut } from '../core/cutting/find-cut';
import { sizes } from '../core/cutting/sizes';
import { PageTrials } from '../core/cutting/trials';
import type { Slicer } from '../core/element/entry';
import type { Expander } from '../core/element/expander';
import { isLive } from '../core/element/registry';
import type { Cut } from '../core/locate/cut';
import { runInStep, type Steps } from '../core/locate/steps';
import { isAdded } from '../core/marks/marks';
import type { Table } from '../core/options/table';
import { attempt } from '../dom/errors';
import { textNodesIn, withoutSpace } from '../dom/nodes';
import { callOnSlice } from './on-slice';

/** Each element's text when `onSlice` had run. */
const slicedTexts = new WeakMap<Element, string>();
/** Those whose `onSlice` is running. It may call any method, on any element. */
const slicing = new Set<Expander>();

const authorsText = (root: Element): string =>
  textNodesIn(root, isAdded)
    .map(({ data }) => withoutSpace(data))
    .join('');

export const slicerFor = (table: Table): Slicer => ({
  isOutdated(expander: Expander) {
    const { root, settings } = expander;
    if (!settings.onSlice) return false;
    const size = sizes.get(expander);
    const isResized = size && root.getBoundingClientRect().width !== (size.wholeWidth || size.width);
    return isResized || slicedTexts.get(root) !== authorsText(root);
  },
  callFor(all: Expander[]) {
    const set = all.filter((expander) => expander.settings.onSlice && !slicing.has(expander));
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
  runInStep(set.map(find));
  return cuts;
}

function callForOne(table: Table, expander: Expander, cut: Cut | undefined): void {
  const isWaiting = (): boolean => isLive(expander) && !expander.cut;
  if (!cut || !isWaiting()) return;
  slicing.add(expander);
  const settings = attempt(() => callOnSlice(table, expander, cut, isWaiting));
  slicing.delete(expander);
  if (!settings) return;
  slicedTexts.set(expander.root, authorsText(expander.root));
  if (isWaiting()) expander.settings = settings;
}
