// Rectangles may be misread on the back of a card that is turned by `rotateY(180deg)`, and in Safari inside a child
// that has `zoom`. The ending is then misplaced.
import { rangeOver, sharedRange } from '../../dom/range';
import { mapRects, originAt } from '../../dom/rects';
import { heightOf, type Rect, ROUNDING, widthOf } from '../geometry/rect';

/** Reads rectangles as if the content were in one column, at its own size. It is valid until the layout changes. */
export class Ruler {
  readonly width: number;
  readonly height: number;
  private readonly columns: Rect[];
  /** The number of screen pixels in one CSS pixel, under `zoom` and transforms. */
  private readonly scale: number;

  /** `style` is the content's computed style. */
  constructor(
    readonly content: HTMLElement,
    readonly style = getComputedStyle(content),
  ) {
    // This comes first. Chromium gives no rectangles for content that it skips, until such a read has laid it out.
    this.width = parseFloat(style.width);
    this.columns = mapRects(content, ({ left, right, top, bottom }) => ({ left, right, top, bottom }));
    this.scale = widthOf(this.columns[0]) / this.width || 1;
    this.height = this.columns.reduce((sum, column) => sum + heightOf(column), 0) / this.scale;
  }

  /** Whether the content is on the screen at another size than it is laid out in. */
  isTransformed(): boolean {
    const isOtherWidth = Math.abs(widthOf(this.columns[0]) - this.width) > ROUNDING;
    return isOtherWidth || Math.abs(this.height - this.content.offsetHeight) > ROUNDING;
  }

  /** Returns one rectangle for each line or column that the element is in. */
  rectsOf(element: Element): Rect[] {
    return mapRects(element, this.toContent);
  }

  /** Returns one rectangle for each stretch of a line. They are as tall as the letters, whatever the line height. */
  textRects(node: Text, start: number, end: number): Rect[] {
    return mapRects(rangeOver(node, start, end), this.toContent);
  }

  /** This and `textBox` are faster, but return a single rectangle around everything. */
  boxOf(element: Element): Rect {
    return this.toContent(element.getBoundingClientRect());
  }

  textBox(node: Text, start: number, end: number): Rect {
    return this.toContent(rangeOver(node, start, end).getBoundingClientRect());
  }

  private readonly toContent = ({ left, right, top, bottom }: DOMRect): Rect => {
    const { columns, scale } = this;
    const origin = columns.length > 1 ? originAt(columns, (left + right) / 2) : columns[0];
    return {
      left: (left - origin.left) / scale,
      right: (right - origin.left) / scale,
      top: (top - origin.top) / scale,
      bottom: (bottom - origin.top) / scale,
    };
  };
}

/** Call it after reading. The shared range would otherwise keep the last element from being garbage collected. */
export const putRulerAway = (): void => sharedRange(document).selectNodeContents(document);
