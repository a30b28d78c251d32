import { matchAround, runAround } from './words';

// Chinese and Japanese go on after an address without a space.
const URL_REST = '[^\\s<>"\\u3000-\\u9fff\\uff00-\\uffff]*[\\w/=#\\xc0-\\u1fff]';
const TOKENS = [
  `(?:https?://|www\\.|[\\w.-]+\\.[a-z]{2,}/)${URL_REST}`,
  '[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+',
  // A name or tag. A federated name has a second `@`.
  '[@#](?:[.@-]?[\\p{L}\\p{M}\\p{N}_])+',
].join('|');
const MAY_HOLD_TOKEN = /[@#/]|www\./i;
const LONGEST_ADDRESS = 254;
const LONGEST_TOKEN = 2000;

let pattern: RegExp | undefined;

/** Where the URL, e-mail address, `@name` or `#tag` that holds `text[index]` starts, if one does. */
export function tokenStart(text: string, index: number): number | undefined {
  if (
    !text[index]?.trim() ||
    !MAY_HOLD_TOKEN.test(text.slice(Math.max(index - LONGEST_TOKEN, 0), index + LONGEST_ADDRESS))
  )
    return;
  const { start, run } = runAround(text, index, LONGEST_ADDRESS);
  if (run.length > LONGEST_TOKEN || !MAY_HOLD_TOKEN.test(run)) return;
  return matchAround(run, (pattern ??= new RegExp(TOKENS, 'giu')), index - start, start);
}
