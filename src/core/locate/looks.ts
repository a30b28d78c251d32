// What a reader can see of a box. E-mails and word processors write much that takes part in no reading.
import { childrenOf, computedStyle, findAll } from '../../dom/built-ins';
import { ancestorsOf } from '../../dom/nodes';
import { hasVisibleText } from '../../text/characters';

/** The part of a `Box` that these rules need. */
interface Styled {
  element: HTMLElement;
  style: CSSStyleDeclaration;
  display: string;
  parent?: Styled;
}

/** E-mails hide things at 0 or 1px, and some templates at 2px. */
const isTiny = (length: string): boolean => parseFloat(length) <= 2;

export const clips = (overflow: string): boolean => overflow === 'hidden' || overflow === 'clip';

const rootOf = (box: Styled): Styled => (box.parent ? rootOf(box.parent) : box);

/** Hidden by itself, and not along with a tab or slide that the whole content is in. */
export function isInvisible(box: Styled): boolean {
  const { style, parent } = box;
  if (style.visibility === 'hidden' && parent?.style.visibility === 'visible') return true;
  // What is about to fade in is going to be seen.
  if (style.opacity === '0' && !parseFloat(style.transitionDuration) && style.animationName === 'none') return true;
  // A rule has no height either, and is seen by its border.
  return box.element.localName !== 'hr' && isClippedAway(box);
}

function isClippedAway(box: Styled): boolean {
  const { style, display } = box;
  // A table and its cells grow with their content, whatever size they are given.
  if (/^inline$|table/.test(display) || !clips(style.overflowY)) return false;
  // A frame that keeps its proportions has no height but its padding.
  if (!isTiny(style.paddingTop) || !isTiny(style.paddingBottom)) return false;
  // In a panel that is closed sideways, nothing has a width.
  return isTiny(style.maxHeight) || isTiny(style.height) || (isTiny(style.width) && !isTiny(rootOf(box).style.width));
}

/** Whether the box is too small for its content, so that a link at the end of it could be cut off. */
export function hidesOverflow({ element, style }: Styled, isSideways: boolean): boolean {
  if (!clips(style.overflowY)) return false;
  const isTooLow =
    style.maxHeight !== 'none' || element.scrollHeight > element.clientHeight + parseFloat(style.fontSize) / 2;
  return isTooLow || (isSideways && element.scrollWidth > element.clientWidth + 1);
}

/** Layouts set this to close the gaps between inline boxes, and give the boxes inside a size again. */
export const hasTinyFont = ({ style }: Pick<Styled, 'style'>): boolean => isTiny(style.fontSize);

/** Whether the text that stands directly in the box is too small to be read, unlike that of the whole content. */
export const hasTinyText = (box: Styled): boolean =>
  !!box.parent && hasTinyFont(box) && box.style.fontSize !== rootOf(box).style.fontSize;

const hasImage = ({ backgroundImage }: CSSStyleDeclaration): boolean => !/^(none)?$/.test(backgroundImage);
const isClear = (color: string): boolean => /^(transparent|rgba\(.*, 0\))?$/.test(color);

/** Pasted text often has a white background on a white page, which is none of its own. */
export function hasOwnBackground(element: Element, style = computedStyle(element)): boolean {
  const color = style.backgroundColor;
  if (isClear(color)) return hasImage(style);
  const behind = ancestorsOf(element).map((ancestor) => computedStyle(ancestor).backgroundColor);
  return color !== (behind.find((one) => !isClear(one)) ?? 'rgb(255, 255, 255)') || hasImage(style);
}

export const isCell = ({ localName }: Element): boolean => localName === 'td' || localName === 'th';

/** Whether the element shows nothing, and is only there to take room or was left behind by an editor. */
export function isSpacer(element: Element): boolean {
  const { localName } = element;
  if (isCell(element)) return isEmptyCell(element);
  if (element.firstChild) return false;
  // This is a spacer picture, or a pixel that tracks the reader.
  if (localName === 'img')
    return ['width', 'height'].some((name) => /^[01](px)?$/.test(element.getAttribute(name) ?? ''));
  // An inline element with a class may be an icon.
  const isLeftOver = /^(span|a|font|strong|em|b|u)$|:/.test(localName) && !element.hasAttribute('class');
  return (isLeftOver || localName === 'div') && !hasOwnBackground(element);
}

export function isEmptyCell(element: Element): boolean {
  if (!isCell(element) || hasVisibleText(element.textContent)) return false;
  const isBlank = (leaf: Element): boolean => leaf.localName === 'br' || leaf.localName === 'p' || isSpacer(leaf);
  return !hasImage(computedStyle(element)) && findAll(element, ':empty').every(isBlank);
}

/** Whether it is a row of data or of columns, unlike a row that only pads one cell with empty ones. */
export const hasSeveralCells = (row: Element): boolean =>
  row.childElementCount > 1 && childrenOf(row).filter((cell) => isCell(cell) && !isEmptyCell(cell)).length > 1;
