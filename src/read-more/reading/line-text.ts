// The text of one line as a single string, across the nodes and boxes that it is made of.
import { OBJECT } from '../../text/characters';
import { isUnspaced } from '../../text/scripts';
import type { Row } from '../geometry/cut';
import { type Rect, ROUNDING, widthOf } from '../geometry/rect';
import { continuesWord, isNoBreak, type Word } from '../geometry/words';
import { isOutside } from './pieces';
import type { Ruler } from './ruler';
import { type ReadPiece, scopesAround, type Slice } from './scope';
import { isPainted } from './styles';

/** A stretch of the string that comes from one slice of a text node, or stands for one box. */
export interface Run {
  pieces: ReadPiece[];
  text: string;
  /** Where it starts in the line's string. */
  offset: number;
  /** For text: its node, and where in that it starts. */
  source?: { node: Text; start: number };
  /** For anything else: where it is. */
  box?: Rect;
}

export interface LineText {
  /** It may begin on an earlier line and end on a later one, because slices do. */
  text: string;
  runs: Run[];
  /** The pieces from the first that lies outside the element. They are not in the string. */
  beyond: ReadPiece[];
  rectsOf(word: Word): Rect[];
}

/** How far a word is followed beyond its slice. Scripts without spaces have short words, and are slow to split. */
const LONGEST_WORD = 300;
const LONGEST_UNSPACED_WORD = 16;

export function readLineText(row: Row<ReadPiece>, ruler: Ruler): LineText {
  const groups = groupsOf(row, ruler);
  const outside = groups.findIndex(({ pieces }) => pieces.every((piece) => isOutside(piece, ruler)));
  const beyond = outside < 0 ? [] : groups.splice(outside).flatMap(({ pieces }) => pieces);

  let text = '';
  const runs: Run[] = [];
  groups.forEach(({ pieces, tag }, index) => {
    const [{ slice, isGlue }] = pieces;
    const run: Run = { pieces, offset: 0, text: isGlue && !tag ? '\xa0' : OBJECT };
    if (slice && !tag) {
      const start = index ? slice.start : wordStartAt(slice);
      run.source = { node: slice.node, start };
      run.text = slice.node.data.slice(start, index < groups.length - 1 ? slice.end : wordEndAt(slice));
    } else {
      run.box = tag ?? pieces[0];
    }
    if (index && !joins(runs[index - 1], run)) text += ' ';
    run.offset = text.length;
    text += run.text;
    runs.push(run);
  });

  function rectsOf(word: Word): Rect[] {
    let rects: Rect[] = [];
    for (const run of runs) {
      const { offset, source, box } = run;
      const start = Math.max(word.start - offset, 0);
      const end = Math.min(word.end - offset, run.text.length);
      if (start >= end) continue;
      rects = rects.concat(box ?? ruler.textRects(source!.node, source!.start + start, source!.start + end));
    }
    return rects;
  }
  return { text, runs, beyond, rectsOf };
}

interface Group {
  pieces: ReadPiece[];
  key: object;
  tag?: Rect;
}

/** The pieces of one slice, or of one tag, belong together. */
function groupsOf(row: Row<ReadPiece>, ruler: Ruler): Group[] {
  const groups: Group[] = [];
  for (const piece of row.pieces) {
    if (!piece.hasInk && !piece.isGlue) continue;
    const last = groups.at(-1);
    const tag = last && piece.slice === last.key ? undefined : tagAround(piece, ruler);
    const key = tag?.element ?? piece.slice ?? piece;
    if (key === last?.key) last.pieces.push(piece);
    else groups.push({ pieces: [piece], key, tag: tag?.rect });
  }
  return groups;
}

/** The outermost inline element that has a background or a border, and that fits on this line. */
function tagAround(piece: ReadPiece, ruler: Ruler): { element: Element; rect: Rect } | undefined {
  if (isOutside(piece, ruler)) return;
  for (const { element, style, isBlock } of scopesAround(piece.scope).reverse()) {
    const [rect, second] = isBlock || !isPainted(style) ? [] : ruler.rectsOf(element);
    if (rect && !second && widthOf(rect) <= ruler.width) return { element, rect };
  }
}

const reachIn = (text: string): number => (isUnspaced(text) ? LONGEST_UNSPACED_WORD : LONGEST_WORD);

function wordStartAt({ node: { data }, start }: Slice): number {
  const least = start && Math.max(start - reachIn(data.charAt(start)), 0);
  while (start > least && !/[ \t\n]/.test(data[start - 1])) start--;
  return start;
}

function wordEndAt({ node: { data }, end }: Slice): number {
  return end + data.slice(end, end + reachIn(data.charAt(end))).search(/[ \t\n]|$/);
}

/** Whether a word goes on from one run to the next, as in `un<b>likely</b>`. */
function joins(before: Run, after: Run): boolean {
  if (before.source && before.source.node === after.source?.node) return true;
  const mayJoin = continuesWord(after.text) || isNoBreak(after.text[0]) || isNoBreak(before.text);
  const touch = (one: Rect, other: Rect): boolean =>
    Math.min(Math.abs(one.right - other.left), Math.abs(one.left - other.right)) < ROUNDING;
  return mayJoin && before.pieces.some((one) => after.pieces.some((other) => touch(one, other)));
}
