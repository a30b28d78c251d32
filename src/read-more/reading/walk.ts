// One lazy walk that gives the content's pieces in reading order. It changes nothing.
import { isBlank, isElement, isText } from '../../dom/nodes';
import { heightOf } from '../geometry/rect';
import { childrenOf, layoutChildrenOf, stackedChildrenOf } from './children';
import { placeItems, rowPieces } from './item-rows';
import { itemRunAt } from './item-runs';
import { boxPieces, isPictureSized, textPiece, textPieces } from './pieces';
import { type Depth, type Role, roleOf } from './roles';
import type { Ruler } from './ruler';
import type { ReadPiece, Scope } from './scope';
import { hasBackground, isPainted } from './styles';

const isContent = (node: Node): boolean => isElement(node) || (isText(node) && !isBlank(node));

export function piecesOf(ruler: Ruler, { depth, height }: { depth: Depth; height: number }): Iterable<ReadPiece> {
  const { content, style: contentStyle } = ruler;
  // In a slide or tab that is invisible as a whole, all counts as if it were visible.
  const isContentVisible = contentStyle.visibility === 'visible';
  const isVisible = (style: CSSStyleDeclaration): boolean => !isContentVisible || style.visibility === 'visible';

  function scopeOf(element: Element, style: CSSStyleDeclaration, isBlock: boolean, outer: Scope): Scope {
    return { element, style, isBlock, lineHeight: parseFloat(style.lineHeight), isVisible: isVisible(style), outer };
  }

  const tools = { ruler, height, isVisible };

  /** `startsLine` says whether the nodes have their lines to themselves, so that they may be rows of items. */
  function* walk(nodes: Node[], scope: Scope, startsLine: boolean, mayFloat = true): Generator<ReadPiece> {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const mayStartRun = startsLine && depth === 'layouts' && mayFloat && isContent(node);
      const run = mayStartRun && itemRunAt(nodes, index, scope, tools);
      if (run) {
        yield* run.pieces;
        index = run.end - 1;
      } else if (isText(node)) {
        startsLine &&= isBlank(node);
        yield* textPieces(node, scope, ruler);
      } else if (isElement(node)) {
        const style = getComputedStyle(node);
        const role = roleOf(node, style, depth, mayFloat);
        if (!role) continue;
        const isAlone = startsLine && role === 'span' && !nodes.some((other, at) => at > index && isContent(other));
        yield* elementPieces(scopeOf(node, style, role !== 'span', scope), role, isAlone);
        startsLine = role !== 'span' && role !== 'inline' && role !== 'float';
      }
    }
  }

  function elementPieces(inner: Scope, role: Role, isAlone: boolean): Iterable<ReadPiece> {
    const { element } = inner;
    const scope = inner.outer!;
    // In a flex box, Firefox gives a line break a rectangle without height, which is not in the middle of its line.
    if (role === 'break')
      return ruler
        .rectsOf(element)
        .filter(heightOf)
        .map((rect) => textPiece(rect, scope));
    if (role === 'span') return walk(childrenOf(element), inner, isAlone);
    if (role === 'lines') return blockPieces(walk(childrenOf(element), inner, true), inner);
    if (role === 'rows') return containerPieces(inner);
    if (role !== 'column') return boxPieces(inner, role, scope, ruler);
    const children = stackedChildrenOf(element, ruler);
    return children ? blockPieces(walk(children, inner, false, false), inner) : boxPieces(inner, 'block', scope, ruler);
  }

  /** An `inline-flex` box that has a single row is one word in its line. */
  function containerPieces(inner: Scope): Iterable<ReadPiece> {
    const { display, direction } = inner.style;
    const placed = placeItems(layoutChildrenOf(inner.element), inner, tools);
    const rows = rowPieces(
      placed,
      { kind: display === 'grid' ? 'grid' : 'flex', isRtl: direction === 'rtl' },
      inner,
      tools,
    );
    if (display !== 'inline-flex') return blockPieces(rows, inner);
    return rows.length > 1 ? rows : boxPieces(inner, 'inline', inner.outer!, ruler);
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
  return walk((content.firstChild as HTMLSlotElement).assignedNodes({ flatten: true }), scope, true);
}
