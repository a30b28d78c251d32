// Whether content is over its limits, and which rows are within them.
import { middleOf, type Rect, ROUNDING } from './rect';

/** A stretch of text on one line, or a box that is not entered. Text is as tall as its line height. */
export interface Piece extends Rect {
  /** A whole row of `items` is one piece. */
  kind: 'text' | 'inline' | 'items' | 'block' | 'float';
  /** False for what only takes room, such as a blank line. */
  hasInk: boolean;
}

/** A line, a row of items, or a block that is not entered. */
export interface Row<Kind extends Piece> {
  pieces: Kind[];
  isLine: boolean;
  linesAbove: number;
  top: number;
  bottom: number;
}

/** A limit that is not set is `Infinity`. */
export interface Limits {
  lines: number;
  height: number;
  /** It is counted in lines, and applies to both limits. */
  tolerance: number;
  lineHeight: number;
  /** Whether the height grows to hold rows of items. It does if the page has given lines, and no height. */
  growsForItems?: boolean;
  /** How far down the first line of text reaches, if it must not fade. */
  firstLineEnd?: number;
}

export interface Cut<Kind extends Piece> {
  /** The rows that are within the limits. */
  rows: Row<Kind>[];
  /** The row after those, as far as it was read. Undefined if only a float is too tall. */
  next?: Row<Kind>;
  /** The first row that has ink, whether it is within the limits or not. It is read whole. */
  first?: Row<Kind>;
  floats: Kind[];
  /** Whether the lines ran out before the height did. */
  isByLines: boolean;
  /** The height limit, after it has grown to hold the rows of items that are within the lines. */
  height: number;
}

/**
 * Returns undefined if all the content may be shown. It stops at the first ink beyond the limits, so its cost depends on
 * the limits, and not on the length of the content.
 */
export function findCut<Kind extends Piece>(pieces: Iterable<Kind>, limits: Limits): Cut<Kind> | undefined {
  const mostLines = limits.lines + limits.tolerance;
  let { height } = limits;
  let mostHeight = height + limits.tolerance * limits.lineHeight + ROUNDING;
  const rows: Row<Kind>[] = [];
  const floats: Kind[] = [];
  let first: Row<Kind> | undefined;
  let isOver = false;

  for (const piece of pieces) {
    if (piece.kind === 'float') {
      if (!piece.hasInk) continue;
      floats.push(piece);
      const last = rows.at(-1);
      const isAfterLastLine = !!last && linesThrough(last) >= mostLines && piece.top > last.bottom - ROUNDING;
      // Reading goes on, because the lines beside the float may reach their limit higher up.
      isOver ||= isAfterLastLine || piece.bottom > mostHeight;
      continue;
    }
    const row = addToRows(rows, piece, limits.lineHeight);
    if (!piece.hasInk) continue;
    first ??= row;
    if (piece.kind === 'items' && limits.growsForItems && !isOver && row.linesAbove < mostLines) {
      const grow = (limit: number): number => grownFor(row, rows.at(-2), limit, limits, row === first);
      if (row.linesAbove < limits.lines) height = grow(height);
      mostHeight = Math.max(grow(mostHeight), height + ROUNDING);
    }
    if (row.linesAbove < mostLines && row.bottom <= mostHeight) continue;
    isOver = true;
    if (row !== first) break;
  }
  return isOver ? { ...split(rows, limits.lines, height), first, floats } : undefined;
}

/**
 * A row of items that starts within a height limit takes no more of it than a line may, which is two line heights.
 * The limit grows by the rest, so all other content is held by the same height as it would be without the row.
 */
function grownFor(
  row: Row<Piece>,
  above: Row<Piece> | undefined,
  limit: number,
  { lineHeight }: Limits,
  isFirst: boolean,
): number {
  const start = above && isItems(above) ? above.bottom : row.top;
  if (start > limit + ROUNDING && !isFirst) return limit;
  return Math.max(limit + row.bottom - start - 2 * lineHeight, limit, row.bottom);
}

export const isItems = ({ pieces }: Row<Piece>): boolean => pieces[0].kind === 'items';

export const linesThrough = (row?: Row<Piece>): number => (row ? row.linesAbove + Number(row.isLine) : 0);

function addToRows<Kind extends Piece>(rows: Row<Kind>[], piece: Kind, lineHeight: number): Row<Kind> {
  const { top, bottom } = piece;
  const isLine = piece.kind !== 'block';
  let row = rows.at(-1);
  // A picture that hangs from its line has its middle far below that line's text.
  const probe = Math.min(middleOf(piece), top + lineHeight / 2);
  if (!row || !row.isLine || !isLine || isItems(row) || piece.kind === 'items' || probe > row.bottom) {
    rows.push((row = { pieces: [], isLine, linesAbove: linesThrough(row), top, bottom }));
  }
  row.pieces.push(piece);
  row.top = Math.min(row.top, top);
  row.bottom = Math.max(row.bottom, bottom);
  return row;
}

function split<Kind extends Piece>(all: Row<Kind>[], lines: number, height: number): Omit<Cut<Kind>, 'floats'> {
  const next = all.find(({ linesAbove, bottom }) => linesAbove >= lines || bottom > height + ROUNDING);
  const rows = next ? all.slice(0, all.indexOf(next)) : all;
  return { rows, next, height, isByLines: linesThrough(rows.at(-1)) >= lines };
}
