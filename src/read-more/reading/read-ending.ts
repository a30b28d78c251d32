// From a cut to its ending. The cut's rectangles are relative to the content, so they hold though the page has moved.
import { hasCount } from '../shadow/count';
import { type Cut, isItems, type Limits } from '../geometry/cut';
import { type Ending, fadeEnding, lastLineOf, notches } from '../geometry/ending';
import { ROUNDING } from '../geometry/rect';
import type { View } from '../shadow/view';
import { alignmentAt } from './alignment';
import { type EndingTools, placeBelow } from './below';
import { endAfterItem } from './item-ending';
import { readButton } from './labels';
import { belowContent, endOfLine, mainPieceOf } from './line-end';
import { Ruler } from './ruler';
import { type ReadPiece, type Scope, scopesAround } from './scope';
import { hasBackground, pixels, ringOf } from './styles';
import { endAfterWord } from './word-ending';

export function readEnding(view: View, cut: Cut<ReadPiece>, limits: Limits, leastButtonWidth = 0): Ending {
  const ruler = new Ruler(view.content, view.style);
  const button = readButton(view, ruler);
  const buttonWidth = Math.max(button?.width ?? 0, leastButtonWidth);
  const ending = chooseEnding({ view, ruler, button, buttonWidth, hasCount: hasCount(view) }, cut, limits);
  // A box that shrinks to fit has to hold the button at least.
  const wanted = button && button.outerWidth > ruler.width - ROUNDING ? Math.ceil(button.outerWidth) : 0;
  ending.width = Math.max(ending.width, wanted);
  ending.buttonWidth = buttonWidth;
  if (mayHaveRings(cut)) ending.bleed ??= 0;
  return ending;
}

function chooseEnding(tools: EndingTools, cut: Cut<ReadPiece>, limits: Limits): Ending {
  const { ruler, button } = tools;
  const { rows, next, floats, isByLines } = cut;
  const allRows = next ? [...rows, next] : rows;
  const last = rows.at(-1);
  const bottom = isByLines ? endOfLine(last!, allRows, ruler) : limits.height;
  // A line clamp keeps the padding of the blocks that it cuts, so the stylesheet has held room for it.
  const padding = isByLines ? blocksAround(mainPieceOf(last!)).reduce((sum, one) => sum + belowContent(one), 0) : 0;
  const height = Math.min(bottom + padding, limits.height);

  const row = lastLineOf(cut, limits);
  const isPainted = !!row && blocksAround(mainPieceOf(row)).some(wouldBeNotched);
  if (row && isItems(row)) {
    return endAfterItem(tools, {
      row,
      rows: allRows,
      height: row === last && isByLines ? height : row.bottom,
      isPainted,
    });
  }
  if (row && !isPainted) {
    const lineEnd = row === last && isByLines ? bottom : endOfLine(row, allRows, ruler);
    const blank = Math.max(Math.min(bottom, height) - lineEnd, 0);
    const ending = endAfterWord(tools, { row, rows: allRows, bottom: lineEnd, height, blank });
    if (ending && !floats.some((float) => notches(ending.line!, float))) return ending;
  }

  const fade = fadeEnding(height, button?.isOursToPlace ? button.outerHeight : 0, limits);
  const faded = isByLines ? last : (next ?? last);
  const alignment = alignmentAt(faded ? mainPieceOf(faded) : floats[0]);
  return { ...fade, ...placeBelow(tools, { height: fade.height, blank: 0, alignment }) };
}

/** Items may get a ring on hover, which nothing tells us of. */
function mayHaveRings({ rows, next }: Cut<ReadPiece>): boolean {
  const styles = new Set<CSSStyleDeclaration>();
  for (const { pieces } of next ? [...rows, next] : rows) {
    for (const { row, style, scope } of pieces) {
      if (row) return true;
      if (style) styles.add(style);
      for (let around = scope; around.outer; around = around.outer) styles.add(around.style);
    }
  }
  return [...styles].some((style) => ringOf(style) > 0);
}

const blocksAround = ({ scope }: ReadPiece): Scope[] => scopesAround(scope).filter(({ isBlock }) => isBlock);

const wouldBeNotched = ({ style }: Scope): boolean => hasBackground(style) || pixels(style.borderInlineEndWidth) > 0;
