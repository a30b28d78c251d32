// Where the last line is. If letters reach out of a very tight line, the tip of a hidden one may show.
import type { Row } from '../geometry/cut';
import { exactEnd } from '../geometry/exact-end';
import { middleOf, type Rect, widthOf } from '../geometry/rect';
import { blockOf, type ReadPiece, type Scope } from './scope';
import type { Ruler } from './ruler';
import { pixels } from './styles';

/** The piece that sets the row's baseline. It is the widest text, or the widest box if there is no text. */
export function mainPieceOf({ pieces }: Row<ReadPiece>): ReadPiece {
  const texts = pieces.filter(({ letters }) => letters);
  return (texts.length ? texts : pieces).reduce((widest, piece) => (widthOf(piece) > widthOf(widest) ? piece : widest));
}

/** `rows` are all the rows that were read, including `row`. */
export function endOfLine(row: Row<ReadPiece>, rows: Row<ReadPiece>[], ruler: Ruler): number {
  const main = mainPieceOf(row);
  if (main.row) return row.bottom;
  const block = blockOf(main);
  const middleIfInBlock = (one?: Row<ReadPiece>): number =>
    one && blockOf(one.pieces[0]) === block ? middleOf(mainPieceOf(one)) : NaN;
  return exactEnd({
    block: insideOf(block, ruler),
    lineHeight: block.lineHeight,
    letters: main.letters,
    least: Math.max(row.bottom, main.bottom + (main.margin ?? 0)),
    first: middleIfInBlock(rows.find((one) => blockOf(one.pieces[0]) === block)),
    middle: middleOf(main),
    next: middleIfInBlock(rows[rows.indexOf(row) + 1]),
  });
}

export const belowContent = ({ style }: Scope): number => pixels(style.paddingBottom, style.borderBottomWidth);

/** The block without its upper and lower padding and border. */
export function insideOf(block: Scope, ruler: Ruler): Rect {
  const { element, style } = block;
  if (!block.outer) return { left: 0, right: ruler.width, top: 0, bottom: ruler.height };
  const rects = ruler.rectsOf(element);
  const top = rects[0].top + pixels(style.paddingTop, style.borderTopWidth);
  return { ...rects[0], top, bottom: rects.at(-1)!.bottom - belowContent(block) };
}
