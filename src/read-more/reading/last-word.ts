// The last word of a line that leaves room for the ending.
import type { Row } from '../geometry/cut';
import { inked } from '../geometry/ending';
import { type Axis, middleOf, type Rect, ROUNDING, spanOf, widthOf } from '../geometry/rect';
import { lastPassing } from '../geometry/search';
import { continuesWord, runsAgainst, withoutPause, type Word, wordsIn } from '../geometry/words';
import { type ReadPiece, scopesAround } from './scope';
import type { Ruler } from './ruler';
import { isPainted } from './styles';

export interface Search {
  row: Row<ReadPiece>;
  axis: Axis;
  /** How far along the axis the word may reach. */
  limit: number;
  ruler: Ruler;
}

/** Where the word ends along the axis, and whether a space follows it, into which a slanted letter may lean. */
export interface WordEnd {
  end: number;
  isSpaced?: boolean;
}

/** Enough of the text after a slice to tell whether its last word goes on. */
const CONTEXT = 16;

/** `split` gives the units that stay whole. None if not even the first fits. */
export function findLastWord(search: Search, split = wordsIn): WordEnd | undefined {
  const { row, axis, limit } = search;
  const pieces = inked(row).filter((piece) => spanOf(piece, axis).start < limit);
  // From the far end of the line, as it is shown.
  pieces.sort((one, other) => spanOf(other, axis).start - spanOf(one, axis).start);
  for (const piece of pieces) {
    const box = piece.slice ? split === wordsIn && tagAround(piece, search.ruler) : piece;
    const found = box ? { end: spanOf(box, axis).end } : lastWordIn(piece, search, split);
    if (found && found.end <= limit) return found;
  }
}

/** The outermost inline element that has a background or a border, and is on this line alone. */
function tagAround({ scope }: ReadPiece, ruler: Ruler): Rect | undefined {
  for (const { element, style, isBlock } of scopesAround(scope).reverse()) {
    const rects = isBlock || !isPainted(style) ? [] : ruler.rectsOf(element);
    if (rects.length === 1) return rects[0];
  }
}

function lastWordIn(piece: ReadPiece, search: Search, split: typeof wordsIn): WordEnd | undefined {
  const { row, axis, limit, ruler } = search;
  const { node, start, end } = piece.slice!;
  const text = node.data.slice(start, end + CONTEXT);
  // A word that goes on beyond the context ends in the next slice.
  const words = split(text).filter((word) => word.start < end - start && word.end < end - start + CONTEXT);
  if (split === wordsIn && goesOn(piece, search)) words.pop();

  /** A word of an earlier line ends before all, and one that reaches a later line after all. */
  function endOf(word: Word): number {
    const rects = ruler.textRects(node, start + word.start, start + word.end);
    let reach = -Infinity;
    for (const rect of rects) {
      if (middleOf(rect) > row.bottom) return Infinity;
      if (middleOf(rect) > row.top) reach = Math.max(reach, spanOf(rect, axis).end);
    }
    return reach;
  }

  let best: WordEnd | undefined;
  /** Notes the word if it is the best so far, and returns whether it is within the limit. */
  function tryWord(word: Word): boolean {
    const bare = withoutPause(text, word);
    const reach = endOf(bare ?? word);
    if (bare && reach <= limit && reach > (best?.end ?? -Infinity))
      best = { end: reach, isSpaced: /\s/.test(text.charAt(bare.end)) };
    return reach <= limit;
  }

  if (runsAgainst(text, axis.isRtl)) {
    words.forEach(tryWord);
    // The space after such a word may be on its other side.
    return best && { end: best.end };
  }
  const offset = guessOffset(piece, search);
  const guess = words.filter((word) => word.end <= offset).length - 1;
  let fitting = lastPassing(words.length, guess, (index) => tryWord(words[index]));
  // The last that fits may be a lone dash or the like.
  while (fitting > 0 && !withoutPause(text, words[fitting])) tryWord(words[--fitting]);
  return best;
}

/** Where in its slice the piece passes the limit, if all letters were equally wide. */
function guessOffset(piece: ReadPiece, { axis, limit }: Search): number {
  const { start, end, rects } = piece.slice!;
  let [before, total] = [Math.min(limit - spanOf(piece, axis).start, widthOf(piece)), 0];
  for (const rect of rects) {
    total += widthOf(rect);
    if (middleOf(rect) < piece.top) before += widthOf(rect);
  }
  return ((end - start) * before) / total;
}

/** Whether the piece's last word goes on in another element, as in `un<b>likely</b>`. */
function goesOn(piece: ReadPiece, { row, axis }: Search): boolean {
  const next = row.pieces[row.pieces.indexOf(piece) + 1];
  if (!next?.slice || next.slice.node === piece.slice!.node) return false;
  const touches = Math.abs(spanOf(next, axis).start - spanOf(piece, axis).end) < ROUNDING;
  return touches && continuesWord(next.slice.node.data);
}
