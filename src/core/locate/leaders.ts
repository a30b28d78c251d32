// A leader is a checkbox, a radio button, or a bullet or list number that was typed as text. It means nothing without
// the text that follows it, so a summary does not end on one.
import { isElement, isText } from '../../dom/nodes';
import { bulletStart } from '../../text/bullets';
import { hasVisibleText } from '../../text/characters';
import { wordEnds } from '../../text/words';
import { collapsesWhiteSpace, isChoice } from './boxes';
import { runBefore, summaryEnd } from './cut';
import type { Flow, Run } from './flow';

/** Takes an offset that `summaryEnd` gave, and moves it back over the leaders that end there. */
export function beforeLeaders(flow: Flow, end: number): number {
  const start = choiceStart(flow, end) ?? typedBulletStart(flow, end);
  return start === undefined ? end : beforeLeaders(flow, summaryEnd(flow, start));
}

/** Where a checkbox or radio button starts that no text follows before `end`. */
function choiceStart(flow: Flow, end: number): number | undefined {
  for (let run = runBefore(flow, end); run; run = runBefore(flow, run.start)) {
    run = run.whole ?? run;
    if (hasVisibleText(flow.text.slice(run.start, end))) return;
    if (isElement(run.node) && isChoice(run.node)) return run.start;
  }
}

function typedBulletStart(flow: Flow, end: number): number | undefined {
  const start = bulletStart(flow.text, end);
  return start !== undefined && !runBefore(flow, end)!.whole && startsLine(flow, start) ? start : undefined;
}

/** A newline in the flow's text may also be one of the source, which starts no line. */
function startsLine({ text, runs }: Flow, offset: number): boolean {
  const gapStart = text.slice(0, offset).trimEnd().length;
  const breaksLine = ({ node, box, start, end, isAtBoundary }: Run): boolean => {
    if (start > offset || end < gapStart) return false;
    const hasNewline = text.slice(Math.max(start, gapStart), Math.min(end, offset)).includes('\n');
    return (isAtBoundary && start >= gapStart) || (hasNewline && (!isText(node) || !collapsesWhiteSpace(box)));
  };
  return !gapStart || runs.some(breaksLine);
}

/** The end of the first word or box after `start` that is no leader. It is `Infinity` if the flow has none. */
export function firstEnd(flow: Flow, start = 0): number {
  for (const run of flow.runs) {
    const { node, end } = run.whole ?? run;
    if (end <= start || !flow.text.slice(run.start, end).trim()) continue;
    const ends = isText(node) ? wordEnds(flow.text.slice(run.start), 2, true).map((one) => run.start + one) : [end];
    const found = ends.find((one) => one === Infinity || beforeLeaders(flow, summaryEnd(flow, one)) > start);
    if (found) return found;
  }
  return Infinity;
}
