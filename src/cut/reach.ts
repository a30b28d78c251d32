import { isText } from '../shared/nodes';
import type { Layout } from './lines';
import { addToLines, textRects, type Line, type Rect } from './rects';

/** The greatest offset that is within the limit and uses at most `room` screen pixels of the last line. */
export function reach({ flow, rects, lineCount }: Layout, room: number): number {
  const earlierRects: Rect[] = [];
  const fits = (nextRects: Rect[]): boolean => {
    const lines: Line[] = [];
    for (const rect of [...earlierRects, ...nextRects]) addToLines(lines, rect);
    return lines.length < lineCount || (lines.length === lineCount && totalWidth(lines[lineCount - 1] ?? []) <= room);
  };

  for (const [{ node, start, end }, all] of rects) {
    if (!fits(all)) {
      let [low, high] = [0, isText(node) ? end - start : 0];
      while (high - low > 1) {
        const length = Math.floor((low + high) / 2);
        if (fits(textRects(node as Text, length))) low = length;
        else high = length;
      }
      return start + low;
    }
    earlierRects.push(...all);
  }
  return Math.min([...rects.keys()].pop()?.end ?? 0, flow.text.length);
}

const totalWidth = (rects: Rect[]): number => rects.reduce((sum, { width }) => sum + width, 0);
