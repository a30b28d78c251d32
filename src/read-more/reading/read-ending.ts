// From a cut to its ending. The cut's rectangles are relative to the content, so they hold though the page has moved.
import type { Cut, Limits, Row } from '../geometry/cut';
import { type Ending, fadeEnding, inked, lastLineOf, notches, placeOf } from '../geometry/ending';
import { heightOf, middleOf, ROUNDING, spanOf } from '../geometry/rect';
import { lettersIn, startsRtl } from '../geometry/words';
import type { View } from '../view';
import { baselineOf, type Button, readButton, readEllipsis } from './labels';
import { findLastWord, type Search, type WordEnd } from './last-word';
import { belowContent, endOfLine, insideOf, mainPieceOf } from './line-end';
import { blockOf, type ReadPiece, type Scope, scopesAround } from './scope';
import { type Ruler, rulerOn } from './ruler';
import { hasBackground, pixels } from './styles';
import { widthFor, wraps } from './wanted-width';

/** As shares of the letters' height: the space before the button, and how far a slanted letter may lean out. */
const GAP = 0.22;
const LEAN = 0.12;

export function readEnding(view: View, cut: Cut<ReadPiece>, limits: Limits): Ending {
  const ruler = rulerOn(view.content);
  const button = readButton(view, ruler);
  const { rows, next, isByLines } = cut;
  const allRows = next ? [...rows, next] : rows;
  const last = rows.at(-1);
  const bottom = isByLines ? endOfLine(last!, allRows, ruler) : limits.height;
  // A line clamp keeps the padding of the blocks that it cuts, so the stylesheet has held room for it.
  const padding = isByLines ? blocksAround(mainPieceOf(last!)).reduce((sum, one) => sum + belowContent(one), 0) : 0;
  const height = Math.min(bottom + padding, limits.height);

  const row = lastLineOf(cut, limits);
  if (row && !blocksAround(mainPieceOf(row)).some(wouldBeNotched)) {
    const lineEnd = row === last && isByLines ? bottom : endOfLine(row, allRows, ruler);
    const ending = endAfterWord(view, { row, rows: allRows, bottom: lineEnd }, button, ruler);
    if (ending && !cut.floats.some((float) => notches(ending.line!, float))) return { ...ending, height };
  }
  return fadeEnding(height, roomBelow(button), limits);
}

const blocksAround = ({ scope }: ReadPiece): Scope[] => scopesAround(scope).filter(({ isBlock }) => isBlock);

const wouldBeNotched = ({ style }: Scope): boolean => hasBackground(style) || pixels(style.borderInlineEndWidth) > 0;

/** A button that the page has placed takes its own room. */
const roomBelow = (button?: Button): number => (button?.isOursToPlace ? button.outerHeight : 0);

interface Line {
  row: Row<ReadPiece>;
  /** All that were read. */
  rows: Row<ReadPiece>[];
  bottom: number;
}

/** None if nothing at all would be left to read. */
function endAfterWord(view: View, line: Line, button: Button | undefined, ruler: Ruler): Omit<Ending, 'height'> | void {
  const { row, rows, bottom } = line;
  const above = rows[rows.indexOf(row) - 1];
  const main = mainPieceOf(row);
  const block = insideOf(blockOf(main), ruler);
  const axis = { isRtl: isRtl(main), width: ruler.width };
  const ellipsis = button?.hasEllipsis ? undefined : readEllipsis(view, ruler);
  const letters = main.letters ?? ellipsis?.height ?? 0;

  // A button that would cover the line above, or fill this one, stands below.
  const toButton = ellipsis ? ellipsis.width + letters * GAP : 0;
  const isOnLine =
    !!button?.isOursToPlace &&
    button.height <= 1.5 * heightOf(main) + ROUNDING &&
    toButton + button.width <= axis.width;
  const length = isOnLine ? toButton + button.width : (ellipsis?.width ?? 0);
  const wantedLength = button?.isOursToPlace ? toButton + button.width : length;

  const search = { row, axis, limit: axis.width - length + 0.05, ruler };
  const word = findLastWord(search) ?? whenNoWordFits(search, !!above);
  if (!word) return;

  const body = ruler.boxOf(view.body);
  const baseline = baselineOf(middleOf(main), letters);
  // From the line above, so that what rises out of this one, such as ruby, goes with its word.
  const top = Math.min(row.top, Math.max(above?.bottom ?? 0, block.top));
  return {
    line: { ...axis, top, bottom, edge: word.end + (word.isSpaced ? letters * LEAN : 0) },
    ellipsis: ellipsis && placeOf(ellipsis, word.end, baseline, axis, body),
    button: isOnLine ? placeOf(button, word.end + toButton, baseline, axis, body) : undefined,
    room: isOnLine ? 0 : roomBelow(button),
    width: wraps(rows) ? 0 : widthFor(row, main, axis, spanOf(block, axis).start, wantedLength),
  };
}

function isRtl(piece: ReadPiece): boolean {
  const { direction, unicodeBidi } = blockOf(piece).style;
  return unicodeBidi === 'plaintext' && piece.slice ? startsRtl(piece.slice.node.data) : direction === 'rtl';
}

/** The ending has the line to itself, unless that is the only one. Then it comes after a whole letter. */
function whenNoWordFits(search: Search, hasLinesAbove: boolean): WordEnd | undefined {
  const spans = inked(search.row).map((piece) => spanOf(piece, search.axis));
  const end = Math.max(...spans.map((span) => span.end));
  // A line may have no word, as a closing brace has none.
  if (end <= search.limit) return { end };
  if (!hasLinesAbove) return findLastWord(search, lettersIn);
  return { end: Math.min(search.limit, ...spans.map(({ start }) => start)) };
}
