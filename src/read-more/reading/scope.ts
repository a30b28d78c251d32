// Pieces as they are read, with the place in the content that each comes from.
import type { Piece } from '../geometry/cut';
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

export interface ReadPiece extends Piece {
  scope: Scope;
  /** For text: the slice that it comes from, and the height of its letters. */
  slice?: Slice;
  letters?: number;
  /** For a blank: whether it is made of no-break spaces, which join the words around it. */
  isGlue?: boolean;
  /** For an inline box: the margin below it, which is part of its line. */
  margin?: number;
  /** For a child of a wrapping flex row: its own box, without and with its margins. */
  item?: Record<'box' | 'outer', Rect>;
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
