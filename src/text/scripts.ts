// What kind of writing a string has.

// Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han.
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u3040-\u30ff\uff66-\uff9f\p{sc=Han}]/u;

// Patterns with Unicode properties are slow to compile, so these two rule out the usual text with a simpler one first.

/** Whether some of the text is in a script that puts no spaces between words. */
export const isUnspaced = (text: string): boolean => /[\u0e00-\u17ff\u2e80-\uffff]/.test(text) && UNSPACED.test(text);

export const hasWord = (text: string): boolean => /[a-z]/i.test(text) || /[\p{L}\p{N}]/u.test(text);
