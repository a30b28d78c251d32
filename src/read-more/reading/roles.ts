// What the walk does with an element, as its style decides.
import { builtIn } from '../../dom/built-ins';
import { type BoxKind, SHOWS_ITSELF } from './pieces';
import { hasGridColumns } from './styles';

/**
 * Which boxes the walk enters: `plain` enters blocks of ordinary lines, `layouts` also enters flex columns, rows of
 * items and the like, and `all` enters everything but pictures and controls.
 */
export type Depth = 'plain' | 'layouts' | 'all';

/** The walk enters `span`, `lines`, `column` and `rows`. A `BoxKind` is read as one piece. */
export type Role = BoxKind | 'span' | 'lines' | 'column' | 'rows' | 'break';

/** Returns undefined for an element that has no place in the flow. */
export function roleOf(
  element: Element,
  style: CSSStyleDeclaration,
  depth: Depth,
  mayFloat: boolean,
): Role | undefined {
  const { display } = style;
  const { localName } = element;
  if (display === 'none') return;
  if (display === 'contents') return 'span';
  if (localName === 'br') return 'break';
  const isClosed = SHOWS_ITSELF.test(localName) || !!element.shadowRoot || !element.firstChild;
  if (display === 'inline' && !isClosed) return 'span';
  if (/^(inline|ruby|math|-webkit-inline)/.test(display)) {
    if (isClosed || depth === 'plain') return 'inline';
    if (depth === 'all') return 'lines';
    return display === 'inline-flex' && layoutRoleOf(element, style) === 'rows' ? 'rows' : 'inline';
  }
  if (isOutOfFlow(style)) return;
  if (mayFloat && style.float !== 'none') return 'float';
  if (isClosed) return 'block';
  if (depth === 'all' || (hasLines(style) && style.overflowY === 'visible')) return 'lines';
  return (depth === 'layouts' && layoutRoleOf(element, style)) || 'block';
}

export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean => /absolute|fixed/.test(position);

const hasLines = (style: CSSStyleDeclaration): boolean =>
  /^(block|list-item|flow-root)$/.test(style.display) && style.columnCount + style.columnWidth === 'autoauto';

function layoutRoleOf(element: Element, style: CSSStyleDeclaration): Role | undefined {
  if (!hidesNothing(element, style)) return;
  if (hasLines(style)) return 'lines';
  if (style.display === 'grid') return hasGridColumns(style) ? 'rows' : 'column';
  if (!style.display.endsWith('flex')) return;
  if (style.flexDirection === 'column') return 'column';
  if (style.flexDirection === 'row' && !/nowrap|reverse/.test(style.flexWrap)) return 'rows';
}

function hidesNothing(element: Element, { overflowX, overflowY }: CSSStyleDeclaration): boolean {
  if (overflowY === 'visible') return true;
  const hasAllOf = (side: 'Width' | 'Height'): boolean =>
    builtIn(element, `scroll${side}`) <= builtIn(element, `client${side}`) + 1;
  // `overflow-x: hidden` makes the other direction `auto`.
  return (
    (/hidden|clip/.test(overflowY) || (overflowX === 'hidden' && overflowY === 'auto')) &&
    hasAllOf('Height') &&
    hasAllOf('Width')
  );
}
