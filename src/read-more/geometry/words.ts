// Where in a string a line may end.
import { OBJECT } from '../../text/characters';
import { beforeOpeners, beforePauses } from '../../text/punctuation';
import { hasWord, isUnspaced } from '../../text/scripts';
import { segment } from '../../text/segments';

export type Word = Record<'start' | 'end', number>;

const NO_BREAK = '\\xa0\\u2007\\u202f';
const ONLY_NO_BREAK = new RegExp(`^[${NO_BREAK}]+$`);
const CHUNK = new RegExp(`[^\\s${OBJECT}]+(?:[${NO_BREAK}]+[^\\s${OBJECT}]+)*|${OBJECT}`, 'g');
const SPACED_NUMBER = new RegExp(`\\d[\\d${NO_BREAK}]*[${NO_BREAK}]\\d+`, 'g');

export const isNoBreak = (text: string): boolean => ONLY_NO_BREAK.test(text);

/** Everything between ordinary spaces is one word, so that an address or "1 250 000" is not cut inside. */
export function wordsIn(text: string): Word[] {
  const hasUnspaced = isUnspaced(text);
  const words: Word[] = [];
  for (const { 0: chunk, index } of text.matchAll(CHUNK)) {
    const word = { start: index, end: index + chunk.length };
    if (hasUnspaced && isUnspaced(chunk)) for (const part of partsOf(text, word, 'word')) words.push(part);
    else words.push(word);
  }
  return words;
}

export const lettersIn = (text: string, word: Word): Word[] => partsOf(text, word, 'grapheme');

/** A number whose groups of digits are held together by no-break spaces stays one part. */
function partsOf(text: string, { start, end }: Word, granularity: 'word' | 'grapheme'): Word[] {
  const chunk = text.slice(start, end);
  const numbers = [...chunk.matchAll(SPACED_NUMBER)];
  const parts: Word[] = [];
  for (const { index, segment: part } of segment(chunk, granularity)!) {
    const isInNumber = numbers.some((number) => index > number.index && index < number.index + number[0].length);
    if (isInNumber) parts.at(-1)!.end += part.length;
    else parts.push({ start: start + index, end: start + index + part.length });
  }
  return parts;
}

/** The word without the punctuation that an ellipsis should not follow. Undefined if no letter or symbol is left. */
export function withoutPause(text: string, { start, end }: Word): Word | undefined {
  const word = text.slice(start, end);
  const bare = word.slice(0, beforePauses(word, beforeOpeners(word, word.length)));
  return hasWord(bare) || /\p{S}/u.test(bare) ? { start, end: start + bare.length } : undefined;
}

/** Whether text that comes right after a word, in another element, is more of that word. */
export const continuesWord = (text: string): boolean =>
  /^['\u2019-]?[\p{L}\p{M}\p{N}]/u.test(text) && !isUnspaced(text.slice(0, 2));

const RTL = '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}';
// Each of these also has the invisible characters that force its direction.
const RTL_LETTER = new RegExp(`[${RTL}\\u200f\\u202b\\u202e\\u2067]`, 'u');
const LTR_LETTER = new RegExp(`(?![${RTL}])\\p{L}|[\\p{N}\\u200e\\u202a\\u202d\\u2066]`, 'u');

/** Whether some of the text runs against this direction, so that its words are not on the line in their order. */
export const runsAgainst = (text: string, isRtl: boolean): boolean => (isRtl ? LTR_LETTER : RTL_LETTER).test(text);

export const startsRtl = (text: string): boolean => RTL_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? '');
