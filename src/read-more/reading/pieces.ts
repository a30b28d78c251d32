// The pieces of one text node, or of one box that is not entered.
import type { Piece } from '../geometry/cut';
import { heightOf, middleOf, type Rect, widthOf } from '../geometry/rect';
import { isNoBreak } from '../geometry/words';
import type { Ruler } from './ruler';
import type { ReadPiece, Scope, Slice } from './scope';
import { isPainted, keepsNewlines, lineHeightOf, pixels } from './styles';

/** How many code units are measured at once, since a long text has far more lines than are needed. */
const SLICE = 256;
const GROWTH = 16;
const INK = /[^\s\u200b-\u200f\u2060]/;
/** These elements show something even when they are empty, and their children are not lines of the text. */
export const SHOWS_ITSELF =
  /^(img|svg|math|video|audio|canvas|iframe|embed|object|input|select|textarea|button|progress|meter|details)$/;

export type BoxKind = Exclude<Piece['kind'], 'text' | 'items'>;

export function* textPieces(node: Text, scope: Scope, ruler: Ruler): Generator<ReadPiece> {
  const { data } = node;
  // Firefox gives white space that has collapsed a rectangle without height, which is not in the middle of its line.
  const rectsOf = (start: number, end: number): Rect[] => ruler.textRects(node, start, end).filter(heightOf);
  let inkEnd = data.length;
  while (inkEnd && !INK.test(data[inkEnd - 1])) inkEnd--;

  // White space that is kept can fill whole lines before the first letter.
  const indent = data.search(/[^ \t\n]/);
  const inkStart = inkEnd && indent > 0 && keepsNewlines(scope.style) ? indent : 0;
  if (inkStart) yield* rectsOf(0, inkStart).map((rect) => textPiece(rect, scope));

  // Everything between the first and the last ink counts as ink, since a blank line there is followed by more text.
  for (let start = inkStart, size = SLICE, end; start < inkEnd; start = end) {
    const lineEnd = size > SLICE ? data.indexOf('\n', start + SLICE) : -1;
    end = Math.min(start + size, inkEnd, lineEnd > 0 && keepsNewlines(scope.style) ? lineEnd : Infinity);
    const rects = rectsOf(start, end);
    const slice = { node, start, end, rects };
    // A letter that starts a paragraph as a drop cap stands beside several lines.
    if (rects.length > 1 && heightOf(rects[0]) > 1.5 * heightOf(rects[1])) rects.shift();
    for (const rect of rects) yield textPiece(rect, scope, slice);
    // Each read costs as much as its whole line is long, so a line that runs far out of the box is read in few steps.
    size = end === start + size && rects.length && isOutside(rects.at(-1)!, ruler) ? size * GROWTH : SLICE;
  }

  const blank = data.slice(inkEnd);
  const makesLines = /[^ \t\n]/.test(blank) || (blank.includes('\n') && keepsNewlines(scope.style));
  if (!makesLines) return;
  const isGlue = isNoBreak(blank);
  for (const rect of rectsOf(inkEnd, data.length)) yield { ...textPiece(rect, scope), isGlue };
}

export const isOutside = ({ left, right }: Rect, { width }: Ruler): boolean => left > width || right < 0;

/** A piece without a slice is blank. */
export function textPiece(rect: Rect, scope: Scope, slice?: Slice): ReadPiece {
  const letters = heightOf(rect);
  const half = (Number.isNaN(scope.lineHeight) ? letters : scope.lineHeight) / 2;
  const middle = middleOf(rect);
  const hasInk = !!slice && scope.isVisible && widthOf(rect) > 0;
  const { left, right } = rect;
  return { kind: 'text', left, right, top: middle - half, bottom: middle + half, hasInk, scope, slice, letters };
}

/** Whether a box is taller than the empty space that a margin, padding or a blank line would usually leave. */
export const isPictureSized = (rect: Rect, style: CSSStyleDeclaration): boolean =>
  heightOf(rect) > 2.5 * lineHeightOf(style);

type Box = Pick<Scope, 'element' | 'style' | 'isVisible'>;

export function boxPieces(box: Box, kind: BoxKind, scope: Scope, ruler: Ruler): ReadPiece[] {
  const { element, style } = box;
  // What is a pixel wide or high is a spacer, or is meant for screen readers only.
  const rects = ruler.rectsOf(element).filter((rect) => Math.min(widthOf(rect), heightOf(rect)) > 1);
  if (!rects.length) return [];
  const hasInk = box.isVisible && (kind === 'inline' || showsSomething(box, rects[0]));
  // An icon in an empty `i`, or a small widget, stands on its line as a word does.
  const isLikeWord =
    style.display === 'inline' && !SHOWS_ITSELF.test(element.localName) && !isPictureSized(rects[0], style);
  if (isLikeWord) return rects.map((rect) => ({ ...textPiece(rect, scope), kind, hasInk, style }));
  const margin = kind === 'inline' ? pixels(style.marginBottom) : 0;
  return rects.map((rect) => ({ ...rect, kind, hasInk, scope, margin, style }));
}

/** An `hr` counts as showing nothing, because a final rule alone is not worth a button. */
function showsSomething({ element, style }: Box, rect: Rect): boolean {
  const { localName } = element;
  if (localName === 'hr') return false;
  if (SHOWS_ITSELF.test(localName) || localName.includes('-') || element.shadowRoot || isPictureSized(rect, style))
    return true;
  return !!element.querySelector(':not(br)') || INK.test(element.textContent) || isPainted(style);
}
