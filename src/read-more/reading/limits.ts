// The limits that the page has given, by attributes or custom properties.
import { givenLinesOf, linesOf, toleranceOf } from '../shadow/attributes';
import type { Limits } from '../geometry/cut';
import { cssHeightOf, type View } from '../shadow/view';
import type { Depth } from './roles';
import { lineHeightOf } from './styles';

export interface PageLimits extends Limits {
  /** Whether the height is a length from the page, and not the default. */
  isHeightGiven: boolean;
  /** A page that limits only the height has its flex and grid layouts held by that height, and not by their lines. */
  depth: Depth;
}

/** These two are how `shadow.css` sizes the gauge. */
const PIXELS_PER_LINE = 10;
const NO_LIMIT = 100_000;

/** The browser has worked out the custom properties and their units for the gauge. A bad value counts as absent. */
export function limitsOf(view: View): PageLimits {
  const { host, style, gauge } = view;
  const givenLineHeight = parseFloat(style.lineHeight);
  const lineHeight = givenLineHeight || lineHeightOf(style);
  const [linesText, heightText] = ['--lines', '--max-height'].map((name) => style.getPropertyValue(name).trim());

  const cssLines = linesText === 'none' ? Infinity : linesText && Math.round(gauge.offsetWidth / PIXELS_PER_LINE);
  const lines = cssLines || Number(linesOf(host)) || Infinity;
  const hasHeight = !!heightText && CSS.supports('max-height', heightText);
  const isGaugeSpoilt = !hasHeight && (!!heightText || cssLines === 0);
  // Only the gauge knows a length from the page, or how high a line of `normal` is.
  const gauged = isGaugeSpoilt || (!hasHeight && givenLineHeight) ? 2 * lines * lineHeight : cssHeightOf(gauge);
  // A percentage has nothing to refer to, and a keyword such as `fit-content` is no length.
  const isUnlimited = gauged >= NO_LIMIT - 1 || (hasHeight && /%|content|stretch|available/.test(heightText));

  const height = isUnlimited ? Infinity : gauged;
  const isHeightGiven = hasHeight && !isUnlimited;
  const areLinesGiven = lines < Infinity && (!!cssLines || givenLinesOf(host) !== undefined);
  const depth = isHeightGiven && !areLinesGiven ? 'plain' : 'layouts';
  return {
    lines,
    height,
    tolerance: toleranceOf(host),
    lineHeight,
    isHeightGiven,
    growsForItems: areLinesGiven && !isHeightGiven,
    depth,
  };
}
