// Whether the content is over its limits. Limits that would hide all of it are raised to its first line.
import { type Cut, findCut, linesThrough, type Row } from '../geometry/cut';
import { inked } from '../geometry/ending';
import { heightOf } from '../geometry/rect';
import type { View } from '../view';
import { limitsOf, type PageLimits } from './limits';
import { type Ruler, rulerOn } from './ruler';
import type { ReadPiece } from './scope';
import { piecesOf } from './walk';

export interface Reading {
  limits: PageLimits;
  /** Undefined if all the content may be shown. */
  cut?: Cut<ReadPiece>;
}

export function readCut(view: View): Reading {
  const { content } = view;
  const given = limitsOf(view);
  if (Math.min(given.lines, given.height) === Infinity) return { limits: given };
  const ruler = rulerOn(content);
  const cut = findCut(piecesOf(content, ruler), given);
  if (!cut?.first) return { limits: given, cut };

  const firstLineEnd = given.isHeightGiven ? 0 : endOfFirstLine(cut.first, content, given.lineHeight, ruler);
  const lines = Math.max(given.lines, linesThrough(cut.first));
  const height = Math.max(given.height, firstLineEnd);
  const limits = { ...given, lines, height, firstLineEnd };
  const isRaised = lines > given.lines || height > given.height;
  return { limits, cut: isRaised ? findCut(piecesOf(content, ruler), limits) : cut };
}

/** For a picture, it is the end of as much of it as a line is high. */
function endOfFirstLine(row: Row<ReadPiece>, content: HTMLElement, lineHeight: number, ruler: Ruler): number {
  const pieces = inked(row);
  if (pieces.some((piece) => piece.kind === 'text' && heightOf(row) < 3 * heightOf(piece))) return row.bottom;
  const inner = pieces[0].kind === 'text' ? undefined : firstInk(piecesOf(content, ruler, 'all'));
  const end = inner?.kind === 'text' ? inner.bottom : row.top + lineHeight;
  // Less than a line is probably padding, which is not worth a button.
  return row.bottom - end < lineHeight ? row.bottom : end;
}

function firstInk(pieces: Iterable<ReadPiece>): ReadPiece | undefined {
  for (const piece of pieces) if (piece.hasInk) return piece;
}
