import { isUnlimited, type Limits } from '../options/limits';
import { cutByLines, measureStart } from './by-lines';
import { cutByRows, hasRows, rowsOverflow } from './by-rows';
import type { Cut } from './cut';
import type { Content } from './flow';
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

/** Whether content that is shown whole is over the limits. */
export function overflows(content: Content, limits: Limits): boolean {
  if (isUnlimited(limits)) return false;
  if (hasRows(content.box)) return rowsOverflow(content.box, limits);
  // Without trials nothing is written, so the first step is the last.
  return measureStart(content, limits).next().value!.overflows;
}
