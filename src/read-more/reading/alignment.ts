// How the text is aligned, which a button below it follows.
import { isBlank, isElement, isText } from '../../dom/nodes';
import { startsRtl } from '../geometry/words';
import { childrenOf } from './children';
import { type Arrangement, blockOf, type ReadPiece } from './scope';
import { hasGridColumns } from './styles';

/** The share of a line's free space that lies to its left: 0, 0.5 or 1. */
export function alignmentOf({ textAlign }: Pick<CSSStyleDeclaration, 'textAlign'>, isRtl: boolean): number {
  if (textAlign.includes('center')) return 0.5;
  if (/left|right/.test(textAlign)) return Number(textAlign.includes('right'));
  return Number(isRtl !== (textAlign === 'end'));
}

function isRtlBlock({ direction, unicodeBidi }: CSSStyleDeclaration, text?: string | null): boolean {
  return unicodeBidi === 'plaintext' && text ? startsRtl(text) : direction === 'rtl';
}

export const isRtlAt = (piece: ReadPiece): boolean => isRtlBlock(blockOf(piece).style, piece.slice?.node.data);

/** A row follows whatever places its items, and never the text inside them. */
function alignmentOfRow(style: CSSStyleDeclaration, { kind, isRtl }: Arrangement): number {
  if (kind === 'floats') return Number(isRtl);
  const { justifyContent } = style;
  const isJustified = kind === 'flex' || (kind === 'grid' && justifyContent !== 'normal');
  return alignmentOf(isJustified ? { textAlign: justifyContent.replace(/.*end$/, 'end') } : style, isRtl);
}

export function alignmentAt(piece: ReadPiece): number {
  const { style } = blockOf(piece);
  return piece.row ? alignmentOfRow(style, piece.row) : alignmentOf(style, isRtlAt(piece));
}

/** The alignment of the content's last block of text, or of its last row of items. */
export function alignmentAtEnd(block: Element, blockStyle = getComputedStyle(block)): number {
  const { display, direction, flexDirection } = blockStyle;
  const isRow = display === 'flex' ? flexDirection === 'row' : display === 'grid' && hasGridColumns(blockStyle);
  if (isRow) return alignmentOfRow(blockStyle, { kind: display as 'flex' | 'grid', isRtl: direction === 'rtl' });
  const last = childrenOf(block).reverse().find(isShown);
  const style = isElement(last) ? getComputedStyle(last) : undefined;
  const holdsText = style?.float === 'none' && /^(block|list-item|flow-root|flex|grid|contents)$/.test(style.display);
  if (holdsText) return alignmentAtEnd(last as Element, style);
  return alignmentOf(blockStyle, isRtlBlock(blockStyle, last?.textContent));
}

const isShown = (node: Node): boolean =>
  isText(node) ? !isBlank(node) : isElement(node) && getComputedStyle(node).display !== 'none';
