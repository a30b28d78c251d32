import { rangeOver, sharedRange } from '../../dom/range';
import { heightOf, type Rect, widthOf } from '../geometry/rect';

/** Reads rectangles as if the content were in one column, at its own size. It holds until the layout changes. */
export interface Ruler {
  width: number;
  height: number;
  /** One for each line or column that it is in. */
  rectsOf(element: Element): Rect[];
  /** One for each stretch of a line. They are as tall as the letters, whatever the line height. */
  textRects(node: Text, start: number, end: number): Rect[];
  /** These two are for what is in one piece, and are faster. */
  boxOf(element: Element): Rect;
  textBox(node: Text, start: number, end: number): Rect;
}

function mapRects(source: Element | Range, convert: (rect: DOMRect) => Rect): Rect[] {
  const list = source.getClientRects();
  const rects: Rect[] = [];
  // By index, since a list's iterator is several times slower.
  for (let index = 0, { length } = list; index < length; index++) rects.push(convert(list[index]));
  return rects;
}

export function rulerOn(content: HTMLElement): Ruler {
  // Plain copies, since a `DOMRect`'s getters are slow.
  const columns = mapRects(content, ({ left, right, top, bottom }) => ({ left, right, top, bottom }));
  const width = parseFloat(getComputedStyle(content).width);
  // Screen pixels to a CSS pixel, under `zoom` and transforms.
  const scale = widthOf(columns[0]) / width || 1;

  function toContent({ left, right, top, bottom }: DOMRect): Rect {
    const index = columns.length > 1 ? columnAt((left + right) / 2) : 0;
    const originX = columns[index].left;
    const originY = columns[index].top - heightBefore(index);
    return {
      left: (left - originX) / scale,
      right: (right - originX) / scale,
      top: (top - originY) / scale,
      bottom: (bottom - originY) / scale,
    };
  }

  const columnAt = (x: number): number =>
    Math.max(
      columns.findIndex(({ left, right }) => left <= x && x <= right),
      0,
    );
  const heightBefore = (index: number): number => index && heightBefore(index - 1) + heightOf(columns[index - 1]);

  return {
    width,
    height: heightBefore(columns.length) / scale,
    rectsOf: (element) => mapRects(element, toContent),
    textRects: (node, start, end) => mapRects(rangeOver(node, start, end), toContent),
    boxOf: (element) => toContent(element.getBoundingClientRect()),
    textBox: (node, start, end) => toContent(rangeOver(node, start, end).getBoundingClientRect()),
  };
}

/** The range would keep the last element that was read from being collected. */
export const putRulerAway = (): void => sharedRange(document).selectNodeContents(document);
