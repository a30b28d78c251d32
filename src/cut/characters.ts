import { segment, segmentAt } from './segments';

/** Stands in the text for an element that takes room but counts nothing, such as an image. */
export const OBJECT = '\ufffc';

// Outside these ranges (Latin, Greek, Cyrillic, common punctuation, kana, Han), code units may join into one grapheme.
const MAY_JOIN =
  /[^\s -\u02ff\u0370-\u0482\u2010-\u2027\u3001-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uff01-\uff5e\ufffc]/;

/** The offset after `count` characters, or `Infinity` if no text follows them. */
export function offsetAfterCharacters(text: string, count: number, normalizeWhitespace: boolean): number {
  if (count >= text.length) return Infinity;
  const start = text.slice(0, count + 1);
  let offset = count;

  if (MAY_JOIN.test(start) || /^\s|\s\s|\ufffc/.test(start)) {
    let afterSpace = true;
    offset = 0;
    for (const part of (MAY_JOIN.test(text) && segment(text, 'grapheme')) || text) {
      if (!count) break;
      const character = typeof part === 'string' ? part : part.segment;
      offset += character.length;
      if (character === OBJECT) continue;
      const isSpace = normalizeWhitespace && character <= ' ';
      if (!(isSpace && afterSpace)) count--;
      afterSpace = isSpace;
    }
  }
  return !offset || /[^\s\ufffc]/.test(text.slice(offset)) ? offset : Infinity;
}

/** Moves an offset that is inside a grapheme back to its start. */
export function graphemeStart(text: string, offset: number): number {
  if (offset >= text.length || !MAY_JOIN.test(text.slice(Math.max(offset - 1, 0), offset + 1))) return offset;
  return (
    segmentAt(text.slice(0, offset + 2), offset, 'grapheme')?.index ??
    offset - Number(text.codePointAt(offset - 1)! > 0xffff)
  );
}
