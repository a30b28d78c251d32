// A summary is never only the link.
import { type Limits, NO_LIMITS } from '../options/limits';
import { hasVisibleText, OBJECT, visibleEnd } from '../../text/characters';
import { type Cut, cutAt } from './cut';
import { type Content, type Flow, readFlow, seenEnd } from './flow';
import { measure } from './layout';
import { firstEnd } from './leaders';
import { reach } from './reach';

/** The line on which the first thing stands that can be seen. Floats, spacers and blank lines may come before it. */
export interface FirstLine {
  /** Where that thing starts in the flow's text. */
  start: number;
  /** Its number, counted from 1. */
  number: number;
  hasText: boolean;
}

/** For content that is shown whole. */
export function readFirstLine(flow: Flow): FirstLine {
  const { text } = flow;
  const layout = measure(flow, text.length, NO_LIMITS);
  const first = layout.rects.find(
    ({ run, pieces }) =>
      visibleEnd(text.slice(run.start, run.end)) && pieces.some(({ width, height }) => width * height),
  )?.run;
  const start = first ? first.start + text.slice(first.start).search(/\S/) : 0;
  const number = measure(flow, start + 1, NO_LIMITS).lines.length || 1;
  return { start, number, hasText: hasVisibleText(text.slice(0, reach(layout, number, Infinity))) };
}

/** Whether a summary without any text shows too little. Only a picture or a table may be too tall for `maxHeight`. */
export function showsTooLittle({ text }: Flow, { start, hasText }: FirstLine, end: number, limits: Limits): boolean {
  if (limits.lines === Infinity && text.trimStart()[0] === OBJECT) return false;
  return end <= start || hasText;
}

/** After a first row or box that cannot be cut, or the first word. None if nothing follows it. */
export function cutAfterFirst(content: Content, start: number): Cut | undefined {
  const flow = readFlow(content, Infinity);
  const end = firstEnd(flow, start);
  return end < seenEnd(flow) ? cutAt(flow, end) : undefined;
}
