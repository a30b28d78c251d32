// What a computed style tells of a box.
import type { Rect } from '../geometry/rect';

export const pixels = (...lengths: string[]): number =>
  lengths.reduce((sum, length) => sum + (parseFloat(length) || 0), 0);

/** The four lengths of a shorthand, such as `margin`. */
export function sidesOf(shorthand: string): Rect {
  const [top, right = top, bottom = top, left = right] = shorthand.split(' ').map((length) => pixels(length));
  return { top, right, bottom, left };
}

/** `normal` depends on the font. This is its usual share of the font size. */
export const lineHeightOf = (style: CSSStyleDeclaration): number =>
  parseFloat(style.lineHeight) || pixels(style.fontSize) * 1.2;

const isClear = (color: string): boolean => /^rgba.*, 0\)$|\/ 0\)$/.test(color);

export const hasBackground = (style: CSSStyleDeclaration): boolean =>
  !isClear(style.backgroundColor) || style.backgroundImage !== 'none' || style.boxShadow !== 'none';

export const isPainted = (style: CSSStyleDeclaration): boolean =>
  hasBackground(style) || /[1-9]/.test(style.borderWidth);

export const keepsNewlines = (style: CSSStyleDeclaration): boolean => /pre|break/.test(style.whiteSpace);
