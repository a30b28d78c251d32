import { isText } from '../../dom/nodes';
import type { Layout } from './layout';
import { addToLines, textRects, totalWidth, type Line, type Rect } from './rects';

/** The greatest offset that is within `lineCount` lines and uses at most `room` pixels of the last. */
export function reach({ frame, rects, end }: Layout, lineCount: number, room: number): number {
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

  let reached = 0;
  for (const [run, all] of rects) {
    const { node, start } = run;
    reached = Math.min(run.end, end);
    const tooMuch = excess(all);
    if (tooMuch > 0) {
      if (!isText(node)) return start;
      const guess = Math.floor((reached - start) * (1 - tooMuch / (totalWidth(all) + 1)));
      const fits = (length: number): boolean => excess(frame.unfold(textRects(node, length))) <= 0;
      return start + longestFitting(reached - start, guess, fits);
    }
    earlierRects.push(...all);
  }
  return reached;
}

/** The greatest length below `failing` that fits. Measuring is dear, so the search spreads out from a guess. */
function longestFitting(failing: number, guess: number, fits: (length: number) => boolean): number {
  let fitting = 0;
  for (let step = 1; failing - fitting > 1; step *= 2) {
    if (guess <= fitting || guess >= failing) guess = Math.floor((fitting + failing) / 2);
    if (fits(guess)) [fitting, guess] = [guess, guess + step];
    else [failing, guess] = [guess, guess - step];
  }
  return fitting;
}
