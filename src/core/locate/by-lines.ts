// The search for a cut by lines or height. With `initial-letter` the summary may be one line shorter than it could be,
// and in a `column-reverse` flex box the content opens upwards.
import { pathTo } from '../../dom/nodes';
import type { Limits } from '../options/limits';
import { beforeWord, outsideToken } from '../../text/boundaries';
import { hasVisibleText, visibleEnd } from '../../text/characters';
import { wordEnds } from '../../text/words';
import { type Box, boxesAround, isBlock, isInColumn, readBox } from './boxes';
import { beforeEllipsis, type Cut, cutAt, earlier, summaryEnd } from './cut';
import { cutAfterFirst, type FirstLine, readFirstLine, showsTooLittle } from './first-line';
import { type Content, type Flow, readFlow, seenEnd } from './flow';
import { pixels } from './frame';
import { endsLastLine, fitsWith, type Layout, lineBoxOf, linkRects, measure, upToDate } from './layout';
import { beforeLeaders } from './leaders';
import { isInLongToken } from './long-token';
import { reach } from './reach';
import { linesWith, type Rect, totalWidth } from './rects';
import { findLastFitting, type Trials, type Verdict } from './search';
import type { Steps } from './steps';

/** How much text is read first. Each further reading is four times as long. */
const FIRST_BUDGET = 600;

interface Fitting {
  limits: Limits;
  /** The cut of the other limits, which this one may not pass. */
  latest: Cut | undefined;
  trials: Trials;
  /** Only its prefix has to fit. */
  isLinkExempt?: boolean;
}

/** Finds the last cut, no later than `latest`, with which the content and its link keep to the limits. */
export function* cutByLines(content: Content, fitting: Fitting): Steps<Cut | undefined> {
  const { limits, latest, trials } = fitting;
  const layout = yield* measureStart(content, limits, trials);
  const { flow, overflows } = layout;
  if (!layout.frame.width || !(overflows || latest?.end)) return latest;

  const end = yield* findEnd(layout, fitting);
  if (end === latest?.end) return latest;
  if (!fitting.isLinkExempt && !hasVisibleText(flow.text.slice(0, end))) {
    yield* trials.showWhole();
    const first = readFirstLine(flow);
    if (showsTooLittle(flow, first, end, limits)) return yield* cutInFirstLine(content, fitting, first);
  }
  const { layoutWidow } = content.settings;
  return wordEnds(flow.text.slice(end), layoutWidow, true).length < layoutWidow ? latest : cutAt(flow, end);
}

/** Goes beyond the limits as far as the end of the first line, and puts the link after that line if it has to. */
function* cutInFirstLine(content: Content, fitting: Fitting, { start, number }: FirstLine): Steps<Cut | undefined> {
  const limits = { lines: number, height: Infinity };
  if (number > fitting.limits.lines) return yield* cutByLines(content, { ...fitting, limits });
  const cut = yield* cutByLines(content, { ...fitting, limits, isLinkExempt: true });
  if (!cut || cut.end > start) return cut;
  yield* fitting.trials.showWhole();
  return earlier(fitting.latest, cutAfterFirst(content, start));
}

/** Measures ever more of the content, until it overflows or ends. With `trials`, the far part may be left hidden. */
export function* measureStart(content: Content, limits: Limits, trials?: Trials): Steps<Layout> {
  for (let budget = FIRST_BUDGET; ; budget *= 4) {
    const flow = readBeyond(content, budget);
    const isAll = flow.isComplete && flow.text.length < budget;
    const hidesRest = trials?.isLong && !isAll;
    // Blank lines at the end are not worth hiding a word for.
    const end = isAll ? seenEnd(flow) : hidesRest ? summaryEnd(flow, budget) : budget;
    if (hidesRest) yield* trials.show(cutAt(flow, end));
    const layout = measure(flow, end, limits);
    if (isAll) layout.overflows = !fitsWith(layout, [], limits);
    // A column takes in much more text once those beside it are hidden.
    const mayHoldMore = budget === FIRST_BUDGET && isInColumn(layout.lastBox);
    if (isAll || (layout.overflows && !mayHoldMore) || !layout.frame.width) return layout;
    if (hidesRest) yield* trials.showWhole();
  }
}

/** Reads past the budget until the flow has something to show, and enough words after the budget to apply `widow`. */
function readBeyond(content: Content, budget: number): Flow {
  const { layoutWidow } = content.settings;
  for (let length = budget + layoutWidow * 20; ; length *= 4) {
    const flow = readFlow(content, length);
    const hasEnoughWords = wordEnds(flow.text.slice(budget), layoutWidow, true).length === layoutWidow;
    if (flow.isComplete || (hasEnoughWords && visibleEnd(flow.text))) return flow;
  }
}

