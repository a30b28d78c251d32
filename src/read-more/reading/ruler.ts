import { rangeOver, sharedRange } from '../../dom/range';
import { mapRects, originAt } from '../../dom/rects';
import { heightOf, type Rect, widthOf } from '../geometry/rect';

/** Reads rectangles as if the content were in one column, at its own size. It is valid until the layout changes. */
export interface Ruler {
  width: number;
  height: number;
  /** Returns one rectangle for each line or column that the element is in. */
  rectsOf(element: Element): Rect[];
  /** Returns one rectangle for each stretch of a line. They are as tall as the letters, whatever the line height. */
  textRects(node: Text, start: number, end: number): Rect[];
  /** These two are faster, but return a single rectangle around everything. */
  boxOf(element: Element): Rect;
  textBox(node: Text, start: number, end: number): Rect;
}

export function rulerOn(content: HTMLElement): Ruler {
  const columns = mapRects(content, ({ left, right, top, bottom }) => ({ left, right, top, bottom }));
  const width = parseFloat(getComputedStyle(content).width);
  // This is the number of screen pixels in one CSS pixel, under `zoom` and transforms.
  const scale = widthOf(columns[0]) / width || 1;

  function toContent({ left, right, top, bottom }: DOMRect): Rect {
    const { left: originX, top: originY } = originAt(columns, (left + right) / 2);
    return {
      left: (left - originX) / scale,
      right: (right - originX) / scale,
      top: (top - originY) / scale,
      bottom: (bottom - originY) / scale,
    };
  }

  return {
    width,
    height: columns.reduce((sum, column) => sum + heightOf(column), 0) / scale,
    rectsOf: (element) => mapRects(element, toContent),
    textRects: (node, start, end) => mapRects(rangeOver(node, start, end), toContent),
    boxOf: (element) => toContent(element.getBoundingClientRect()),
    textBox: (node, start, end) => toContent(rangeOver(node, start, end).getBoundingClientRect()),
  };
}

/** Call it after reading. The shared range would otherwise keep the last element from being garbage collected. */
export const putRulerAway = (): void => sharedRange(document).selectNodeContents(document);
