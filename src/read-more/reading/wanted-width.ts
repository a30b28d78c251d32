// The width that a box which shrinks to fit needs, for its last line and the ending.
import type { Row } from '../geometry/cut';
import { inked } from '../geometry/ending';
import { type Axis, spanOfAll } from '../geometry/rect';
import { blockOf, type ReadPiece } from './scope';
import { keepsNewlines, pixels } from './styles';

/** Whether any text wraps. If it does, a shrink-to-fit parent is already as wide as it can be. */
export function wraps(rows: Row<ReadPiece>[]): boolean {
  return rows.some(({ pieces: [{ slice, scope }] }, index) => {
    const goesOnFromAbove = !!slice && slice === rows[index - 1]?.pieces.at(-1)!.slice;
    return (
      goesOnFromAbove && !(slice.node.data.slice(slice.start, slice.end).includes('\n') && keepsNewlines(scope.style))
    );
  });
}

/** The result must not depend on where the line is aligned. Otherwise each widening would ask for yet more width. */
export function widthFor(row: Row<ReadPiece>, main: ReadPiece, axis: Axis, blockStart: number, length: number): number {
  const { textAlign, paddingInlineStart } = blockOf(main).style;
  const { start, end } = spanOfAll(inked(row), axis);
  const line = end - start;
  return Math.ceil(blockStart + pixels(paddingInlineStart) + line + length * (textAlign.includes('center') ? 2 : 1));
}
