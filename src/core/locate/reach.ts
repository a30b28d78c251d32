import { isText } from '../../dom/nodes';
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
      const excessAt = (length: number): number =>
        excess(linesWith(lines, frame.unfold(textRects(node, length))), lineCount, room);
      return start + longestFitting(reached - start, tooMuch, (totalWidth(pieces) + 1) / (reached - start), excessAt);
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

/** The greatest length below `failing` that fits. Measuring is dear, so the search spreads out from a guess. */
function longestFitting(
  failing: number,
  tooMuch: number,
  unitWidth: number,
  excessAt: (length: number) => number,
): number {
  let fitting = 0;
  let guess = Math.floor(failing - tooMuch / unitWidth);
  for (let probes = 0; failing - fitting > 1; probes++) {
    if (!(guess > fitting && guess < failing)) guess = Math.floor((fitting + failing) / 2);
    const over = excessAt(guess);
    // What is over or to spare tells how far to go, unless that has misled twice.
    const step = probes < 2 ? Math.round(Math.abs(over) / unitWidth) || 1 : 2 ** (probes - 2);
    if (over > 0) failing = guess;
    else fitting = guess;
    guess += over > 0 ? -step : step;
  }
  return fitting;
}
