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

export const hasGridColumns = ({ gridTemplateColumns }: CSSStyleDeclaration): boolean =>
  /px\b.*px\b/.test(gridTemplateColumns);

/** How far the outline and the shadows of a box reach beyond it. */
export function ringOf(style: CSSStyleDeclaration): number {
  const { boxShadow } = style;
  const outline = style.outlineStyle === 'none' ? 0 : pixels(style.outlineWidth, style.outlineOffset);
  if (boxShadow === 'none') return outline;
  const shadows = [...boxShadow.matchAll(/(\S+px) (\S+px) (\S+px) (\S+px)(?! inset)/g)].map(
    ([, x, y, blur, spread]) => Math.max(Math.abs(pixels(x)), Math.abs(pixels(y))) + pixels(blur, spread),
  );
  return Math.max(outline, ...shadows);
}
