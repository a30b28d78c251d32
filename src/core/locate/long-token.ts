import { tokenStart } from '../../text/tokens';
import { spotAt } from '../../text/words';
import { NO_LIMITS } from '../options/limits';
import type { Flow } from './flow';
import { measure } from './layout';
import { totalWidth } from './rects';

/** Whether the offset is in a URL or another token that is wider than a line, and that the page lets wrap. */
export function isInLongToken(flow: Flow, offset: number, lineWidth: number): boolean {
  const spot = spotAt(flow.text, offset);
  const start = spot && tokenStart(spot);
  if (start === undefined) return false;
  const [before, after] = [start + 1, spot!.start + spot!.chunk.length].map(
    (end) => measure(flow, end, NO_LIMITS).lines,
  );
  return after.length > before.length && totalWidth(after.flat()) - totalWidth(before.flat()) > lineWidth;
}
