import { rangeAround, rangeOver } from '../../dom/range';
import { mapRects } from '../../dom/rects';

/** A plain copy of a `DOMRect`, whose own getters are slow. */
export type Rect = Record<'left' | 'right' | 'top' | 'middle' | 'bottom' | 'width' | 'height', number>;

/** The rectangles of the text and objects on one line. */
export type Line = Rect[];

export const rectAt = (left: number, top: number, width: number, height: number): Rect => ({
  left,
  top,
  width,
  height,
  right: left + width,
  bottom: top + height,
  middle: top + height / 2,
});

export const totalWidth = (rects: Rect[]): number => rects.reduce((sum, { width }) => sum + width, 0);

/** One rectangle for each piece of a line that the first `length` code units take. */
export function textRects(node: Text, length: number): Rect[] {
  // An inner expander of the same set may have split the node since it was read.
  return clientRects(rangeOver(node, 0, Math.min(length, node.length)));
}

export const contentRects = (element: Element): Rect[] => clientRects(rangeAround(element));

export const clientRects = (source: Range | Element): Rect[] =>
  mapRects(source, ({ left, top, width, height }) => rectAt(left, top, width, height));

/** Adds the next rectangle, in document order, to the last line or to a new one. */
export function addToLines(lines: Line[], rect: Rect): void {
  const line = lines.length ? lines[lines.length - 1] : [];
  let isAboveAll = line.length > 0;
  let isBelowAll = true;
  let isUnderOne = false;
  for (const other of line) {
    const half = Math.min(rect.height, other.height) / 2;
    isAboveAll &&= other.top + half > rect.bottom;
    isBelowAll &&= rect.top + half > other.bottom;
    // Two pieces of one line never share a column, however tight the lines are set.
    isUnderOne ||=
      Math.min(rect.right, other.right) - Math.max(rect.left, other.left) > 1 && rect.middle > other.middle + half / 2;
  }
  // The next cell of a table starts again beside lines that are counted already.
  if (!rect.height || isAboveAll) return;
  if (isBelowAll || isUnderOne) lines.push([rect]);
  else lines[lines.length - 1] = line.concat(rect);
}

/** Leaves `lines` as they are. */
export function linesWith(lines: Line[], rects: Rect[]): Line[] {
  const all = lines.slice();
  rects.forEach((rect) => addToLines(all, rect));
  return all;
}
