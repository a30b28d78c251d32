// One lazy walk that gives the content's pieces in reading order. It changes nothing.
import { builtIn } from '../../dom/built-ins';
import { isElement, isText } from '../../dom/nodes';
import { heightOf } from '../geometry/rect';
import { type BoxKind, boxPieces, isPictureSized, OBJECT, textPiece, textPieces } from './pieces';
import type { Ruler } from './ruler';
import type { ReadPiece, Scope } from './scope';
import { hasBackground, isPainted } from './styles';

/** Which boxes the walk enters: those that hold plain lines, or all that are not pictures or controls. */
export type Depth = 'plain' | 'all';

export function piecesOf(content: HTMLElement, ruler: Ruler, depth: Depth = 'plain'): Iterable<ReadPiece> {
  const contentStyle = getComputedStyle(content);
  // In a slide or tab that is invisible as a whole, all counts as if it were visible.
  const isContentVisible = contentStyle.visibility === 'visible';
  const isVisible = (style: CSSStyleDeclaration): boolean => !isContentVisible || style.visibility === 'visible';

  function enter(element: Element, style: CSSStyleDeclaration, isBlock: boolean, outer: Scope): Generator<ReadPiece> {
    const lineHeight = parseFloat(style.lineHeight);
    return walk(childrenOf(element), { element, style, isBlock, lineHeight, isVisible: isVisible(style), outer });
  }

  function* walk(nodes: Iterable<Node>, scope: Scope): Generator<ReadPiece> {
    for (const node of nodes) {
      if (isText(node)) yield* textPieces(node, scope, ruler);
      if (!isElement(node)) continue;
      const style = getComputedStyle(node);
      const role = roleOf(node, style, depth);
      if (role === 'span') yield* enter(node, style, false, scope);
      else if (role === 'lines') yield* blockPieces(node, style, scope);
      else if (role === 'break') yield* ruler.rectsOf(node).map((rect) => textPiece(rect, scope));
      else if (role) yield* boxPieces({ element: node, style, isVisible: isVisible(style) }, role, scope, ruler);
    }
  }

  /** A block may be far taller than its lines: a banner with a caption, or the frame around a positioned video. */
  function* blockPieces(element: Element, style: CSSStyleDeclaration, scope: Scope): Generator<ReadPiece> {
    let last: ReadPiece | undefined;
    for (last of enter(element, style, true, scope)) yield last;
    if (last && !hasBackground(style)) return;
    const rect = ruler.boxOf(element);
    const rest = { ...rect, top: last?.bottom ?? rect.top };
    const hasInk = isVisible(style) && (isPictureSized(rest, style) || (!last && isPainted(style)));
    if (hasInk && heightOf(rest) > 1) yield { ...rest, kind: 'block', hasInk, scope };
  }

  const lineHeight = parseFloat(contentStyle.lineHeight);
  const scope = { element: content, style: contentStyle, isBlock: true, lineHeight, isVisible: true };
  return walk((content.firstChild as HTMLSlotElement).assignedNodes({ flatten: true }), scope);
}

export function* childrenOf(element: Element): Generator<Node> {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length) return yield* element.assignedNodes();
  for (let node = builtIn(element.shadowRoot ?? element, 'firstChild'); node; node = node.nextSibling) yield node;
}

/** A block with `lines` and a `span` are entered. None for what has no place in the flow. */
function roleOf(
  element: Element,
  style: CSSStyleDeclaration,
  depth: Depth,
): BoxKind | 'lines' | 'span' | 'break' | undefined {
  const { display } = style;
  const { localName } = element;
  if (display === 'none') return;
  if (display === 'contents') return 'span';
  if (localName === 'br') return 'break';
  const isClosed = OBJECT.test(localName) || !!element.shadowRoot || !element.firstChild;
  if (display === 'inline' && !isClosed) return 'span';
  if (/^(inline|ruby|math|-webkit-inline)/.test(display)) return depth === 'all' && !isClosed ? 'lines' : 'inline';
  if (/absolute|fixed/.test(style.position)) return;
  if (style.float !== 'none') return 'float';
  const hasPlainLines =
    /^(block|list-item|flow-root)$/.test(display) &&
    style.overflowY === 'visible' &&
    style.columnCount + style.columnWidth === 'autoauto';
  return (hasPlainLines || depth === 'all') && !isClosed ? 'lines' : 'block';
}
