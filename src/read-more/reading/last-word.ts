// The last word of a line that leaves room for the ending.
import type { Row } from '../geometry/cut';
import { longestPrefix, type PlacedWord } from '../geometry/prefix';
import { type Axis, middleOf, type Rect, ROUNDING, spanOf, spanOfAll, widthOf } from '../geometry/rect';
import { lastPassing } from '../../text/bisect';
import { lettersIn, runsAgainst, withoutPause, type Word, wordsIn } from '../geometry/words';
import { type LineText, readLineText } from './line-text';
import type { Ruler } from './ruler';
import type { ReadPiece } from './scope';

/** The part of a line that is shown. Its distances are along its own axis, which may be against the block's. */
export interface Shown {
  axis: Axis;
  /** It is given only if something before it has to be hidden. */
  start?: number;
  end: number;
  /** Whether a space follows, into which a slanted letter may lean. */
  isSpaced?: boolean;
  /** Whether it ends with a tag or another box, and not with text. */
  endsInBox?: boolean;
}

/** Takes how far along the axis the words may reach. Returns undefined if not even the first one fits. */
export type FindLastWord = (limit: number) => Shown | undefined;

interface Search extends LineText {
  row: Row<ReadPiece>;
  axis: Axis;
  words: Word[];
  /** A word that is wider than a whole line may be cut between its letters. */
  isLong(word: Word): boolean;
}

export function searchIn(row: Row<ReadPiece>, axis: Axis, lineWidth: () => number, ruler: Ruler): FindLastWord {
  const line = readLineText(row, ruler);
  const known = new Map<string, Rect[]>();
  function rectsOf(word: Word): Rect[] {
    const key = `${word.start} ${word.end}`;
    if (!known.has(key)) known.set(key, line.rectsOf(word));
    return known.get(key)!;
  }
  function isLong(word: Word): boolean {
    const width = rectsOf(withoutPause(line.text, word) ?? word).reduce((sum, rect) => sum + widthOf(rect), 0);
    return width > axis.width / 4 && width > lineWidth();
  }
  const search = { ...line, row, axis, words: wordsIn(line.text), rectsOf, isLong };
  const findLast = isInOrder(search) ? lastInOrder : lastInTwoDirections;
  return (limit) => {
    const shown = findLast(search, limit);
    if (shown)
      shown.endsInBox = line.runs.some(
        ({ box }) => box && Math.abs(spanOf(box, shown.axis).end - shown.end) < ROUNDING,
      );
    return shown;
  };
}

/** Whether the words stand on the line in the order in which they are read. */
function isInOrder({ text, runs, beyond, axis }: Search): boolean {
  if (runsAgainst(text, axis.isRtl)) return false;
  if (runs.some(({ pieces: [{ scope }] }) => (scope.style.direction === 'rtl') !== axis.isRtl)) return false;
  const starts = [...runs.map(({ pieces }) => pieces), beyond].map((pieces) => spanOfAll(pieces, axis).start);
  return starts.every((start, index) => !index || start > starts[index - 1] - ROUNDING);
}

function lastInOrder(search: Search, limit: number): Shown | undefined {
  const { text, words, row, axis } = search;

  /** Gives `-Infinity` for a word on an earlier line, and `Infinity` for one that reaches a later line. */
  function endOf(word: Word): number {
    const rects = search.rectsOf(word);
    return rects.some((rect) => isAfter(rect, row)) ? Infinity : spanOfAll(onRow(rects, row), axis).end;
  }
  const lastThatFits = (units: Word[], guess: number): number =>
    lastPassing(units.length, guess, (index) => endOf(withoutPause(text, units[index]) ?? units[index]) <= limit);

  const offset = guessOffset(search, limit);
  const count = lastThatFits(words, words.filter(({ end }) => end <= offset).length - 1) + 1;
  const units = words.slice(0, count);
  if (words[count] && search.isLong(words[count])) {
    const letters = lettersIn(text, words[count]);
    units.push(...letters.slice(0, lastThatFits(letters, offset - words[count].start) + 1));
  }

  // The last word that fits may be only punctuation, such as a lone dash, which is skipped.
  for (const unit of units.reverse()) {
    const bare = withoutPause(text, unit);
    if (!bare) continue;
    const end = endOf(bare);
    return end > -Infinity ? { axis, end, isSpaced: /\s/.test(text.charAt(bare.end)) } : undefined;
  }
}

const isAfter = (rect: Rect, row: Row<ReadPiece>): boolean => middleOf(rect) > row.bottom;

const onRow = (rects: Rect[], row: Row<ReadPiece>): Rect[] =>
  rects.filter((rect) => middleOf(rect) > row.top && !isAfter(rect, row));

/** Where in the string the line passes the limit, if all letters were equally wide. */
function guessOffset({ runs, axis }: Search, limit: number): number {
  const run = runs.filter(({ pieces }) => spanOf(pieces[0], axis).start < limit).at(-1);
  if (!run?.source) return run ? run.offset + 1 : 0;
  const [piece] = run.pieces;
  const { start, end, rects } = piece.slice!;
  let [before, total] = [Math.min(limit - spanOf(piece, axis).start, widthOf(piece)), 0];
  for (const rect of rects) {
    total += widthOf(rect);
    if (middleOf(rect) < piece.top) before += widthOf(rect);
  }
  return Math.round(run.offset + start - run.source.start + ((end - start) * before) / total);
}

/** A line that begins in the other direction, as English in a right-to-left block, ends in that direction too. */
function lastInTwoDirections(search: Search, limit: number): Shown | undefined {
  const { text, row, axis } = search;
  const placed: PlacedWord[] = [];
  for (const unit of search.words.flatMap((word) => (search.isLong(word) ? lettersIn(text, word) : word))) {
    const word = withoutPause(text, unit);
    const bare = word && search.rectsOf(word);
    const goesOn = !!bare?.some((rect) => isAfter(rect, row));
    placed.push({ rects: onRow(search.rectsOf(unit), row), bare: bare && !goesOn ? onRow(bare, row) : undefined });
    if (goesOn) break;
  }
  placed.push({ rects: search.beyond });

  const forwards = longestPrefix(placed, axis, limit, false);
  if (forwards) return { axis, end: forwards.end };
  const opposite = { ...axis, isRtl: !axis.isRtl };
  const backwards = longestPrefix(placed, opposite, limit, true);
  return backwards && { axis: opposite, ...backwards };
}
