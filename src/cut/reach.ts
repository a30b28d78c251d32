import { isText } from '../shared/nodes';
import type { Layout } from './lines';
import { addToLines, textRects, type Line, type Rect } from './rects';

const totalWidth = (rects: Rect[]): number => rects.reduce((sum, { width }) => sum + width, 0);

/** The greatest offset that is within the limit and uses at most `room` screen pixels of the last line. */
export function reach({ flow, rects, lineCount }: Layout, room: number): number {
  const earlierRects: Rect[] = [];
  /** How much width would have to go for these rectangles to fit too. Not positive if they fit. */
  const excess = (nextRects: Rect[]): number => {
    const lines: Line[] = [];
    for (const rect of earlierRects.concat(nextRects)) addToLines(lines, rect);
    const onLastLine = lines[lineCount - 1] ? totalWidth(lines[lineCount - 1]) - room : 0;
    if (lines.length <= lineCount) return onLastLine;
    // A line with no width still does not fit.
    return Math.max(onLastLine, 0) + totalWidth(lines.slice(lineCount).flat()) + 1;
  };

  for (const [{ node, start, end }, all] of rects) {
    const tooMuch = excess(all);
    if (tooMuch > 0) {
      if (!isText(node)) return start;
      const guess = Math.floor((end - start) * (1 - tooMuch / (totalWidth(all) + 1)));
      return start + lastFitting(end - start, guess, (length) => excess(textRects(node, length)) <= 0);
    }
    earlierRects.push(...all);
  }
  return Math.min([...rects.keys()].pop()?.end ?? 0, flow.text.length);
}

/** The greatest length below `failing` that fits. Measuring is dear, so the search spreads out from a guess. */
function lastFitting(failing: number, guess: number, fits: (length: number) => boolean): number {
  let fitting = 0;
  for (let step = 1; failing - fitting > 1; step *= 2) {
    if (guess <= fitting || guess >= failing) guess = Math.floor((fitting + failing) / 2);
    if (fits(guess)) [fitting, guess] = [guess, guess + step];
    else [failing, guess] = [guess, guess - step];
  }
  return fitting;
}
