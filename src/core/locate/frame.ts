import { originAt } from '../../dom/rects';
import type { Limits } from '../options/limits';
import { isBlock, type Box } from './boxes';
import { clientRects, rectAt, type Rect } from './rects';

/** Where an element is on the screen, for judging the rectangles of its content. */
export interface Frame {
  /** Zero if it cannot be measured: hidden, detached or scaled to nothing. */
  width: number;
  left: number;
  top: number;
  bottom: number;
  /** How far down content may reach. */
  limit: number;
  /** Screen pixels to a CSS pixel, under transforms. */
  scale: number;
  isInColumns: boolean;
  /** Moves rectangles that are in later CSS columns to where they would be if the element were in one piece. */
  unfold(rects: Rect[]): Rect[];
}

/** The sum of some computed lengths, in CSS pixels. */
export const pixels = (style: CSSStyleDeclaration, ...properties: string[]): number =>
  properties.reduce((sum, property) => sum + parseFloat(style.getPropertyValue(property)), 0);

export function readFrame(box: Box, { height }: Limits): Frame {
  const { element, style } = box;
  const pieces = isBlock(box) ? clientRects(element) : [];
  const isInColumns = pieces.length > 1;
  const { left, top, width, bottom } = pieces[0] ?? element.getBoundingClientRect();
  // Browsers differ on whether `offsetWidth` spans the columns. It is rounded too.
  const unscaled = isInColumns
    ? element.clientWidth + pixels(style, 'border-left-width', 'border-right-width')
    : element.offsetWidth;
  const scale = Math.abs(width - unscaled) < 1 ? 1 : width / unscaled;
  return {
    width,
    left,
    top,
    bottom: isInColumns ? pieces.reduce((sum, piece) => sum + piece.height, top) : bottom,
    limit: height < Infinity ? top + (pixels(style, 'border-top-width', 'padding-top') + height) * scale : Infinity,
    scale,
    isInColumns,
    unfold: (rects) => (isInColumns ? rects.map((rect) => stack(pieces, rect)) : rects),
  };
}

function stack(pieces: Rect[], rect: Rect): Rect {
  const origin = originAt(pieces, rect.left + rect.width / 2);
  return rectAt(
    rect.left - origin.left + pieces[0].left,
    rect.top - origin.top + pieces[0].top,
    rect.width,
    rect.height,
  );
}
