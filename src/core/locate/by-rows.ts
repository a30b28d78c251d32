import { childrenOf } from '../../dom/built-ins';
import { childNodesOf, isText } from '../../dom/nodes';
import type { Limits } from '../options/limits';
import { type Box, isPositioned, readBox } from './boxes';
import { cutAfterItems, itemsOf, splitItems } from './by-items';
import { type Cut, earlier } from './cut';
import type { Content } from './flow';
import { readFrame } from './frame';
import { clientRects, type Rect } from './rects';
import { findLastFitting, type Trials, type Verdict } from './search';
import type { Steps } from './steps';

/** Whether the children stand in rows. A grid of one column is also a common way to space paragraphs. */
export function hasRows({ element, style, display }: Box): boolean {
  const wraps = display.endsWith('flex') && style.flexWrap !== 'nowrap' && style.flexDirection.startsWith('row');
  if (!wraps && !display.endsWith('grid')) return false;
  const hasOwnText = childNodesOf(element).some((node) => isText(node) && node.data.trim());
  const isProse = !wraps && !style.gridTemplateColumns.includes(' ') && !!element.querySelector('p');
  return !hasOwnText && !isProse && childrenOf(element).length > 1;
}

const itemsInRows = ({ element }: Box): HTMLElement[] =>
  itemsOf(element).filter((item) => !isPositioned(readBox(item)));

/** How many of the elements, from the first, are within the limits. */
function countFitting(box: Box, elements: HTMLElement[], limits: Limits): number {
  const frame = readFrame(box, limits);
  let rows = 0;
  let row: Rect[] = [];
  const beyond = elements.findIndex((element) => {
    const [rect] = frame.unfold(clientRects(element));
    if (!rect) return false;
    if (row.every((other) => rect.top > other.bottom - 1 || rect.bottom < other.top + 1)) [rows, row] = [rows + 1, []];
    row.push(rect);
    return rows > limits.lines || rect.bottom > frame.limit + 0.1;
  });
  return beyond < 0 || !frame.width ? elements.length : beyond;
}

export function rowsOverflow(box: Box, limits: Limits): boolean {
  const items = itemsInRows(box);
  return countFitting(box, items, limits) < items.length;
}

/** Finds the last cut between children that leaves room for the link in the last row. The first is always shown. */
export function* cutByRows(
  content: Content,
  limits: Limits,
  latest: Cut | undefined,
  trials: Trials,
): Steps<Cut | undefined> {
  const { box } = content;
  const items = itemsInRows(box);
  const byOtherLimit = latest?.items?.shown.length ?? Infinity;
  const from = Math.min(countFitting(box, items, limits), byOtherLimit);
  if (from === items.length || items.length < 2 || byOtherLimit < 1) return latest;

  // While a trial hides items the text cannot be read again, and a trial needs only the items.
  const anyCut = cutAfterItems(content, items, 1)!;
  function* judge(count: number): Steps<Verdict> {
    const link = yield* trials.show({ ...anyCut, items: splitItems(items, count) });
    return { fits: countFitting(box, [...items.slice(0, count), link.parentElement!], limits) > count };
  }
  const count = yield* findLastFitting({ from, floor: 1, snap: (place) => place, judge });
  yield* trials.showWhole();
  return earlier(cutAfterItems(content, items, count), latest);
}
