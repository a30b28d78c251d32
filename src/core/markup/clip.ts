// A page may clip the element as its look without JavaScript. That clip is lifted where it would hide text.
import { appliedStyle, overrideStyle } from '../../dom/styles';
import { pixels } from '../locate/frame';
import { clips } from '../locate/looks';
import { contentRects } from '../locate/rects';
import { giveBackStyle } from './loans';
import type { Write } from './markup';

const OWN_STYLE = 'data-expander-clip';
// A great number keeps the element's `display` as it is, which `none` would not.
const UNCLAMPED = { 'max-height': 'none', 'line-clamp': '99999', '-webkit-line-clamp': '99999' };
const wrapped = (whiteSpace: string): Record<string, string> => ({
  'white-space': whiteSpace === 'pre' ? 'pre-wrap' : 'normal',
  'overflow-wrap': 'break-word',
});
// The author may have written only one half of `white-space`.
const LIFTED = [...Object.keys({ ...UNCLAMPED, ...wrapped('') }), 'white-space-collapse', 'text-wrap-mode'];

/** The unprefixed `line-clamp` hides lines by itself. A browser that has it reports the prefixed one there as legacy. */
const hasLineClamp = (style: CSSStyleDeclaration): boolean =>
  !/^(none)?$|legacy/.test(style.getPropertyValue('line-clamp'));

const isClamped = (style: CSSStyleDeclaration): boolean =>
  hasLineClamp(style) ||
  (clips(style.overflowY) &&
    (parseInt(style.getPropertyValue('-webkit-line-clamp')) > 0 || style.maxHeight !== 'none'));

/** Without `text-overflow` it may be a carousel's track. */
const hasEllipsis = (style: CSSStyleDeclaration): boolean =>
  clips(style.overflowX) &&
  /^(nowrap|pre)$/.test(style.whiteSpace) &&
  style.textOverflow !== 'clip' &&
  style.display !== 'inline';

/** What lifts the element's clip, if it has one. */
export function planLifting(root: HTMLElement, style: CSSStyleDeclaration): Write | undefined {
  const isOneLine = hasEllipsis(style);
  if (!(isOneLine || isClamped(style)) || root.hasAttribute(OWN_STYLE)) return;
  const overrides = isOneLine ? { ...UNCLAMPED, ...wrapped(style.whiteSpace) } : UNCLAMPED;
  return () => {
    if (root.hasAttribute(OWN_STYLE)) return;
    root.setAttribute(OWN_STYLE, appliedStyle(root) ?? '');
    overrideStyle(root, overrides);
  };
}

/** The same, if the clip hides something now. */
export function planUncovering(root: HTMLElement, style: CSSStyleDeclaration): Write | undefined {
  const lift = planLifting(root, style);
  if (!lift) return;
  const isTooWide = hasEllipsis(style) && root.scrollWidth > root.clientWidth;
  return isTooWide || hasLinesBelow(root, style) || root.scrollHeight > root.clientHeight + 1 ? lift : undefined;
}

/** What `line-clamp` hides cannot be scrolled to, but has its place. */
function hasLinesBelow(root: HTMLElement, style: CSSStyleDeclaration): boolean {
  if (!hasLineClamp(style)) return false;
  const end = root.getBoundingClientRect().bottom - pixels(style, 'padding-bottom', 'border-bottom-width');
  return contentRects(root).some(({ middle }) => middle > end);
}

export function giveBackClip(root: HTMLElement): void {
  if (!root.hasAttribute(OWN_STYLE)) return;
  // An empty value stands for no `style` at all.
  if (!root.getAttribute(OWN_STYLE)) root.removeAttribute(OWN_STYLE);
  giveBackStyle(root, OWN_STYLE, LIFTED);
  root.removeAttribute(OWN_STYLE);
}
