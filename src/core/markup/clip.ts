// A page may clip the element as its look without JavaScript. That clip is lifted where it would hide text.
import { appliedStyle, overrideStyle } from '../../dom/styles';
import { giveBackStyle } from './loans';

const OWN_STYLE = 'data-expander-clip';
// A great number keeps the element's `display` as it is, which `none` would not.
const LIFTED = { 'max-height': 'none', '-webkit-line-clamp': '99999' };

export function clipsItself(root: HTMLElement, style: CSSStyleDeclaration): boolean {
  const { overflowY } = style;
  if (overflowY !== 'hidden' && overflowY !== 'clip') return false;
  const isClamped = parseInt(style.getPropertyValue('-webkit-line-clamp')) > 0;
  return (isClamped || style.maxHeight !== 'none') && !root.hasAttribute(OWN_STYLE);
}

export const hidesByClip = (root: HTMLElement, style: CSSStyleDeclaration): boolean =>
  clipsItself(root, style) && root.scrollHeight > root.clientHeight + 1;

export function liftClip(root: HTMLElement): void {
  if (root.hasAttribute(OWN_STYLE)) return;
  root.setAttribute(OWN_STYLE, appliedStyle(root) ?? '');
  overrideStyle(root, LIFTED);
}

export function giveBackClip(root: HTMLElement): void {
  if (!root.hasAttribute(OWN_STYLE)) return;
  // An empty value stands for no `style` at all.
  if (!root.getAttribute(OWN_STYLE)) root.removeAttribute(OWN_STYLE);
  giveBackStyle(root, OWN_STYLE, LIFTED);
  root.removeAttribute(OWN_STYLE);
}
