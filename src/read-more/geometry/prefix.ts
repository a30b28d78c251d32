// How much of a line in two directions can be shown, without skipping a word.
import { type Axis, type Rect, ROUNDING, type Span, spanOf, spanOfAll, widthOf } from './rect';

/** Where a word is on the line. `bare` leaves out its closing punctuation, and is missing if nothing else is left. */
export interface PlacedWord {
  rects: Rect[];
  bare?: Rect[];
}

/**
 * The span of the longest start of the text that ends within the limit, and that has no later word in between.
 * Words are in reading order. Unless `mayStartLate`, no later word may stand before that start either.
 */
export function longestPrefix(words: PlacedWord[], axis: Axis, limit: number, mayStartLate: boolean): Span | undefined {
  const rectsOf = (some: PlacedWord[]): Rect[] => some.flatMap(({ rects }) => rects).filter(widthOf);
  for (let index = words.length - 1; index >= 0; index--) {
    const { bare } = words[index];
    if (!bare?.length) continue;
    const shown = spanOfAll([...rectsOf(words.slice(0, index)), ...bare], axis);
    if (shown.end > limit || (mayStartLate && shown.start < -ROUNDING)) continue;
    const isInTheWay = ({ start, end }: Span): boolean =>
      start < shown.end - ROUNDING && (!mayStartLate || end > shown.start + ROUNDING);
    if (!rectsOf(words.slice(index + 1)).some((rect) => isInTheWay(spanOf(rect, axis)))) return shown;
  }
}
