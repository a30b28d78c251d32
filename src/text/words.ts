import { visibleEnd } from './characters';
import { hasWord, isUnspaced } from './scripts';
import { segment, segmentAt } from './segments';

// The segmenter takes many milliseconds to start, and for Latin and Cyrillic text the Unicode rule is short.
const LETTERS = 'a-zA-Z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u024f\\u0400-\\u045f';
const SIMPLE_TEXT = new RegExp(`^[!-~${LETTERS}\\xa3\\xab\\xbb\\u2013\\u2014\\u2019\\u201c-\\u201e\\u2026\\u20ac]*$`);
const SIMPLE_WORD = new RegExp(
  `(?:[${LETTERS}]['.\\u2019](?=[${LETTERS}])|\\d['.,;\\u2019](?=\\d)|[\\w${LETTERS}])+`,
  'g',
);

const NEXT_CHUNK = /[^\s\ufffc]\S*/g;

/** Text between white space, and the place in it that was asked about. */
export interface Spot {
  chunk: string;
  /** Where the chunk starts in the whole text. */
  start: number;
  index: number;
}

/** The longest e-mail address. */
const LOOKAHEAD = 254;
/** Dictionaries for unspaced scripts need some of the text that follows. */
const DICTIONARY_LOOKAHEAD = 32;

/** None if `text[index]` is white space or missing. */
export function spotAt(text: string, index: number): Spot | undefined {
  if (!text.charAt(index).trim()) return;
  let start = index;
  while (start && text.charAt(start - 1).trim()) start--;
  const rest = text.slice(index, index + LOOKAHEAD).search(/\s|$/);
  return { chunk: text.slice(start, index + rest), start, index: index - start };
}

/** Where the word that holds the spot starts, or `undefined` if its character is in no word. */
export function wordStart(spot: Spot): number | undefined {
  const { chunk, start, index } = spot;
  if (/^[a-z]+$/i.test(chunk)) return start;
  if (SIMPLE_TEXT.test(chunk)) return matchAround(spot, SIMPLE_WORD);
  const word = segmentAt(chunk.slice(0, index + DICTIONARY_LOOKAHEAD), index, 'word');
  if (!word) return start;
  return hasWord(word.segment) ? start + word.index : undefined;
}

/** Where the match that holds the spot starts. */
export function matchAround({ chunk, start, index }: Spot, pattern: RegExp): number | undefined {
  const match = [...chunk.matchAll(pattern)].find((one) => one.index + one[0].length > index);
  return match && match.index <= index ? start + match.index : undefined;
}

/**
 * The end offsets of the first `limit` words: chunks between white space or, in unspaced scripts, Unicode words.
 * A chunk of symbols alone counts only `withSymbols`.
 */
export function wordEnds(text: string, limit: number, withSymbols?: boolean): number[] {
  const ends: number[] = [];
  for (let from = 0; ends.length < limit;) {
    NEXT_CHUNK.lastIndex = from;
    const chunk = NEXT_CHUNK.exec(text)?.[0];
    if (!chunk) break;
    from = NEXT_CHUNK.lastIndex;
    if (isUnspaced(chunk)) {
      let end = from - chunk.length;
      for (const part of segment(chunk, 'word') ?? chunk) {
        const word = typeof part === 'string' ? part : part.segment;
        end += word.length;
        if (hasWord(word) && ends.push(end) >= limit) break;
      }
    } else if (withSymbols ? visibleEnd(chunk) : hasWord(chunk)) {
      ends.push(from);
    }
  }
  return ends;
}
