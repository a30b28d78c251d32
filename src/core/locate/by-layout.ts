import { isUnlimited, type Limits } from '../options/limits';
import { cutByLines, measureStart } from './by-lines';
import { cutByRows, rowsOverflow } from './by-rows';
import type { Cut } from './cut';
import type { Content } from './flow';
import { hasRows } from './items';
import type { Trials } from './search';
import type { Steps } from './steps';

/** The cut that `maxLines` and `maxHeight` ask for, or `latest` if that is earlier. */
export const cutByLayout = (
  content: Content,
  limits: Limits,
  latest: Cut | undefined,
  trials: Trials,
): Steps<Cut | undefined> =>
  hasRows(content.box) ? cutByRows(content, limits, latest, trials) : cutByLines(content, { limits, latest, trials });

/** For content that is shown whole: without a limit that it passes by no more than `tolerance`. */
export function withoutTolerated(content: Content, { lines, height }: Limits): Limits {
  const { tolerance } = content.settings;
  if (!tolerance) return { lines, height };
  return {
    lines: isOver(content, { lines: lines + tolerance, height: Infinity }) ? lines : Infinity,
    height: isOver(content, { lines: Infinity, height: height + tolerance }) ? height : Infinity,
  };
}

/** Whether content that is shown whole has to be cut for the limits. */
export function overflows(content: Content, { lines, height }: Limits): boolean {
  const { tolerance } = content.settings;
  return isOver(content, { lines: lines + tolerance, height: height + tolerance });
}

function isOver(content: Content, limits: Limits): boolean {
  if (isUnlimited(limits)) return false;
  if (hasRows(content.box)) return rowsOverflow(content.box, limits);
  // Without trials nothing is written, so the first step is the last.
  return measureStart(content, limits).next().value!.overflows;
}
