import { beforeWord, outsideToken } from '../../text/boundaries';
import { offsetAfterCharacters } from '../../text/characters';
import { wordEnds } from '../../text/words';
import { beforeEllipsis, cutAt, summaryEnd, type Cut } from './cut';
import { readFlow, seenEnd, type Content, type Flow } from './flow';
import { beforeLeaders, firstEnd } from './leaders';
import { readFlowWithMarker } from './slice-on';

/** The cut that `slicePoint`, `sliceOn` and `maxWords` ask for. Reads no further than it needs to be sure. */
export function cutByText(content: Content): Cut | undefined {
  const { slicePoint, sliceOn, maxWords, widow } = content.settings;
  if (slicePoint === Infinity && !sliceOn && maxWords === null) return;

  for (let budget = 80 + (slicePoint < Infinity ? slicePoint : 400) + (sliceOn?.length ?? 0); ; budget *= 4) {
    const flow = sliceOn ? readFlowWithMarker(content, budget, sliceOn) : readFlow(content, budget);
    const end = findEnd(flow);
    const hidden = flow.text.slice(end);
    // Two more words than needed, since the last one read may be incomplete.
    const words = wordEnds(hidden, widow + 2, true).length;
    if (!flow.isComplete && words < widow + 2) continue;
    return words >= widow && end < seenEnd(flow) ? cutAt(flow, end) : undefined;
  }
}

/** `Infinity` if no limit is reached. */
function findEnd(flow: Flow): number {
  const byCharacters = offsetByCharacters(flow);
  const byWords = offsetByWords(flow);
  const offset = Math.min(byCharacters, byWords);
  if (offset === Infinity) return offset;
  const end = offset === flow.marker ? summaryEnd(flow, offset) : beforeLeaders(flow, summaryEnd(flow, offset));
  // Rather than an empty summary, show all of the first thing, unless the limit leaves nothing at all.
  if (!end) return flow.text.slice(0, offset).trim() ? firstEnd(flow) : 0;
  return byWords < byCharacters ? beforeEllipsis(flow, end) : end;
}

function offsetByCharacters({ text, marker, settings }: Flow): number {
  const { slicePoint, normalizeWhitespace, preserveWords, wordEnd } = settings;
  const offset = offsetAfterCharacters(text, slicePoint, normalizeWhitespace);
  if (marker <= offset) return marker;
  return preserveWords ? beforeWord(text, offset, wordEnd) : offset;
}

function offsetByWords({ text, settings: { maxWords, preserveWords } }: Flow): number {
  if (maxWords === null) return Infinity;
  const ends = wordEnds(text, maxWords + 1);
  if (ends.length <= maxWords) return Infinity;
  const offset = ends[maxWords - 1] ?? 0;
  return preserveWords ? outsideToken(text, offset) : offset;
}
