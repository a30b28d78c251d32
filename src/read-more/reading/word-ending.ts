// An ending after a word: how much of the last line stays, and where the ellipsis and the button go.
import type { Row } from '../geometry/cut';
import { type Ending, inked, placeOf } from '../geometry/ending';
import { type Axis, heightOf, middleOf, ROUNDING, type Span, spanOf, spanOfAll, widthOf } from '../geometry/rect';
import { alignmentOf, isRtlAt } from './alignment';
import { type EndingTools, placeBelow } from './below';
import { baselineOf, readEllipsis } from './labels';
import { type FindLastWord, searchIn, type Shown } from './last-word';
import { insideOf, mainPieceOf } from './line-end';
import { blockOf, type ReadPiece } from './scope';
import { pixels } from './styles';
import { widthFor, wraps } from './wanted-width';

/** As shares of the letters' height: the space before the button, and how far a slanted letter may lean out. */
const GAP = 0.22;
const LEAN = 0.12;

interface Line {
  row: Row<ReadPiece>;
  /** All the rows that were read. */
  rows: Row<ReadPiece>[];
  bottom: number;
  /** Where the content is clipped, and how much is empty between the line and there. */
  height: number;
  blank: number;
}

/** Returns undefined if nothing at all would be left to read. */
export function endAfterWord(tools: EndingTools, { row, rows, bottom, height, blank }: Line): Ending | undefined {
  const { view, ruler, button, buttonWidth, hasCount } = tools;
  const linesAbove = rows.slice(0, rows.indexOf(row));
  const main = mainPieceOf(row);
  const { style } = blockOf(main);
  const block = insideOf(blockOf(main), ruler);
  const axis = { isRtl: isRtlAt(main), width: ruler.width };
  let ellipsis = button?.hasEllipsis ? undefined : readEllipsis(view, ruler);
  const letters = main.letters ?? ellipsis?.height ?? 0;
  const alignment = alignmentOf(style, axis.isRtl);

  let toButton = ellipsis ? ellipsis.width + letters * GAP : 0;
  const withButton = button?.isOursToPlace ? toButton + buttonWidth : (ellipsis?.width ?? 0);
  // A button stands below if it would cover the line above, fill this one, or leave an empty band under itself.
  const mayBeOnLine =
    !!button?.isOursToPlace &&
    button.height <= 1.5 * heightOf(main) + ROUNDING &&
    withButton <= axis.width &&
    blank < button.outerHeight - ROUNDING;

  const lineWidth = (): number => widthOf(block) - pixels(style.paddingLeft, style.paddingRight);
  const findLastWord = searchIn(row, axis, lineWidth, ruler);
  const room = {
    axis,
    span: spanOfAll(inked(row), axis),
    lengths: { both: mayBeOnLine ? withButton : undefined, ellipsis: ellipsis?.width ?? 0 },
    isStartAligned: alignment === Number(axis.isRtl),
    hasTextAbove: linesAbove.some((one) => inked(one).length),
  };
  // After a tag a count needs no ellipsis, which may leave room for one more tag.
  const bareLengths = { both: mayBeOnLine ? letters * GAP + buttonWidth : undefined, ellipsis: 0 };
  const bare = hasCount ? choose(findLastWord, { ...room, lengths: bareLengths }) : undefined;
  const choice = bare?.shown.endsInBox ? bare : choose(findLastWord, room);
  if (!choice) return;
  if (hasCount && choice.shown.endsInBox) [ellipsis, toButton] = [undefined, letters * GAP];

  const { shown, onLine } = choice;
  const body = ruler.boxOf(view.body);
  const baseline = baselineOf(middleOf(main), letters);
  // It starts at the line above, so that what rises out of this one, such as ruby, goes with its word.
  const top = Math.min(row.top, Math.max(linesAbove.at(-1)?.bottom ?? 0, block.top));
  const edge = shown.end + (shown.isSpaced ? letters * LEAN : 0);
  const ending: Ending = {
    height,
    line: { isRtl: shown.axis.isRtl, width: axis.width, top, bottom, edge, from: shown.start },
    ellipsis: ellipsis && onLine !== 'nothing' ? placeOf(ellipsis, shown.end, baseline, shown.axis, body) : undefined,
    button: onLine === 'both' ? placeOf(button!, shown.end + toButton, baseline, shown.axis, body) : undefined,
    heightBelow: 0,
    width: wraps(rows) ? 0 : widthFor(row, main, axis, spanOf(block, axis).start, withButton),
  };
  // Nothing is shown in the blank below the line, so it would be an empty band under the button.
  if (onLine === 'both') return { ...ending, height: height - blank };
  const lead = ellipsis && onLine === 'nothing' ? { ellipsis, length: toButton, isRtl: axis.isRtl } : undefined;
  return { ...ending, ...placeBelow(tools, { height, blank, alignment, lead }) };
}

interface Room {
  axis: Axis;
  /** Where the whole line is. */
  span: Span;
  /** How much of the line the labels need. `both` is missing if the button has to stand below. */
  lengths: { both?: number; ellipsis: number };
  isStartAligned: boolean;
  hasTextAbove: boolean;
}

/** Tries both labels on the line, then only the ellipsis, then neither, until some of the line's text can stay. */
function choose(
  findLastWord: FindLastWord,
  room: Room,
): { shown: Shown; onLine: 'both' | 'ellipsis' | 'nothing' } | undefined {
  const { axis, span, lengths, isStartAligned, hasTextAbove } = room;
  // A short centred or right-aligned line lacks room only because of its alignment, so it keeps all its words.
  const isKept = !isStartAligned && span.end - span.start + (lengths.both ?? lengths.ellipsis) <= axis.width;
  for (const onLine of ['both', 'ellipsis', 'nothing'] as const) {
    const length = onLine === 'nothing' ? -ROUNDING : lengths[onLine];
    if (length === undefined) continue;
    const limit = axis.width - length + 0.05;
    if (isKept && span.end > limit && onLine !== 'nothing') continue;
    // A line may have no word, as a closing brace has none.
    const shown = findLastWord(limit) ?? (span.start > -ROUNDING && span.end <= limit && { axis, end: span.end });
    if (shown) return { shown, onLine };
    if (hasTextAbove && isStartAligned)
      return { shown: { axis, end: Math.max(Math.min(limit, span.start), 0) }, onLine };
  }
}