function* findEnd(layout: Layout, { limits, latest, trials, isLinkExempt }: Fitting): Steps<number> {
  const { flow, frame, lineCount } = layout;
  const { preserveWords, wordEnd } = flow.settings;
  const block = blockAround(layout);
  const width = (block.element.clientWidth - pixels(block.style, 'padding-left', 'padding-right')) * frame.scale;
  const likelyCut = (): Cut => cutAt(flow, summaryEnd(flow, reach(layout, lineCount, Infinity)));
  const linkWidth = (yield* trials.linkWidth(block, likelyCut)) * frame.scale;
  // Justified lines are stretched, so their widths say nothing.
  const isJustified = block.style.textAlign === 'justify';
  const room = isJustified ? Infinity : width + 1 - (isLinkExempt ? 0 : linkWidth);

  const reached = layout.overflows ? reach(upToDate(layout, limits), lineCount, room) : Infinity;
  const cutsToken = isInLongToken(flow, reached, width);
  // The estimate has to err late, so that the first cut that fits is the last that does. Among columns it would not.
  const estimate = isInColumn(layout.lastBox) ? Infinity : reached;
  const from = latest && latest.end <= estimate ? latest.end : Math.min(estimate, seenEnd(flow) - 1);
  let linesFilled = 0;
  let hasDroppedLine = false;

  function* judge(end: number): Steps<Verdict> {
    const cut = end === latest?.end ? latest : cutAt(flow, end);
    const span = yield* trials.show(cut);
    if (!isLinkExempt && endsLastLine(layout, span)) {
      linesFilled = lineCount;
      return { fits: true };
    }
    const trial = measure(flow, end, limits);
    const rects = linkRects(span, trial.frame);
    const link = isLinkExempt ? prefixOnLine(cut, rects) : rects;
    if (fitsWith(trial, link, limits)) {
      linesFilled = linesWith(trial.lines, link).length;
      return { fits: true };
    }
    // Our wrappers have changed the layout.
    if (trial.overflows) return { fits: false, retreatTo: reach(trial, trial.lineCount, room) };
    const lastLineWidth = totalWidth(trial.lines[trial.lineCount - 1] ?? []);
    // The link is on the last line, so a margin is in the way. Or it had room there, so it takes a line of its own.
    const isLineTooLow =
      trial.frame.limit < Infinity && linesWith(trial.lines, link).length === trial.lineCount && lastLineWidth < room;
    const takesOwnLine = !isLinkExempt && lastLineWidth + linkWidth < width - 4;
    if (!isLineTooLow && !takesOwnLine) return { fits: false };
    hasDroppedLine = true;
    return { fits: false, retreatTo: reach(trial, trial.lineCount - 1, isLineTooLow ? room : Infinity) };
  }

  const search = (floor: number, before: (offset: number) => number): Steps<number> => {
    const snap = (offset: number): number => (offset === latest?.end ? offset : endNear(flow, before(offset)));
    return findLastFitting({ from, floor, snap, judge });
  };
  if (!preserveWords) return yield* search(0, (offset) => offset);
  const end = yield* search(0, (offset) => Math.min(beforeWord(flow.text, offset + 1, wordEnd), offset));
  if (!layout.overflows || end === latest?.end || linesFilled >= lineCount || hasDroppedLine) return end;

  // No whole word reaches the last line. Part of one may.
  const linesOfWords = linesFilled;
  const finer = yield* search(end, (offset) => (cutsToken ? offset : outsideToken(flow.text, offset)));
  return linesFilled > linesOfWords ? finer : end;
}

/** Of a link's rectangles, the prefix's. After a heading, a table or the like it starts a new line, and so has none. */
function prefixOnLine({ flow, host, box }: Cut, link: Rect[]): Rect[] {
  const isOnLine = !!flow.settings.expandPrefix && host === boxesAround(box).find(isBlock)?.element;
  return isOnLine ? link.slice(0, 1) : [];
}

const endNear = (flow: Flow, offset: number): number =>
  beforeEllipsis(flow, beforeLeaders(flow, summaryEnd(flow, offset)));

/** The block that the last line is in. For an inline element it is outside. */
function blockAround({ lastBox }: Layout): Box {
  const box = lineBoxOf(lastBox);
  const outside = !box.element.clientWidth && pathTo(box.element).find((element) => element.clientWidth);
  return outside ? readBox(outside) : box;
}
