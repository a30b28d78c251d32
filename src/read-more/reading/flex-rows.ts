// The pieces of a flex row that wraps. Each child is one piece, and is as tall as the row that it stands in.
import { heightOf, middleOf, type Rect, ROUNDING, widthOf } from '../geometry/rect';
import { boxOfChild, type LayoutChild, layoutChildrenOf } from './children';
import type { Ruler } from './ruler';
import type { ReadPiece, Scope } from './scope';
import { pixels, sidesOf } from './styles';

type Placed = LayoutChild & {
  box: Rect;
  /** The box with its margins. */
  outer: Rect;
};

/** A child with more characters than this is a column of the page's layout, and not a tag or a card. */
const LONG_TEXT = 300;

export function* flexRowPieces(
  scope: Scope,
  ruler: Ruler,
  greatestHeight: number,
  isVisible: (style: CSSStyleDeclaration) => boolean,
): Generator<ReadPiece> {
  for (const row of rowsOf(scope, ruler)) {
    const top = row.reduce((least, { outer, box }) => Math.min(least, outer.top, box.top), Infinity);
    const bottom = row.reduce((most, { outer, box }) => Math.max(most, outer.bottom, box.bottom), -Infinity);
    // To show such a column whole would leave a whole article uncut, so the height limit holds it.
    if (row.some(({ box, node }) => heightOf(box) > greatestHeight && node.textContent.length > LONG_TEXT)) {
      yield { left: 0, right: ruler.width, top, bottom, kind: 'block', hasInk: true, scope };
      continue;
    }
    for (const { box, outer, style } of row) {
      const hasInk = style ? isVisible(style) : scope.isVisible;
      yield { left: box.left, right: box.right, top, bottom, kind: 'item', hasInk, scope, item: { box, outer } };
    }
  }
}

function* rowsOf({ element, style }: Scope, ruler: Ruler): Generator<Placed[]> {
  const children = layoutChildrenOf(element)
    .map((child) => ({ child, order: Number(child.style?.order ?? 0) }))
    .sort((one, other) => one.order - other.order);
  const [isRtl, gap] = [style.direction === 'rtl', pixels(style.columnGap)];
  let row: Placed[] = [];
  for (const { child } of children) {
    const placed = place(child, ruler);
    // A box that is a pixel wide or high is a divider, or only forces a new row.
    if (Math.min(widthOf(placed.box), heightOf(placed.box)) <= 1) continue;
    const last = row.at(-1);
    const distance = last && (isRtl ? last.outer.left - placed.outer.right : placed.outer.left - last.outer.right);
    if (last && distance! < gap - ROUNDING && middleOf(placed.box) > last.box.bottom) {
      yield row;
      row = [];
    }
    row.push(placed);
  }
  if (row.length) yield row;
}

function place(child: LayoutChild, ruler: Ruler): Placed {
  const box = boxOfChild(child, ruler);
  const { top, right, bottom, left } = sidesOf(child.style?.margin ?? '0');
  const outer = { left: box.left - left, right: box.right + right, top: box.top - top, bottom: box.bottom + bottom };
  return { ...child, box, outer };
}
