// One lazy walk that gives the content's pieces in reading order. It changes nothing.
import { isElement, isText } from '../../dom/nodes';
import { heightOf } from '../geometry/rect';
import { childrenOf, stackedChildrenOf } from './children';
import { flexRowPieces } from './flex-rows';
import { boxPieces, isPictureSized, textPiece, textPieces } from './pieces';
import { type Depth, roleOf } from './roles';
import type { Ruler } from './ruler';
import type { ReadPiece, Scope } from './scope';
import { hasBackground, isPainted } from './styles';

export function piecesOf(
  content: HTMLElement,
  ruler: Ruler,
  { depth, height }: { depth: Depth; height: number },
): Iterable<ReadPiece> {
  const contentStyle = getComputedStyle(content);
  // In a slide or tab that is invisible as a whole, all counts as if it were visible.
  const isContentVisible = contentStyle.visibility === 'visible';
  const isVisible = (style: CSSStyleDeclaration): boolean => !isContentVisible || style.visibility === 'visible';

  function scopeOf(element: Element, style: CSSStyleDeclaration, isBlock: boolean, outer: Scope): Scope {
    return { element, style, isBlock, lineHeight: parseFloat(style.lineHeight), isVisible: isVisible(style), outer };
  }

  function* walk(nodes: Iterable<Node>, scope: Scope, mayFloat = true): Generator<ReadPiece> {
    for (const node of nodes) {
      if (isText(node)) yield* textPieces(node, scope, ruler);
      else if (isElement(node)) yield* elementPieces(node, scope, mayFloat);
    }
  }

  function elementPieces(element: Element, scope: Scope, mayFloat: boolean): Iterable<ReadPiece> {
    const style = getComputedStyle(element);
    const role = roleOf(element, style, depth, mayFloat);
    if (!role) return [];
    if (role === 'break') return ruler.rectsOf(element).map((rect) => textPiece(rect, scope));
    const inner = scopeOf(element, style, role !== 'span', scope);
    if (role === 'span') return walk(childrenOf(element), inner);
    if (role === 'lines') return blockPieces(walk(childrenOf(element), inner), inner);
    if (role === 'rows') return rowPieces(inner);
    if (role !== 'column') return boxPieces(inner, role, scope, ruler);
    const children = stackedChildrenOf(element, style, ruler);
    return children ? blockPieces(walk(children, inner, false), inner) : boxPieces(inner, 'block', scope, ruler);
  }

  /** An `inline-flex` box that has a single row is one word in its line. */
  function rowPieces(inner: Scope): Iterable<ReadPiece> {
    const pieces = flexRowPieces(inner, ruler, height, isVisible);
    if (inner.style.display === 'flex') return blockPieces(pieces, inner);
    const all = [...pieces];
    return all.some(({ top }) => top !== all[0].top) ? all : boxPieces(inner, 'inline', inner.outer!, ruler);
  }

  /** A block may be far taller than its lines: a banner with a caption, or the frame around a positioned video. */
  function* blockPieces(pieces: Iterable<ReadPiece>, { element, style, outer }: Scope): Generator<ReadPiece> {
    let last: ReadPiece | undefined;
    for (last of pieces) yield last;
    if (last && !hasBackground(style)) return;
    const rect = ruler.boxOf(element);
    const rest = { ...rect, top: last?.bottom ?? rect.top };
    const hasInk = isVisible(style) && (isPictureSized(rest, style) || (!last && isPainted(style)));
    if (hasInk && heightOf(rest) > 1) yield { ...rest, kind: 'block', hasInk, scope: outer! };
  }

  const lineHeight = parseFloat(contentStyle.lineHeight);
  const scope = { element: content, style: contentStyle, isBlock: true, lineHeight, isVisible: true };
  return walk((content.firstChild as HTMLSlotElement).assignedNodes({ flatten: true }), scope);
}
