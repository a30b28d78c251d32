import { isText } from '../../dom/nodes';
import { lastPassing } from '../../text/bisect';
import type { Layout } from './layout';
import { linesWith, textRects, totalWidth, type Line } from './rects';

/** The greatest offset that is within `lineCount` lines and uses at most `room` pixels of the last. */
export function reach({ frame, rects, end }: Layout, lineCount: number, room: number): number {
  let lines: Line[] = [];
  let reached = 0;
  for (const { run, pieces } of rects) {
    const { node, start } = run;
    const withRun = linesWith(lines, pieces);
    const tooMuch = excess(withRun, lineCount, room);
    reached = Math.min(run.end, end);
    if (tooMuch > 0) {
      if (!isText(node)) return start;
      const fits = (length: number): boolean =>
        excess(linesWith(lines, frame.unfold(textRects(node, length))), lineCount, room) <= 0;
      const count = reached - start;
      // The guess takes all letters for equally wide.
      const guess = Math.floor(count - (tooMuch * count) / (totalWidth(pieces) + 1));
      return (
        start +
        Math.max(
          lastPassing(count, guess, (length) => !length || fits(length)),
          0,
        )
      );
    }
    lines = withRun;
  }
  return reached;
}

/** How much width would have to go for the lines to fit. Not positive if they do. */
function excess(lines: Line[], lineCount: number, room: number): number {
  const onLastLine = lineCount > 0 && lineCount <= lines.length ? totalWidth(lines[lineCount - 1]) - room : 0;
  if (lines.length <= lineCount) return onLastLine;
  // A line with no width still does not fit.
  return lines.slice(lineCount).reduce((sum, line) => sum + totalWidth(line), Math.max(onLastLine, 0) + 1);
}
