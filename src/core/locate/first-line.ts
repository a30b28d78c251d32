// A summary is never only the link.
import type { Limits } from '../options/limits';
import { hasVisibleText, OBJECT } from '../../text/characters';
import { type Cut, cutAt } from './cut';
import { type Content, readFlow, seenEnd } from './flow';
import type { Layout } from './layout';
import { firstEnd } from './leaders';
import { reach } from './reach';

/** Where the first thing that takes room on a line starts. Floats and empty elements do not. */
export const seenStart = ({ rects }: Layout): number =>
  rects.find(({ pieces }) => pieces.some(({ width, height }) => width * height))?.run.start ?? 0;

/** Whether the summary lacks the start of the first line. Only a picture or a table may be too tall for `maxHeight`. */
export function showsTooLittle(layout: Layout, start: number, end: number, limits: Limits): boolean {
  const { text } = layout.flow;
  if (hasVisibleText(text.slice(0, end)) || (limits.lines === Infinity && text.trimStart()[0] === OBJECT)) return false;
  return end <= start || hasVisibleText(text.slice(0, reach(layout, 1, Infinity)));
}

/** After a first row or box that cannot be cut, or the first word after blank lines. None if nothing follows it. */
export function cutAfterFirst(content: Content, start: number): Cut | undefined {
  const flow = readFlow(content, Infinity);
  const end = firstEnd(flow, start);
  return end < seenEnd(flow) ? cutAt(flow, end) : undefined;
}
