/** A rectangle in CSS pixels, measured from the content's upper left corner. */
export type Rect = Record<'left' | 'right' | 'top' | 'bottom', number>;

/** Browsers round the place of letters within their line, so a rectangle may be off by this much. */
export const ROUNDING = 1;

export const middleOf = ({ top, bottom }: Pick<Rect, 'top' | 'bottom'>): number => (top + bottom) / 2;
export const widthOf = ({ left, right }: Rect): number => right - left;
export const heightOf = ({ top, bottom }: Pick<Rect, 'top' | 'bottom'>): number => bottom - top;

/** How far something begins and ends from the side at which lines start. */
export type Span = Record<'start' | 'end', number>;

/** The direction in which a line is read, across content of some width. */
export interface Axis {
  isRtl: boolean;
  width: number;
}

export const spanOf = ({ left, right }: Rect, { isRtl, width }: Axis): Span =>
  isRtl ? { start: width - right, end: width - left } : { start: left, end: right };

/** Turns a distance along the axis into a distance from the left edge. */
export const fromLeft = (distance: number, { isRtl, width }: Axis): number => (isRtl ? width - distance : distance);

/** The smallest span that holds both. */
export const joined = (one: Span, other: Span): Span => ({
  start: Math.min(one.start, other.start),
  end: Math.max(one.end, other.end),
});

/** For no rectangles, it starts at `Infinity` and ends at `-Infinity`. */
export const spanOfAll = (rects: Rect[], axis: Axis): Span =>
  rects.reduce((span, rect) => joined(span, spanOf(rect, axis)), { start: Infinity, end: -Infinity });
