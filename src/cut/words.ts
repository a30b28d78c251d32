import { segment, segmentAt } from './segments';

// Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han.
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff\uff66-\uff9f\p{sc=Han}]/u;

const ASCII_WORD = /(?:[a-z]['.](?=[a-z])|\d['.,;](?=\d)|\w)+/gi;

// Patterns with Unicode properties are slow to compile, so ASCII is tried first.
const isUnspaced = (text: string): boolean => /[^!-~]/.test(text) && UNSPACED.test(text);
export const hasWord = (text: string): boolean => /[a-z]/i.test(text) || /[\p{L}\p{N}]/u.test(text);

/** Where the word that holds `text[index]` starts, or `undefined` if that character is in no word. */
export function wordStart(text: string, index: number): number | undefined {
  if (!text[index]?.trim()) return;
  let start = index;
  while (start && text[start - 1].trim()) start--;
  if (/^[a-z]+$/i.test(text.slice(start, index + 1))) return start;
  // Dictionaries for unspaced scripts need some of the text that follows.
  const [run] = text.slice(start, index + 32).split(/\s/, 1);

  // The segmenter takes many milliseconds to start, and for ASCII the Unicode rule is short.
  if (/^[!-~]*$/.test(run)) {
    const word = [...run.matchAll(ASCII_WORD)].find((match) => start + match.index + match[0].length > index);
    return word && start + word.index <= index ? start + word.index : undefined;
  }
  const word = segmentAt(run, index - start, 'word');
  if (!word) return start;
  return hasWord(word.segment) ? start + word.index : undefined;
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
    if (isUnspaced(run)) {
      let end = index;
      for (const part of segment(run, 'word') ?? run) {
        const word = typeof part === 'string' ? part : part.segment;
        end += word.length;
        if (hasWord(word) && ends.push(end) >= limit) break;
      }
    } else if (withSymbols || hasWord(run)) {
      ends.push(index + run.length);
    }
  }
  return ends;
}

/** Moves an offset back over white space, `&`, and brackets, quotes and icons that open what follows. */
export function beforeOpeners(text: string, offset: number): number {
  for (; offset && !/[\w.,]/.test(text[offset - 1]); offset--) {
    const last = text[offset - 1];
    if (!last.trim()) continue;
    const startsRun = /[\s\p{Ps}]/u.test(text[offset - 2] ?? ' ');
    const touchesWord = hasWord(text[offset] ?? '');
    // Languages disagree on which quotes open, so their place decides.
    const opens =
      /[&\xa1\xbf\p{Ps}]/u.test(last) ||
      (/["'\p{Pi}]/u.test(last) && (startsRun || touchesWord)) ||
      (/[\xbb\u201d\ufffc]/.test(last) && startsRun && touchesWord);
    if (!opens) break;
  }
  return offset;
}
