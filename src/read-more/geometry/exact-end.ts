// Where a line ends, to the fraction of a pixel. The stylesheet's clamp ends there, and twenty errors would add up.
import { heightOf, type Rect } from './rect';

export interface LineInBlock {
  /** Without its padding and border. */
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

/** Chromium keeps lengths in such steps. */
const STEP = 1 / 64;

/**
 * Each browser places letters in their line by its own rounding, so they give only an estimate. An exact figure that
 * agrees with it is looked for, from the edges of the block.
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

  // WebKit drops the fraction of a line height. One of `normal` has a gap that depends on its fonts, and under a box
  // there is room for descenders.
  const earliest = estimate - (height % 1) / 2 - 4 * STEP;
  const latest = estimate + (isNormal || !letters ? 8 : 1 - STEP);
  const pitch = Math.abs(next - middle - lineHeight) < 1 ? next - middle : lineHeight;
  const topToMiddle = first - block.top;
  const fromBottom = letters ? nearestFrom(block.bottom, pitch) : NaN;
  const figures = [block.bottom, fromBottom, next - topToMiddle, middle - topToMiddle + height];
  return figures.find((figure) => figure > earliest && figure < latest) ?? estimate;
}
