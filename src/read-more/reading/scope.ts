// Pieces as they are read, with the place in the content that each comes from.
import type { Piece } from '../geometry/cut';
import type { PlacedItem } from '../geometry/item-rows';
import type { Rect } from '../geometry/rect';

/** An element that the walk has entered. */
export interface Scope {
  element: Element;
  style: CSSStyleDeclaration;
  isBlock: boolean;
  /** `NaN` for `normal`. */
  lineHeight: number;
  isVisible: boolean;
  /** The scope around this one. The content's own scope has none. */
  outer?: Scope;
}

/** Part of a text node. */
export interface Slice {
  node: Text;
  start: number;
  end: number;
  /** Its rectangles. */
  rects: Rect[];
}

/** An item in a row. Bare text may be one too, and has no style of its own. */
export interface ReadItem extends PlacedItem {
  node: Element | Text;
  style?: CSSStyleDeclaration;
  isVisible: boolean;
  /** Whether it is an inline tag that continues on the next line. */
  goesOn: boolean;
}

/** What has put items into rows, and the direction in which the rows run. */
export interface Arrangement {
  kind: 'flex' | 'grid' | 'inline' | 'floats';
  isRtl: boolean;
}

export interface ReadPiece extends Piece {
  scope: Scope;
  /** For text: the slice that it comes from, and the height of its letters. */
  slice?: Slice;
  letters?: number;
  /** For a blank: whether it is made of no-break spaces, which join the words around it. */
  isGlue?: boolean;
  /** For an inline box: the margin below it, which is part of its line. */
  margin?: number;
  /** For a box: its own style. */
  style?: CSSStyleDeclaration;
  /** For a row of items: those that can be seen, and how they are arranged. */
  row?: Arrangement & { items: ReadItem[] };
}

/** The scope and those around it, innermost first, without the content's own. */
export function scopesAround(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (; scope.outer; scope = scope.outer) scopes.push(scope);
  return scopes;
}

/** The block whose line the piece is on. */
export function blockOf({ scope }: ReadPiece): Scope {
  while (!scope.isBlock) scope = scope.outer!;
  return scope;
}
