import { matchAround, type Spot } from './words';

// Chinese and Japanese go on after an address without a space.
const URL_REST = '[^\\s<>"\\u3000-\\u9fff\\uff00-\\uffff]*[\\w/=#\\xc0-\\u1fff]';
const TOKENS = [
  `(?:https?://|www\\.|[\\w.-]+\\.[a-z]{2,}/)${URL_REST}`,
  '[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+',
  // A name or tag. A federated name has a second `@`.
  '[@#](?:[.@-]?[\\p{L}\\p{M}\\p{N}_])+',
].join('|');
const MAY_HOLD_TOKEN = /[@#/]|www\./i;
const LONGEST_TOKEN = 2000;

let pattern: RegExp | undefined;

/** Where the URL, e-mail address, `@name` or `#tag` that holds the spot starts, if one does. */
export function tokenStart(spot: Spot): number | undefined {
  if (spot.chunk.length > LONGEST_TOKEN || !MAY_HOLD_TOKEN.test(spot.chunk)) return;
  return matchAround(spot, (pattern ??= new RegExp(TOKENS, 'giu')));
}
