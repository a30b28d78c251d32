import { beforeOpeners } from './punctuation';
import { hasWord } from './scripts';
import { tokenStart } from './tokens';
import { spotAt, wordStart } from './words';

/** Where a summary ends that stops before `start`. None if it would have no word. */
function endBefore(text: string, start: number | undefined): number | undefined {
  if (start === undefined) return;
  const end = beforeOpeners(text, start);
  return hasWord(text.slice(0, end)) ? end : undefined;
}

/** Moves an offset back to before the word or token that holds or ends at it, unless no word would be left. */
export function beforeWord(text: string, offset: number, wordEnd?: RegExp | null): number {
  if (wordEnd) {
    const rest = text.slice(0, offset).replace(wordEnd, '');
    return hasWord(rest) ? rest.length : offset;
  }
  const spot = spotAt(text, offset - 1);
  return endBefore(text, spot && tokenStart(spot)) ?? endBefore(text, (spot && wordStart(spot)) ?? offset) ?? offset;
}

/** Moves an offset that is inside a token back to before it, unless no word would be left. */
export function outsideToken(text: string, offset: number): number {
  const spot = spotAt(text, offset);
  const start = spot && tokenStart(spot);
  return start === offset ? offset : (endBefore(text, start) ?? offset);
}
