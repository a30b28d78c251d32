// Where a line ends, to the fraction of a pixel. The line clamp of `read-more.css` ends exactly there. A small
// difference would add up to a visible shift on a page with many elements.
import { heightOf, type Rect } from './rect';

export interface LineInBlock {
  /** The block's box, without its padding and border. */
  block: Rect;
  /** `NaN` for `normal`. */
  lineHeight: number;
  /** The height of the line's letters, if it has any. */
  letters?: number;
  /** How far down its pieces reach. */
  least: number;
  /** The middles of the letters of the block's first line, of this one, and of the next. `NaN` if there is none. */
  first: number;
  middle: number;
  next: number;
}

/** Chromium stores lengths in steps of this many pixels. */
const STEP = 1 / 64;

/**
 * Each browser rounds the place of letters within their line in its own way, so the letters give only an estimate. This
 * works out exact candidates from the edges of the block, and returns one that agrees with the estimate.
 */
export function exactEnd({ block, lineHeight, letters, least, first, middle, next }: LineInBlock): number {
  const isNormal = Number.isNaN(lineHeight);
  const height = isNormal ? (letters ?? 0) : lineHeight;
  const estimate = Math.max(least, middle + height / 2);
  const nearestFrom = (edge: number, pitch: number): number => edge + Math.round((estimate - edge) / pitch) * pitch;

  // Where all lines are of one height, it does not matter that a fallback font sits higher or lower in them.
  const count = Math.round(heightOf(block) / lineHeight);
  if (letters && Math.abs(heightOf(block) - count * lineHeight) < Math.min((count + 1) * STEP, 0.9)) {
    const onGrid = nearestFrom(block.top, heightOf(block) / count);
    if (Math.abs(onGrid - estimate) < height / 6) return onGrid;
  }

  // These bounds allow for three things. WebKit drops the fraction of a line height. A line height of `normal` adds a gap
  // that depends on the font. And below an inline box there is room for descenders.
  const earliest = estimate - (height % 1) / 2 - 4 * STEP;
  const latest = estimate + (isNormal || !letters ? 8 : 1 - STEP);
  const pitch = Math.abs(next - middle - lineHeight) < 1 ? next - middle : lineHeight;
  const topToMiddle = first - block.top;
  const fromBottom = letters ? nearestFrom(block.bottom, pitch) : NaN;
  const figures = [block.bottom, fromBottom, next - topToMiddle, middle - topToMiddle + height];
  return figures.find((figure) => figure > earliest && figure < latest) ?? estimate;
}
