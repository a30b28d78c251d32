// Rows of items. Flex boxes, grids, floats and inline boxes all come here, and each row becomes one piece.
import { type ItemRow, rowsOf } from '../geometry/item-rows';
import { heightOf, middleOf, type Rect, widthOf } from '../geometry/rect';
import { boxOfChild, type LayoutChild } from './children';
import type { Ruler } from './ruler';
import type { Arrangement, ReadItem, ReadPiece, Scope } from './scope';
import { isPainted, lineHeightOf, sidesOf } from './styles';

export interface WalkTools {
  ruler: Ruler;
  /** The height limit. */
  height: number;
  isVisible: (style: CSSStyleDeclaration) => boolean;
}

export function placeItems(children: LayoutChild[], scope: Scope, { ruler, isVisible }: WalkTools): ReadItem[] {
  return children.flatMap((child) => {
    const { node, style } = child;
    const isSpan = style?.display === 'inline' && !!node.firstChild && node instanceof HTMLElement;
    // An inline tag may be broken over two lines, and then has a box in each.
    const boxes = (isSpan ? ruler.rectsOf(node) : [boxOfChild(child, ruler)]).filter(isMoreThanDivider);
    const margin = sidesOf(style?.margin ?? '0');
    return boxes.map((box, index): ReadItem => {
      // The padding of an inline tag takes no room on its line.
      const half = isSpan ? lineHeightOf(style) / 2 : 0;
      const [top, bottom] = isSpan
        ? [middleOf(box) - half, middleOf(box) + half]
        : [box.top - margin.top, box.bottom + margin.bottom];
      const outer = { left: box.left - margin.left, right: box.right + margin.right, top, bottom };
      const seen = isSpan && !isPainted(style) ? { ...box, top, bottom } : box;
      return {
        node,
        style,
        box: seen,
        outer,
        goesOn: index < boxes.length - 1,
        isVisible: style ? isVisible(style) : scope.isVisible,
      };
    });
  });
}

/** A box that is a pixel wide or high is a divider, or only forces a new row. */
const isMoreThanDivider = (box: Rect): boolean => Math.min(widthOf(box), heightOf(box)) > 1;

export function rowPieces(
  placed: ReadItem[],
  arrangement: Arrangement,
  scope: Scope,
  { ruler, height }: WalkTools,
): ReadPiece[] {
  const { width } = ruler;
  return rowsOf(placed, { isRtl: arrangement.isRtl, width }).map((row): ReadPiece => {
    const piece = { left: 0, right: width, ...extentOf(row, arrangement, scope), scope };
    // To show such a column whole would leave a whole article uncut, so the height limit holds it.
    if (row.items.some((item) => isColumnOfText(item, arrangement, height)))
      return { ...piece, kind: 'block', hasInk: true };
    const items = row.items.filter(({ isVisible }) => isVisible);
    return { ...piece, kind: 'items', hasInk: items.length > 0, row: { ...arrangement, items } };
  });
}

/** A line is at least as high as its line height, however low the boxes on it are. */
function extentOf(row: ItemRow<ReadItem>, { kind }: Arrangement, { style }: Scope): Record<'top' | 'bottom', number> {
  const missing = kind === 'inline' ? Math.max(lineHeightOf(style) - heightOf(row), 0) : 0;
  return { top: row.top - missing / 2, bottom: row.bottom + missing / 2 };
}

/** An item with more characters than this is a column of the page's layout, and not a tag or a card. */
const LONG_TEXT = 300;
/** Grids and floats make columns more often than flex rows do, so there this much is enough if it is nothing but text. */
const BARE_TEXT = 40;
const BARE_LINES = 5;

function isColumnOfText({ node, style, box }: ReadItem, { kind }: Arrangement, greatestHeight: number): boolean {
  if (heightOf(box) <= greatestHeight) return false;
  const { length } = node.textContent.replace(/\s+/g, ' ');
  if (length > LONG_TEXT) return true;
  if (kind === 'flex' || length <= BARE_TEXT) return false;
  const isCard = !!style && (isPainted(style) || !!(node as Element).querySelector('img,svg,video,canvas,iframe'));
  return !isCard && (!style || heightOf(box) > BARE_LINES * lineHeightOf(style));
}
