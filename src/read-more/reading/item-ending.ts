// An ending in a wrapping flex row: which children of the last row stay, and where the button goes.
import type { Row } from '../geometry/cut';
import { type Ending, inked, type Label, placeOf, type Point } from '../geometry/ending';
import { heightOf, middleOf, ROUNDING, spanOf } from '../geometry/rect';
import { alignmentOf } from './alignment';
import { type EndingTools, placeBelow } from './below';
import { readEllipsis } from './labels';
import type { ReadPiece } from './scope';
import { pixels } from './styles';

/** The least space before a label, in pixels, for children that touch each other. */
const LEAST_GAP = 4;

interface LastRow {
  row: Row<ReadPiece>;
  /** All the rows that were read. */
  rows: Row<ReadPiece>[];
  /** Where the content is clipped. */
  height: number;
  /** Whether a box around the row has a background. Hiding a part of the row would then cut a corner out of that. */
  isPainted: boolean;
}

export function endAfterItem(tools: EndingTools, { row, rows, height, isPainted }: LastRow): Ending {
  const { view, ruler, button, buttonWidth, hasCount } = tools;
  const items = inked(row).map(({ item }) => item!);
  const { element, style } = row.pieces[0].scope;
  const axis = { isRtl: style.direction === 'rtl', width: ruler.width };
  const inset = pixels(style.paddingInlineEnd, style.borderInlineEndWidth);
  const limit = Math.min(spanOf(ruler.boxOf(element), axis).end - inset, axis.width);
  const ellipsis = hasCount || button?.hasEllipsis ? undefined : readEllipsis(view, ruler);
  const toButton = ellipsis ? ellipsis.width + LEAST_GAP : 0;
  const mayBeInRow = !!button?.isOursToPlace && button.height <= Math.max(2 * heightOf(row), ellipsis?.height ?? 0);

  const gap = pixels(style.columnGap);
  const places = items.map(({ box, outer }) => {
    const { end } = spanOf(box, axis);
    // An automatic margin can be as wide as the rest of the row.
    const space = Math.min(spanOf(outer, axis).end - end, heightOf(box)) + gap;
    return { box, edge: end + Math.max(space, 0) / 2, next: end + Math.max(space, LEAST_GAP) };
  });
  const length = mayBeInRow ? toButton + buttonWidth : (ellipsis?.width ?? 0);
  const last = places
    .slice(isPainted ? -1 : 0)
    .filter(({ next }) => !length || next + length <= limit + 0.05)
    .at(-1);

  const index = rows.indexOf(row);
  const line = {
    ...axis,
    // The edge of a hidden tag would show through a clip that is exactly level with it.
    top: ((rows[index - 1]?.bottom ?? row.top - 2 * LEAST_GAP) + row.top) / 2,
    bottom: isPainted ? Math.max(Math.min(height, rows[index + 1]?.top ?? height), row.bottom) : row.bottom,
    edge: last && last !== places.at(-1) ? last.edge : Math.max(axis.width, places.at(-1)!.edge),
  };
  const ending = { height: isPainted ? line.bottom : height, line, width: 0 };
  const alignment = /center/.test(style.justifyContent) ? 0.5 : alignmentOf(style, axis.isRtl);
  const below = (): Ending => ({ ...ending, ...placeBelow(tools, { height: ending.height, blank: 0, alignment }) });
  if (!last) return below();

  // The labels are centred on the last child, but never stick out above the element.
  const body = ruler.boxOf(view.body);
  const leader = mayBeInRow ? button : ellipsis;
  if (!leader) return below();
  const top = Math.max(Math.min(middleOf(last.box) - leader.height / 2, row.bottom - leader.height), body.top);
  const at = (label: Label, start: number): Point => placeOf(label, start, top + leader.baseline, axis, body);
  const placed = { ellipsis: ellipsis && at(ellipsis, last.next) };
  if (!mayBeInRow) return { ...below(), ...placed };
  const overhang = top + button.height - ending.height;
  return {
    ...ending,
    ...placed,
    button: at(button, last.next + toButton),
    heightBelow: overhang > ROUNDING / 2 ? overhang : 0,
  };
}
