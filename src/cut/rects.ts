/** The rectangles of the text and objects on one line. */
export type Line = DOMRect[];

// One for all, since every live Range slows every later change to the page.
let range: Range | undefined;

/** One rectangle for each piece of a line that the first `length` code units take. */
export function textRects(node: Text, length: number): DOMRect[] {
  range ??= new Range();
  range.setStart(node, 0);
  range.setEnd(node, length);
  const rects = [...range.getClientRects()];
  // Otherwise the range would keep the node from being collected.
  range.setEnd(document, 0);
  return rects;
}

export const middle = (rect: DOMRect): number => rect.top + rect.height / 2;

const smallerHeight = (first: DOMRect, second: DOMRect): number => Math.min(first.height, second.height);
const isBelow = (lower: DOMRect, upper: DOMRect): boolean => lower.top + smallerHeight(lower, upper) / 2 > upper.bottom;

/** Two pieces of one line never share a column, however tight the lines are set. */
const isUnder = (lower: DOMRect, upper: DOMRect): boolean =>
  Math.min(lower.right, upper.right) - Math.max(lower.left, upper.left) > 1
  && middle(lower) > middle(upper) + smallerHeight(lower, upper) / 4;

/** Adds the next rectangle, in document order, to the last line or to a new one. */
export function addToLines(lines: Line[], rect: DOMRect): void {
  const line = lines[lines.length - 1];
  // The next cell of a table starts again beside lines that are counted already.
  if (!rect.height || line?.every((other) => isBelow(other, rect))) return;
  if (!line || line.every((other) => isBelow(rect, other)) || line.some((other) => isUnder(rect, other))) lines.push([rect]);
  else line.push(rect);
}
