// A page may clip the element as its look without JavaScript. That clip is lifted where it would hide text.
import { appliedStyle, overrideStyle, restoreStyle } from '../../dom/styles';

const SAVED_STYLE = 'data-expander-clip';
// A great number keeps the element's `display` as it is, which `none` would not.
const LIFTED = { 'max-height': 'none', '-webkit-line-clamp': '99999' };

export function clipsItself(root: HTMLElement, style: CSSStyleDeclaration): boolean {
  const { overflowY } = style;
  if (overflowY !== 'hidden' && overflowY !== 'clip') return false;
  const isClamped = parseInt(style.getPropertyValue('-webkit-line-clamp')) > 0;
  return (isClamped || style.maxHeight !== 'none') && !root.hasAttribute(SAVED_STYLE);
}

export const hidesByClip = (root: HTMLElement, style: CSSStyleDeclaration): boolean =>
  clipsItself(root, style) && root.scrollHeight > root.clientHeight + 1;

export function liftClip(root: HTMLElement): void {
  if (root.hasAttribute(SAVED_STYLE)) return;
  root.setAttribute(SAVED_STYLE, appliedStyle(root) ?? '');
  overrideStyle(root, LIFTED);
}

export function restoreClip(root: HTMLElement): void {
  if (!root.hasAttribute(SAVED_STYLE)) return;
  // An empty value stands for no `style` at all.
  if (!root.getAttribute(SAVED_STYLE)) root.removeAttribute(SAVED_STYLE);
  restoreStyle(root, Object.keys(LIFTED), SAVED_STYLE);
  root.removeAttribute(SAVED_STYLE);
}
