import { expanders } from '../registry';

/** Elements whose children are not laid out as part of the text around them. */
export const OPAQUE = 'svg,math,button,select,textarea,video,audio,iframe,object,canvas,picture,ruby';

const WHOLE = new RegExp(`^(${OPAQUE.replace(/,/g, '|')}|details|tr)$|-`);
const UNREAD = /^(script|style|template|noscript|r[tp])$/;
const BLOCK_TAG =
  /^(address|article|aside|blockquote|center|details|d[dlt]|div|fieldset|fig\w+|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|table|t[dhr])$/;

/** The computed `display`; for a detached element, the usual one. Whatever is not read as content is `none`. */
export function displayOf(element: HTMLElement): string {
  const { localName } = element;
  if (element.hidden || UNREAD.test(localName)) return 'none';
  return (
    getComputedStyle(element).display || element.style?.display || (BLOCK_TAG.test(localName) ? 'block' : 'inline')
  );
}

export const isBlock = (display: string): boolean => /^(block|list|table|fl|grid|-webkit-box)/.test(display);

/** Whether a box with this `display` gives each child a place of its own, so that a wrapper or a link would upset it. */
export const arrangesChildren = (display: string): boolean => /flex|grid|table(?!-c)/.test(display);

/** Whether the cut must never fall inside the element. */
export function isWhole(element: Element, keepWhole: string | null): boolean {
  return WHOLE.test(element.localName) || expanders.has(element) || (!!keepWhole && element.matches(keepWhole));
}

export function holdsBlocks(root: Element): boolean {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    const element = walker.currentNode as HTMLElement;
    if (isBlock(displayOf(element)) && (element.parentElement!.closest(OPAQUE) ?? root).contains(root)) return true;
  }
  return false;
}
