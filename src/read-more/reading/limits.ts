// The limits that the page has given, by attributes, custom properties, or a rule for the text part.
import { givenLinesOf, linesOf, toleranceOf } from '../attributes';
import type { Limits } from '../geometry/cut';
import { cssHeightOf, type View } from '../view';
import type { Depth } from './roles';
import { lineHeightOf } from './styles';

export interface PageLimits extends Limits {
  isHeightGiven: boolean;
  /** A page that limits only the height has its flex and grid layouts held by that height, and not by their lines. */
  depth: Depth;
  /** The `max-height` of the page's rule for `::part(text)`, if it has one. */
  partHeight?: number;
}

/** These two are how `shadow.css` sizes the gauge. */
const PIXELS_PER_LINE = 10;
const NO_LIMIT = 100_000;

/** The browser has worked out the custom properties and their units for the gauge. A bad value counts as absent. */
export function limitsOf(view: View): PageLimits {
  const { host, content, gauge } = view;
  const style = getComputedStyle(content);
  const lineHeight = lineHeightOf(style);
  const [linesText, heightText] = ['--lines', '--max-height'].map((name) => style.getPropertyValue(name).trim());

  const cssLines = linesText === 'none' ? Infinity : linesText && Math.round(gauge.offsetWidth / PIXELS_PER_LINE);
  const lines = cssLines || Number(linesOf(host)) || Infinity;
  const hasHeight = !!heightText && CSS.supports('max-height', heightText);
  const isGaugeSpoilt = !hasHeight && (!!heightText || cssLines === 0);
  const gauged = isGaugeSpoilt ? 2 * lines * lineHeight : cssHeightOf(gauge);
  // A percentage has nothing to refer to.
  const isUnlimited = gauged >= NO_LIMIT - 1 || (hasHeight && heightText.includes('%'));

  const partHeight = partHeightOf(view);
  const height = partHeight ?? (isUnlimited ? Infinity : gauged);
  const isHeightGiven = (hasHeight || partHeight !== undefined) && height < Infinity;
  // What is over the part's own height would lie on whatever follows the element.
  const tolerance = partHeight === undefined ? toleranceOf(host) : 0;
  const areLinesGiven = lines < Infinity && (!!cssLines || givenLinesOf(host) !== undefined);
  const depth = isHeightGiven && !areLinesGiven ? 'plain' : 'layouts';
  return { lines, height, tolerance, lineHeight, isHeightGiven, partHeight, depth };
}

/** The page's rule beats our own styles, so a height that we did not set is the page's. */
function partHeightOf({ slider, text, gauge, partHeight }: View): number | undefined {
  // While the element is open, our stylesheet overrules the page.
  if (slider.className === 'open') return partHeight;
  const actual = getComputedStyle(text).maxHeight;
  const ours = text.style.maxHeight || (slider.className ? getComputedStyle(gauge).maxHeight : 'none');
  if (actual === ours || Math.abs(parseFloat(actual) / parseFloat(ours) - 1) < 1e-5) return;
  return /^[\d.]+px$/.test(actual) ? parseFloat(actual) : Infinity;
}
