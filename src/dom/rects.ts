// Reading rectangles, also of content that CSS columns have split.

type Edges = Record<'left' | 'right' | 'top' | 'bottom', number>;

/** Converts each client rectangle. Callers make plain copies, because a `DOMRect`'s getters are slow. */
export function mapRects<Rect>(source: Element | Range, convert: (rect: DOMRect) => Rect): Rect[] {
  // jsdom's ranges have no rectangles.
  const list = source.getClientRects?.() ?? [];
  const rects: Rect[] = [];
  // The loop uses an index, because a list's iterator is several times slower.
  for (let index = 0, { length } = list; index < length; index++) rects.push(convert(list[index]));
  return rects;
}

/**
 * `columns` are the pieces of one element. For a point at `x`, this is where the element's upper left corner would be
 * if it were in one piece around that point's column.
 */
export function originAt(columns: Edges[], x: number): Record<'left' | 'top', number> {
  let heightBefore = 0;
  for (const { left, right, top, bottom } of columns) {
    if (left <= x && x <= right) return { left, top: top - heightBefore };
    heightBefore += bottom - top;
  }
  return columns[0];
}
