// Whether the content is over its limits. Limits that would hide all of it are raised to its first line.
import { type Cut, findCut, isItems, linesThrough, type Row } from '../geometry/cut';
import { inked } from '../geometry/ending';
import { heightOf } from '../geometry/rect';
import type { View } from '../shadow/view';
import { limitsOf, type PageLimits } from './limits';
import type { Ruler } from './ruler';
import type { ReadPiece } from './scope';
import { piecesOf } from './walk';

export interface Reading {
  limits: PageLimits;
  /** Undefined if all the content may be shown. */
  cut?: Cut<ReadPiece>;
}

export function readCut(view: View, ruler: Ruler): Reading {
  const given = limitsOf(view);
  if (Math.min(given.lines, given.height) === Infinity) return { limits: given };
  const cut = findCut(piecesOf(ruler, given), given);
  if (!cut?.first) return { limits: given, cut };

  const isShownAsGiven = given.isHeightGiven || (given.growsForItems && isItems(cut.first));
  const firstLineEnd = isShownAsGiven ? 0 : endOfFirstLine(cut.first, given, ruler);
  const lines = Math.max(given.lines, linesThrough(cut.first));
  const height = Math.max(given.height, firstLineEnd);
  const limits = { ...given, lines, height, firstLineEnd };
  const isRaised = lines > given.lines || height > given.height;
  const final = isRaised ? findCut(piecesOf(ruler, given), limits) : cut;
  return { limits: { ...limits, height: final?.height ?? height }, cut: final };
}

/** For a picture, it is the end of as much of it as a line is high. */
function endOfFirstLine(row: Row<ReadPiece>, limits: PageLimits, ruler: Ruler): number {
  const { lineHeight, height } = limits;
  const pieces = inked(row);
  if (pieces.some((piece) => piece.kind === 'text' && heightOf(row) < 3 * heightOf(piece))) return row.bottom;
  const inner = pieces[0].kind === 'text' ? undefined : highInk(piecesOf(ruler, { depth: 'all', height }), height);
  const end = inner?.kind === 'text' ? inner.bottom : row.top + lineHeight;
  // Less than a line is probably padding, which is not worth a button.
  return row.bottom - end < lineHeight ? row.bottom : end;
}

/** The first ink near the top, or else the highest. In a reversed box or a table, the first may be far down. */
function highInk(pieces: Iterable<ReadPiece>, height: number): ReadPiece | undefined {
  let highest: ReadPiece | undefined;
  for (const piece of pieces) {
    if (!piece.hasInk) continue;
    if (piece.top < height / 3) return piece;
    if (!highest || piece.top < highest.top) highest = piece;
  }
  return highest;
}
