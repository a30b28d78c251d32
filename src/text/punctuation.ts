import { hasWord } from './scripts';

/** Moves an offset back over white space, `&`, and brackets, quotes and icons that open what follows. */
export function beforeOpeners(text: string, offset: number): number {
  while (offset > 0 && (!text[offset - 1].trim() || isOpener(text, offset - 1))) offset--;
  return offset;
}

function isOpener(text: string, index: number): boolean {
  const character = text[index];
  // Patterns with Unicode properties are slow to compile, so the usual endings are ruled out first.
  if (/[\w.,]/.test(character)) return false;
  const startsChunk = index === 0 || /[\s\p{Ps}]/u.test(text[index - 1]);
  const touchesWord = hasWord(text.charAt(index + 1));
  // Languages disagree on which quotes open, so their place decides.
  return (
    /[&\xa1\xbf\p{Ps}]/u.test(character) ||
    (/["'\p{Pi}]/u.test(character) && (startsChunk || touchesWord)) ||
    (/[\xbb\u201d\ufffc]/.test(character) && startsChunk && touchesWord)
  );
}

// What ends a clause in any script, with dashes and the ellipsis, but without question and exclamation marks.
const PAUSE = /(?![!?\u037e\u061f\u1367\u203c-\u2049\ufe56\ufe57\uff01\uff1f])[\s\p{Term}\p{Pd}\u2026]/u;

const isPause = (character: string): boolean => (character < '\x80' ? /[\s,.:;-]/ : PAUSE).test(character);

/** Moves an offset back over commas, full stops, colons, semicolons and dashes, unless nothing else comes before. */
export function beforePauses(text: string, offset: number): number {
  let end = offset;
  while (end > 0 && isPause(text.charAt(end - 1))) end--;
  return end || offset;
}

/** Whether HTML starts with an ellipsis, however it is spelt. */
export const startsWithEllipsis = (html: string): boolean =>
  /^(\s|&nbsp;|<[^>]*>)*(\u2026|\u22ef|\.\.\.|&hellip|&mldr|&#8230|&#x2026)/i.test(html);
