// How the text is aligned, which a button below it follows.
import { isBlank, isElement, isText } from '../../dom/nodes';
import { startsRtl } from '../geometry/words';
import { childrenOf } from './children';
import { blockOf, type ReadPiece } from './scope';

/** The share of a line's free space that lies to its left: 0, 0.5 or 1. */
export function alignmentOf({ textAlign }: CSSStyleDeclaration, isRtl: boolean): number {
  if (textAlign.includes('center')) return 0.5;
  if (/left|right/.test(textAlign)) return Number(textAlign.includes('right'));
  return Number(isRtl !== (textAlign === 'end'));
}

function isRtlBlock({ direction, unicodeBidi }: CSSStyleDeclaration, text?: string | null): boolean {
  return unicodeBidi === 'plaintext' && text ? startsRtl(text) : direction === 'rtl';
}

export const isRtlAt = (piece: ReadPiece): boolean => isRtlBlock(blockOf(piece).style, piece.slice?.node.data);

export const alignmentAt = (piece: ReadPiece): number => alignmentOf(blockOf(piece).style, isRtlAt(piece));

/** The alignment of the content's last block of text. */
export function alignmentAtEnd(block: Element, blockStyle = getComputedStyle(block)): number {
  const last = [...childrenOf(block)].reverse().find(isShown);
  const style = isElement(last) ? getComputedStyle(last) : undefined;
  const holdsText = style && /^(block|list-item|flow-root|flex|grid|contents)$/.test(style.display);
  if (holdsText) return alignmentAtEnd(last as Element, style);
  return alignmentOf(blockStyle, isRtlBlock(blockStyle, last?.textContent));
}

const isShown = (node: Node): boolean =>
  isText(node) ? !isBlank(node) : isElement(node) && getComputedStyle(node).display !== 'none';
