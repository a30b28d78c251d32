// An ending in a row of items: which items of the last row stay, and where the button goes.
import type { Row } from '../geometry/cut';
import { BLEED, type Ending, type Label, type LastLine, placeOf, type Point } from '../geometry/ending';
import { type Axis, heightOf, middleOf, type Rect, ROUNDING, spanOf } from '../geometry/rect';
import { alignmentAt } from './alignment';
import { type EndingTools, placeBelow } from './below';
import { readEllipsis } from './labels';
import { blockOf, type ReadItem, type ReadPiece } from './scope';
import { pixels, ringOf } from './styles';

/** The least space before a label, in pixels, for items that touch each other. */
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

/** A place at which the row may end: after an item, with the clip at `edge` and the first label at `next`. */
interface Stop {
  box: Rect;
  edge: number;
  next: number;
}

export function endAfterItem(tools: EndingTools, lastRow: LastRow): Ending {
  const { view, ruler, button, buttonWidth, hasCount } = tools;
  const { row, isPainted } = lastRow;
  const [piece] = row.pieces;
  const { items, kind, isRtl } = piece.row!;
  const axis = { isRtl, width: ruler.width };
  const { element, style } = blockOf(piece);
  const inset = isRtl
    ? pixels(style.paddingLeft, style.borderLeftWidth)
    : pixels(style.paddingRight, style.borderRightWidth);
  const limit = Math.min(spanOf(ruler.boxOf(element), axis).end - inset, axis.width);
  const ellipsis = hasCount || button?.hasEllipsis ? undefined : readEllipsis(view, ruler);
  const toButton = ellipsis ? ellipsis.width + LEAST_GAP : 0;
  const mayBeInRow = !!button?.isOursToPlace && button.height <= Math.max(2 * heightOf(row), ellipsis?.height ?? 0);

  // A gap in the last row of a grid would look like a missing item.
  const stops = kind === 'grid' ? [] : stopsIn(items, axis, kind === 'flex' ? pixels(style.columnGap) : 0);
  const length = mayBeInRow ? toButton + buttonWidth : (ellipsis?.width ?? 0);
  const last = stops
    .slice(isPainted ? -1 : 0)
    .filter(({ next }) => !length || next + length <= limit + 0.05)
    .at(-1);

  const line = {
    ...axis,
    ...levelsOf(lastRow),
    edge: last && !isPainted ? last.edge : axis.width + BLEED,
    lastItemStart: last && spanOf(last.box, axis).start,
  };
  const height = isPainted ? line.bottom : lastRow.height;
  const ending = { height, line, width: 0, bleed: Math.max(line.bottom - height, 0) };
  const below = (): Ending => ({
    ...ending,
    ...placeBelow(tools, { height, blank: 0, alignment: alignmentAt(piece) }),
  });
  const leader = mayBeInRow ? button : ellipsis;
  if (!last || !leader) return below();

  // The labels are centred on the last item, but never reach into the row above, or out of the element.
  const body = ruler.boxOf(view.body);
  const top = Math.max(
    Math.min(middleOf(last.box) - leader.height / 2, row.bottom - leader.height),
    row === lastRow.rows[0] ? body.top : row.top,
  );
  const at = (label: Label, start: number): Point => placeOf(label, start, top + leader.baseline, axis, body);
  const placed = { ellipsis: ellipsis && at(ellipsis, last.next) };
  if (!mayBeInRow) return { ...below(), ...placed };
  const overhang = top + button.height - height;
  return {
    ...ending,
    ...placed,
    button: at(button, last.next + toButton),
    heightBelow: overhang > ROUNDING / 2 ? overhang : 0,
  };
}

function stopsIn(items: ReadItem[], axis: Axis, gap: number): Stop[] {
  let reached = -Infinity;
  return items.flatMap(({ box, outer, goesOn }, index) => {
    const { end } = spanOf(box, axis);
    const following = items.at(index + 1);
    const free = following ? spanOf(following.box, axis).start - end : Infinity;
    // Floats of different heights may stand on top of each other, and a clip between them would divide one.
    const isClean = !goesOn && end >= reached && free > -(end - spanOf(box, axis).start) + ROUNDING;
    reached = Math.max(reached, end);
    // An automatic margin can be as wide as the rest of the row.
    const space = Math.min(spanOf(outer, axis).end - end, heightOf(box)) + gap;
    return isClean ? { box, edge: end + bleedInto(free, following), next: end + Math.max(space, LEAST_GAP) } : [];
  });
}

/** How far the clip may reach into the free space before a hidden item, without showing its edge or its ring. */
function bleedInto(free: number, hidden?: ReadItem): number {
  const ring = hidden?.style ? ringOf(hidden.style) : 0;
  return Math.max(Math.min(free - Math.max(ring, ROUNDING / 2), BLEED), 0);
}

/** Where the last row's part of the clip starts and ends. */
function levelsOf({ row, rows, height, isPainted }: LastRow): Pick<LastLine, 'top' | 'bottom'> {
  const index = rows.indexOf(row);
  const [above, next] = [rows[index - 1], rows[index + 1]] as (Row<ReadPiece> | undefined)[];
  const hidden = next?.pieces[0].row?.items ?? [];
  const [highest, lowest] = edgesOf(row);
  const nextTop = next ? edgesOf(next)[0] : Infinity;
  // The edge of a hidden tag would show through a clip that is exactly level with it.
  const top = above ? (edgesOf(above)[1] + highest) / 2 : highest - BLEED;
  // The padding of inline tags may reach into the next row.
  const bottom = Math.min(lowest + bleedInto(nextTop - lowest, hidden[0]), Math.max(nextTop, middleOf(row)));
  return { top, bottom: isPainted ? Math.max(Math.min(height, nextTop), bottom) : bottom };
}

/** The top and the bottom of what a row paints. */
function edgesOf({ pieces: [{ row }], top, bottom }: Row<ReadPiece>): [number, number] {
  const boxes = row?.items.map(({ box }) => box) ?? [];
  if (!boxes.length) return [top, bottom];
  return [Math.min(...boxes.map((box) => box.top)), Math.max(...boxes.map((box) => box.bottom))];
}
