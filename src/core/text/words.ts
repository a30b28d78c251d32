import { visibleEnd } from './characters';
import { segment, segmentAt } from './segments';

// Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han.
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff\uff66-\uff9f\p{sc=Han}]/u;

// The segmenter takes many milliseconds to start, and for Latin and Cyrillic text the Unicode rule is short.
const LETTERS = 'a-zA-Z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u024f\\u0400-\\u045f';
const SIMPLE_TEXT = new RegExp(`^[!-~${LETTERS}\\xa3\\xab\\xbb\\u2013\\u2014\\u2019\\u201c-\\u201e\\u2026\\u20ac]*$`);
const SIMPLE_WORD = new RegExp(
  `(?:[${LETTERS}]['.\\u2019](?=[${LETTERS}])|\\d['.,;\\u2019](?=\\d)|[\\w${LETTERS}])+`,
  'g',
);

const PLAIN_WORD = /^[a-z][!-~]*$/i;

// Patterns with Unicode properties are slow to compile, so simple text is tried first.
const isUnspaced = (text: string): boolean => !SIMPLE_TEXT.test(text) && UNSPACED.test(text);
export const hasWord = (text: string): boolean => /[a-z]/i.test(text) || /[\p{L}\p{N}]/u.test(text);

/** The text between white space that holds `text[index]`, with at most `reach` code units from there on. */
export function runAround(text: string, index: number, reach: number): { start: number; run: string } {
  let start = index;
  while (start && text[start - 1].trim()) start--;
  return { start, run: text.slice(start, index + reach).split(/\s/, 1)[0] };
}

/** Where the word that holds `text[index]` starts, or `undefined` if that character is in no word. */
export function wordStart(text: string, index: number): number | undefined {
  if (!text[index]?.trim()) return;
  // Dictionaries for unspaced scripts need some of the text that follows.
  const { start, run } = runAround(text, index, 32);
  if (/^[a-z]+$/i.test(text.slice(start, index + 1))) return start;

  if (SIMPLE_TEXT.test(run)) return matchAround(run, SIMPLE_WORD, index - start, start);
  const word = segmentAt(run, index - start, 'word');
  if (!word) return start;
  return hasWord(word.segment) ? start + word.index : undefined;
}

/** The start, plus `base`, of the match that holds `run[index]`. */
export function matchAround(run: string, pattern: RegExp, index: number, base: number): number | undefined {
  const match = [...run.matchAll(pattern)].find((one) => one.index + one[0].length > index);
  return match && match.index <= index ? base + match.index : undefined;
}

/**
 * The end offsets of the first `limit` words: runs between white space or, in unspaced scripts, Unicode words.
 * A run of symbols alone counts only `withSymbols`.
 */
export function wordEnds(text: string, limit: number, withSymbols?: boolean): number[] {
  const ends: number[] = [];
  const runs = /[^\s\ufffc]\S*/g;
  for (let match; ends.length < limit && (match = runs.exec(text));) {
    const { 0: run, index } = match;
    if (PLAIN_WORD.test(run)) {
      ends.push(index + run.length);
    } else if (isUnspaced(run)) {
      let end = index;
      for (const part of segment(run, 'word') ?? run) {
        const word = typeof part === 'string' ? part : part.segment;
        end += word.length;
        if (hasWord(word) && ends.push(end) >= limit) break;
      }
    } else if (withSymbols ? visibleEnd(run) : hasWord(run)) {
      ends.push(index + run.length);
    }
  }
  return ends;
}
