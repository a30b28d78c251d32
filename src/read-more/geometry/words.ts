// Where in a string a line may end.

export type Word = Record<'start' | 'end', number>;

/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** What an ellipsis should not follow: a pause, a dash, an opening bracket, or another ellipsis. */
const PAUSE = /[,;:.\u2026\u3001\u3002\uff0c\uff1b\uff1a\u060c\u061b\p{Pd}\p{Ps}]/u;
const SUBSTANCE = /[\p{L}\p{N}\p{S}]/u;

const segmenters: Partial<Record<'word' | 'grapheme', Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'word' | 'grapheme', offset = 0): Word[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  return Array.from(segmenter.segment(text), ({ index, segment }) => ({
    start: offset + index,
    end: offset + index + segment.length,
  }));
}

/** What stands between spaces is one word, so that an address is not cut inside. */
export function wordsIn(text: string): Word[] {
  const hasUnspaced = UNSPACED.test(text);
  const words: Word[] = [];
  for (const { 0: chunk, index } of text.matchAll(/\S+/g)) {
    if (hasUnspaced && UNSPACED.test(chunk)) words.push(...segmentsOf(chunk, 'word', index));
    else words.push({ start: index, end: index + chunk.length });
  }
  return words;
}

export const lettersIn = (text: string): Word[] => segmentsOf(text, 'grapheme');

/** The word without the pause after it. None if nothing is left that a line could end in. */
export function withoutPause(text: string, { start, end }: Word): Word | undefined {
  while (end > start && PAUSE.test(text[end - 1])) end--;
  return SUBSTANCE.test(text.slice(start, end)) ? { start, end } : undefined;
}

/** Whether text that comes right after a word, in another element, is more of that word. */
export const continuesWord = (text: string): boolean =>
  /^['\u2019-]?[\p{L}\p{M}\p{N}]/u.test(text) && !UNSPACED.test(text.slice(0, 2));

const RTL = '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc';
const RTL_LETTER = new RegExp(`[${RTL}]`);
const LTR_LETTER = new RegExp(`(?![${RTL}])\\p{L}|\\p{N}`, 'u');

/** Whether some of the text runs against this direction, so that its words are not on the line in their order. */
export const runsAgainst = (text: string, isRtl: boolean): boolean => (isRtl ? LTR_LETTER : RTL_LETTER).test(text);

export const startsRtl = (text: string): boolean => RTL_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? '');
