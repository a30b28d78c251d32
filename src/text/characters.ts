import { segment, segmentAt } from './segments';

/** Stands in the text for an element that takes room but counts nothing, such as an image. */
export const OBJECT = '\ufffc';

// Outside these ranges (Latin, Greek, Cyrillic, common punctuation, currencies, kana, Han), code units may join into one grapheme.
const MAY_JOIN =
  /[^\s -\u02ff\u0370-\u0482\u2010-\u2027\u20a0-\u20bf\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uff01-\uff5e\ufffc]/;

// What counts nothing.
const UNEVEN = /^\s|\s\s|\ufffc/;
const SPACE = 0x20;

// White space, the soft hyphen, the grapheme joiner, zero-width characters, direction marks, and blank Hangul and Braille.
const INVISIBLES = '\\s\\xad\\u034f\\u061c\\u180e\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2069\\u2800\\u3164';
const INVISIBLE = new RegExp(`[${INVISIBLES}]`);
const VISIBLE_TEXT = new RegExp(`[^${INVISIBLES}${OBJECT}]`);

/** The offset after the last thing that can be seen. */
export function visibleEnd(text: string): number {
  let end = text.length;
  while (end && INVISIBLE.test(text.charAt(end - 1))) end--;
  return end;
}

/** Whether there is a character to see, apart from objects. */
export const hasVisibleText = (text: string): boolean => VISIBLE_TEXT.test(text);

/** The offset after `count` characters, or `Infinity` if no text follows them. */
export function offsetAfterCharacters(text: string, count: number, normalizeWhitespace: boolean): number {
  if (count >= text.length) return Infinity;
  const start = text.slice(0, count + 1);
  const isOneUnitEach = !MAY_JOIN.test(start) && !UNEVEN.test(start);
  const offset = isOneUnitEach ? count : readCharacters(text, count, normalizeWhitespace).offset;
  return !offset || hasVisibleText(text.slice(offset)) ? offset : Infinity;
}

export const countCharacters = (text: string, normalizeWhitespace: boolean): number =>
  readCharacters(normalizeWhitespace ? text.trimEnd() : text, Infinity, normalizeWhitespace).count;

/** Reads at most `limit` characters, and tells how many it has read and where they end. */
function readCharacters(text: string, limit: number, normalizeWhitespace: boolean): Record<'offset' | 'count', number> {
  let count = 0;
  const graphemes = MAY_JOIN.test(text) ? segment(text, 'grapheme')?.[Symbol.iterator]() : undefined;
  let offset = 0;
  let isAfterSpace = true;
  while (count < limit && offset < text.length) {
    const first = text.codePointAt(offset)!;
    const length = graphemes?.next().value!.segment.length ?? (first > 0xffff ? 2 : 1);
    offset += length;
    if (first === OBJECT.charCodeAt(0) && length === 1) continue;
    const isSpace = normalizeWhitespace && first <= SPACE && text.charCodeAt(offset - 1) <= SPACE;
    if (!(isSpace && isAfterSpace)) count++;
    isAfterSpace = isSpace;
  }
  return { offset, count };
}

/** Moves an offset that is inside a grapheme back to its start. */
export function graphemeStart(text: string, offset: number): number {
  if (offset >= text.length || !MAY_JOIN.test(text.slice(Math.max(offset - 1, 0), offset + 1))) return offset;
  const isInSurrogatePair = text.codePointAt(offset - 1)! > 0xffff;
  return segmentAt(text.slice(0, offset + 2), offset, 'grapheme')?.index ?? offset - Number(isInSurrogatePair);
}
