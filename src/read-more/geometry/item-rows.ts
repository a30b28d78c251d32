// Which items stand in a row together, whatever CSS has put them there.
import { type Axis, heightOf, type Rect, spanOf } from './rect';

export interface PlacedItem {
  box: Rect;
  /** The room that it takes in its row. That includes its margins. */
  outer: Rect;
}

export interface ItemRow<Item extends PlacedItem> {
  /** In the order in which they stand along the axis. */
  items: Item[];
  top: number;
  bottom: number;
}

export function rowsOf<Item extends PlacedItem>(items: Item[], axis: Axis): ItemRow<Item>[] {
  const rows: ItemRow<Item>[] = [];
  for (const item of [...items].sort((one, other) => one.outer.top - other.outer.top)) {
    const { top, bottom } = item.outer;
    const row = rows.at(-1);
    // A small transform, as on hover, may lift an item a little into the row above.
    if (row && row.bottom - top > Math.min(heightOf(row), bottom - top) / 4) {
      row.items.push(item);
      row.bottom = Math.max(row.bottom, bottom);
    } else {
      rows.push({ items: [item], top, bottom });
    }
  }
  for (const row of rows) row.items.sort((one, other) => spanOf(one.box, axis).start - spanOf(other.box, axis).start);
  return rows;
}
