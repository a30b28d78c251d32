import { beforeOpeners } from './punctuation';
import { tokenStart } from './tokens';
import { hasWord, wordStart } from './words';

/** The first of `starts` that leaves a word before it, or else `offset`. */
function firstThatLeavesWord(text: string, offset: number, starts: (number | undefined)[]): number {
  for (const start of starts) {
    if (start === undefined) continue;
    const end = beforeOpeners(text, start);
    if (hasWord(text.slice(0, end))) return end;
  }
  return offset;
}

/** Moves an offset back to before the word or token that holds or ends at it, unless no word would be left. */
export function beforeWord(text: string, offset: number, wordEnd?: RegExp | null): number {
  if (wordEnd) {
    const rest = text.slice(0, offset).replace(wordEnd, '');
    return hasWord(rest) ? rest.length : offset;
  }
  const start = wordStart(text, offset - 1) ?? offset;
  return firstThatLeavesWord(text, offset, [tokenStart(text, offset - 1), start]);
}

/** Moves an offset that is inside a token back to before it, unless no word would be left. */
export function outsideToken(text: string, offset: number): number {
  const start = tokenStart(text, offset);
  return start === offset ? offset : firstThatLeavesWord(text, offset, [start]);
}
