const segmenters: Partial<Record<string, Intl.Segmenter>> = {};

/** The text's graphemes or words, or `undefined` in a browser without `Intl.Segmenter`. */
export function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments | undefined {
  return Intl.Segmenter && (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}
