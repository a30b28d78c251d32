import type { Settings } from '../options/resolve';
import { isElement } from '../shared/nodes';
import { offsetAfterCharacters } from './characters';
import { cutAt, summaryEnd, type Cut } from './cut';
import { readFlow, type Flow } from './flow';
import { beforeOpeners, hasWord, wordEnds, wordStart } from './words';

/** The cut that `slicePoint`, `sliceOn` and `maxWords` ask for. Reads no further than it needs to be sure. */
export function cutByText(root: HTMLElement, settings: Settings): Cut | undefined {
  const { slicePoint, sliceOn, maxWords, widow } = settings;
  if (slicePoint === Infinity && !sliceOn && maxWords === null) return;
  const isMarker = (node: Node, isLeaving?: boolean): boolean => tagOf(node, isLeaving).startsWith(sliceOn!);

  for (let budget = 80 + (slicePoint < Infinity ? slicePoint : 400) + (sliceOn?.length ?? 0); ; budget *= 4) {
    const flow = readFlow(root, settings, budget, sliceOn ? isMarker : undefined);
    const offset = findOffset(flow, settings);
    let end = summaryEnd(flow, offset);
    // Rather than an empty summary, show the whole element that the offset is in.
    if (!end) end = flow.runs.find((run) => run.whole && run.start < offset)?.end ?? 0;

    const hidden = offset < Infinity ? flow.text.slice(end) : '';
    // Two more words than needed, since the last one read may be incomplete.
    const words = wordEnds(hidden, widow + 2, true).length;
    if (flow.isComplete || words > widow + 1)
      return words >= widow && hidden.trim() ? cutAt(flow, end, settings) : undefined;
  }
}

function findOffset({ text, marker }: Flow, settings: Settings): number {
  const { sliceOn, maxWords } = settings;
  if (sliceOn && text.includes(sliceOn)) marker = Math.min(marker, text.indexOf(sliceOn));
  let offset = offsetAfterCharacters(text, settings.slicePoint, settings.normalizeWhitespace);

  if (marker <= offset) offset = marker;
  else if (settings.preserveWords) offset = beforeWord(text, offset, settings);

  if (maxWords !== null) {
    const ends = wordEnds(text, maxWords + 1);
    if (ends.length > maxWords) offset = Math.min(offset, ends[maxWords - 1] ?? 0);
  }
  return offset;
}

/** Moves an offset back to before the word that holds or ends at it, unless no word would be left. */
export function beforeWord(text: string, offset: number, { wordEnd }: Settings): number {
  const start = wordEnd
    ? text.slice(0, offset).replace(wordEnd, '').length
    : beforeOpeners(text, wordStart(text, offset - 1) ?? offset);
  return hasWord(text.slice(0, start)) ? start : offset;
}

/** The node's start tag, end tag or comment, as `sliceOn` would spell it. */
function tagOf(node: Node, isEnd?: boolean): string {
  if (!isElement(node)) return node.nodeType === Node.COMMENT_NODE ? `<!--${node.nodeValue}-->` : '';
  if (isEnd) return `</${node.localName}>`;
  return `<${node.localName}${[...node.attributes].map(({ name, value }) => ` ${name}="${value}"`).join('')}>`;
}
