// How closed content ends: after a word, or in a fade.
import { type Cut, isItems, type Limits, type Piece, type Row } from './cut';
import { type Axis, fromLeft, heightOf, middleOf, type Rect, ROUNDING, spanOf } from './rect';

/** What is left of the last line: from its start as far as `edge`, which is a distance along the axis. */
export interface LastLine extends Axis {
  top: number;
  bottom: number;
  edge: number;
  /** Where it starts, if what stands before that is hidden too. */
  from?: number;
  /** In a row of items, where the last one that is shown starts. Items may overlap, so a slice of the next may show. */
  lastItemStart?: number;
}

/** How far rings and shadows may reach out of the element, or towards a hidden item. */
export const BLEED = 4;

export type Point = Record<'x' | 'y', number>;

export interface Ending {
  /** The height of the box that clips. */
  height: number;
  /** An ending has either a last line or a fade. `fade` is the fade's height. */
  line?: LastLine;
  fade?: number;
  ellipsis?: Point;
  /** Undefined if the page has put the button in the flow, or hidden it. */
  button?: Point;
  /** The height that is added below the content, for a button that stands there. */
  heightBelow: number;
  /** Defined if what is shown may have rings or shadows. It is how far they may reach below the height. */
  bleed?: number;
  /** The width that a shrink-to-fit parent needs, to hold the last line with its labels. */
  width: number;
  /** How much of the line was kept free for the button. */
  buttonWidth?: number;
}

/** The ellipsis or the button. */
export interface Label {
  width: number;
  height: number;
  /** The distance from its top to the baseline of its letters. */
  baseline: number;
  /** Its left and top margins. */
  margin?: Point;
}

export const inked = <Kind extends Piece>({ pieces }: Row<Kind>): Kind[] => pieces.filter(({ hasInk }) => hasInk);

/** The row in which the content can end as text. Undefined if the cut falls in a picture, a table or the like. */
export function lastLineOf<Kind extends Piece>(cut: Cut<Kind>, limits: Limits): Row<Kind> | undefined {
  const { rows, next, floats, isByLines } = cut;
  const row = rows.filter((one) => inked(one).length).at(-1);
  // A fade in less height than this would show almost nothing above its button.
  const least = 2 * limits.lineHeight;
  const isPicture = (piece: Piece): boolean => piece.kind !== 'text' && heightOf(piece) > least;
  if (!row?.isLine || (!isItems(row) && row.pieces.some(isPicture))) return;

  const end = isByLines ? rows.at(-1)!.bottom : limits.height;
  if (floats.some(({ top, bottom }) => top < end - ROUNDING && bottom > row.bottom + ROUNDING)) return;
  if (isByLines) return row;
  if (!next) return;
  const cutsText = next.isLine && next.top < end && !next.pieces.some(isPicture);
  const cutsItems = isItems(row) && isItems(next);
  const leavesLittleBlank = end - row.bottom < least + limits.lineHeight / 2;
  return cutsText || cutsItems || leavesLittleBlank ? row : undefined;
}

/** Whether hiding the rest of the line would take a corner out of a box. */
export const notches = (line: LastLine, box: Rect): boolean =>
  box.bottom > line.top + ROUNDING && box.top < line.bottom - ROUNDING && isBeside(line, box);

function isBeside(line: LastLine, rect: Rect): boolean {
  const { start, end } = spanOf(rect, line);
  return end > line.edge + ROUNDING || start < (line.from ?? -Infinity) - ROUNDING;
}

/** The button stands within the greatest height, unless that would leave less than half of it to the content. */
export function fadeEnding(height: number, heightBelow: number, limits: Limits): Ending {
  const { lineHeight, firstLineEnd = 0 } = limits;
  const withinLimit = Math.min(height, Math.max(limits.height - heightBelow, limits.height / 2));
  const shown = Math.max(withinLimit, firstLineEnd && firstLineEnd + lineHeight / 4);
  return { height: shown, fade: Math.min(lineHeight, shown / 2, shown - firstLineEnd), heightBelow, width: 0 };
}

/** Where a label goes in `parent`, to start so far along the axis and stand on the baseline. */
export function placeOf(label: Label, start: number, baseline: number, axis: Axis, parent: Rect): Point {
  const left = fromLeft(start + (axis.isRtl ? label.width : 0), axis);
  const { x = 0, y = 0 } = label.margin ?? {};
  return { x: left - parent.left - x, y: baseline - label.baseline - parent.top - y };
}

/** The `clip-path`. It reaches far out at the top and the sides, where the content may have list markers and focus rings. */
export function outlineOf({ height, line }: Ending): string {
  const FAR = 999;
  if (!line) return `inset(${-FAR}px ${-FAR}px calc(100% - ${height}px))`;
  const distances = [-FAR, line.from ?? -FAR, line.edge, line.width + FAR];
  const [start, from, edge, end] = distances.map((distance) => fromLeft(distance, line));
  const corners = [
    [start, -FAR],
    [end, -FAR],
    [end, line.top],
    [edge, line.top],
    [edge, line.bottom],
    [from, line.bottom],
  ];
  if (from !== start) corners.push([from, line.top], [start, line.top]);
  return `polygon(${corners.map(([x, y]) => `${x}px ${y}px`).join()})`;
}

/** Whether the ending hides some of a rectangle. Letters may reach out of a tight line, by less than half of it. */
export function hides({ height, line, fade = 0 }: Ending, rect: Rect): boolean {
  if (!line) return rect.bottom > height - fade / 2;
  const foot = Math.max(middleOf(rect), rect.bottom - (line.bottom - line.top) / 2);
  return foot > line.bottom || (foot > line.top && isBeside(line, rect));
}

/** Whether the ending hides a rectangle, or all but a sliver of it. */
export function hidesWhole({ height, line, fade = 0 }: Ending, rect: Rect): boolean {
  if (!line) return rect.top > height - Math.max(Math.min(heightOf(rect) / 2, fade), ROUNDING);
  const head = rect.top + Math.min(heightOf(rect), heightOf(line)) / 2;
  if (rect.top > line.bottom - ROUNDING || head > line.bottom) return true;
  const { start, end } = spanOf(rect, line);
  // The least part of a word is enough to see it, but a later item is seen only if more than half of it is.
  const isLaterItem = start > (line.lastItemStart ?? Infinity) + ROUNDING;
  const sliver = isLaterItem ? (end - start + ROUNDING) / 2 : ROUNDING;
  return head > line.top && (start > line.edge - sliver || end < (line.from ?? -Infinity) + ROUNDING);
}
