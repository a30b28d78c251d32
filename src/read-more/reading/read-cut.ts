import { toleranceOf } from '../attributes';
import { type Cut, findCut, type Limits } from '../geometry/cut';
import { cssHeightOf, type View } from '../view';
import { rulerOn } from './ruler';
import type { ReadPiece } from './scope';
import { lineHeightOf } from './styles';
import { piecesOf } from './walk';

export interface Reading {
  limits: Limits;
  /** None if all may be shown. */
  cut?: Cut<ReadPiece>;
}

/** As `shadow.css` sizes the gauge. */
const PIXELS_PER_LINE = 10;
const NO_LIMIT = 100_000;

/** The browser has worked out the attribute, the custom properties and their units for the gauge. */
function limitsOf({ host, content, gauge }: View): Limits {
  const height = cssHeightOf(gauge);
  return {
    lines: Math.round(gauge.offsetWidth / PIXELS_PER_LINE) || Infinity,
    height: height < NO_LIMIT - 1 ? height : Infinity,
    tolerance: toleranceOf(host),
    lineHeight: lineHeightOf(getComputedStyle(content)),
  };
}

export function readCut(view: View): Reading {
  const limits = limitsOf(view);
  if (Math.min(limits.lines, limits.height) === Infinity) return { limits };
  return { limits, cut: findCut(piecesOf(view.content, rulerOn(view.content)), limits) };
}
