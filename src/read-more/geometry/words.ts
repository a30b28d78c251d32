// Where in a string a line may end.
import { beforeOpeners, beforePauses } from '../../text/punctuation';
import { hasWord, isUnspaced } from '../../text/scripts';
import { segment } from '../../text/segments';

export type Word = Record<'start' | 'end', number>;

function segmentsOf(text: string, granularity: 'word' | 'grapheme', offset = 0): Word[] {
  return Array.from(segment(text, granularity)!, (part) => ({
    start: offset + part.index,
    end: offset + part.index + part.segment.length,
  }));
}

/** What stands between spaces is one word, so that an address is not cut inside. */
export function wordsIn(text: string): Word[] {
  const hasUnspaced = isUnspaced(text);
  const words: Word[] = [];
  for (const { 0: chunk, index } of text.matchAll(/\S+/g)) {
    if (hasUnspaced && isUnspaced(chunk)) words.push(...segmentsOf(chunk, 'word', index));
    else words.push({ start: index, end: index + chunk.length });
  }
  return words;
}

export const lettersIn = (text: string): Word[] => segmentsOf(text, 'grapheme');

/** The word without the punctuation that an ellipsis should not follow. Undefined if no letter or symbol is left. */
export function withoutPause(text: string, { start, end }: Word): Word | undefined {
  const word = text.slice(start, end);
  const bare = word.slice(0, beforePauses(word, beforeOpeners(word, word.length)));
  return hasWord(bare) || /\p{S}/u.test(bare) ? { start, end: start + bare.length } : undefined;
}

/** Whether text that comes right after a word, in another element, is more of that word. */
export const continuesWord = (text: string): boolean =>
  /^['\u2019-]?[\p{L}\p{M}\p{N}]/u.test(text) && !isUnspaced(text.slice(0, 2));

const RTL = '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc';
const RTL_LETTER = new RegExp(`[${RTL}]`);
const LTR_LETTER = new RegExp(`(?![${RTL}])\\p{L}|\\p{N}`, 'u');

/** Whether some of the text runs against this direction, so that its words are not on the line in their order. */
export const runsAgainst = (text: string, isRtl: boolean): boolean => (isRtl ? LTR_LETTER : RTL_LETTER).test(text);

export const startsRtl = (text: string): boolean => RTL_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? '');
