import { type Limits, ONE_LINE } from '../options/limits';
import { type Box, isPositioned, readBox } from './boxes';
import { cutAfterItems } from './by-items';
import { type Cut, earlier } from './cut';
import type { Content } from './flow';
import { readFrame } from './frame';
import { beforeTerms, countWorthReading, itemsOf, keepingTerms } from './items';
import { clientRects, type Rect } from './rects';
import { findLastFitting, type Trials, type Verdict } from './search';
import type { Steps } from './steps';

const itemsInRows = ({ element }: Box): HTMLElement[] =>
  itemsOf(element).filter((item) => !isPositioned(readBox(item)));

/** How many of the elements, from the first, are within the limits, and where the last row that was reached starts. */
function measureRows(box: Box, elements: HTMLElement[], limits: Limits): { fitting: number; rowStart: number } {
  const frame = readFrame(box, limits);
  let rows = 0;
  let row: Rect[] = [];
  let rowStart = 0;
  const beyond = elements.findIndex((element, index) => {
    const [rect] = frame.unfold(clientRects(element));
    if (!rect) return false;
    if (row.every((other) => rect.top > other.bottom - 1 || rect.bottom < other.top + 1))
      [rows, row, rowStart] = [rows + 1, [], index];
    row.push(rect);
    return rows > limits.lines || rect.bottom > frame.limit + 0.1;
  });
  return { fitting: beyond < 0 || !frame.width ? elements.length : beyond, rowStart };
}

/** A first row that is too tall is shown all the same. */
const countToShow = (box: Box, items: HTMLElement[], limits: Limits): number =>
  keepingTerms(items, measureRows(box, items, limits).fitting || measureRows(box, items, ONE_LINE).fitting);

export function rowsOverflow(box: Box, limits: Limits): boolean {
  const items = itemsInRows(box);
  return countToShow(box, items, limits) < countWorthReading(items);
}

/** Cuts after the last row within the limits. Items of that row give way to the link, if it then fits there. */
export function* cutByRows(
  content: Content,
  limits: Limits,
  latest: Cut | undefined,
  trials: Trials,
): Steps<Cut | undefined> {
  const { box } = content;
  const items = itemsInRows(box);
  const from = Math.min(countToShow(box, items, limits), latest?.items?.shown.length ?? Infinity);
  const withWholeRows = from ? cutAfterItems(content, items, from) : undefined;
  if (!withWholeRows || !trials.hasLink) return earlier(withWholeRows, latest);
  const { rowStart } = measureRows(box, items.slice(0, from), limits);

  function* judge(count: number): Steps<Verdict> {
    // While a trial hides items the text cannot be read again, and a trial needs only the items.
    const split = { ...withWholeRows!.items!, shown: items.slice(0, count), hidden: items.slice(count) };
    const link = yield* trials.show({ ...withWholeRows!, items: split });
    const holder = link.parentElement!;
    // It could never share their row, as in Bootstrap's grid.
    const takesRowOfSeveral =
      from - count > 1 && holder.offsetWidth > box.element.clientWidth * 0.9 && count === rowStart;
    return { fits: !takesRowOfSeveral && measureRows(box, [...split.shown, holder], limits).fitting > count };
  }
  const floor = Math.max(rowStart - 1, 0);
  const count = yield* findLastFitting({ from, floor, snap: (place) => beforeTerms(items, place), judge });
  yield* trials.showWhole();
  return earlier(cutAfterItems(content, items, count > floor ? count : from), latest);
}
