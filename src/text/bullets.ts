import { spotAt } from './words';

// Word writes its bullets as letters of a symbol font, and the letter "o" for the second level. An object is none.
const BULLET = /^(?!\ufffc)([\p{P}\p{S}\p{Co}]\ufe0f?|[o\xd8\xfc])$/u;
const NUMBER = /^(\(?(\d+(\.\d+)*|[a-z\u0430-\u044f]|[ivx]+)[.)]|\d+(\.\d+)+)$/i;
/** These are also written without a space after them. */
const UNSPACED = /^([\xb7\u2022\u25a0-\u25ff\u30fb]|\d+[\u3001\uff09\uff0e])$/;

/** If the text up to `end` ends in what would be a bullet or a list number at the start of a line, where that starts. */
export function bulletStart(text: string, end: number): number | undefined {
  const spot = spotAt(text, end - 1);
  if (!spot) return;
  const { chunk, start } = spot;
  // Patterns with Unicode properties are slow to compile, so most words are ruled out by their length.
  const isBullet = chunk.length < 4 && !/^\w\w/.test(chunk) && BULLET.test(chunk);
  return isBullet || NUMBER.test(chunk) || UNSPACED.test(text.slice(start, end)) ? start : undefined;
}
