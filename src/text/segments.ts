const segmenters: Partial<Record<string, Intl.Segmenter>> = {};

/** The text's graphemes or words, or `undefined` in a browser without `Intl.Segmenter`. */
export function segment(text: string, granularity: 'grapheme' | 'word'): Intl.Segments | undefined {
  return Intl.Segmenter && (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

/** The grapheme or word that holds `text[index]`. */
export function segmentAt(text: string, index: number, granularity: 'grapheme' | 'word'): Intl.SegmentData | undefined {
  // Asked about the first half of a surrogate pair, WebKit answers from the segment before.
  return segment(text, granularity)?.containing(index + Number(text.codePointAt(index)! > 0xffff));
}
