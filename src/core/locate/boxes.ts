// How the elements of the content are displayed.
import { closest, computedStyle, findAll, inlineStyle, matches } from '../../dom/built-ins';
import { withoutSpace } from '../../dom/nodes';
import { BLOCK_TAGS, names, OPAQUE, UNREAD } from '../marks/tags';
import { hasOwnBackground, hasSeveralCells } from './looks';

/** An element as it was displayed when it was read. Trying a cut hides and moves elements, so that is kept here. */
export interface Box {
  element: HTMLElement;
  tag: string;
  style: CSSStyleDeclaration;
  /** Whatever is not read as content is `none`. */
  display: string;
  /** The box around it. The element that is set up has none. */
  parent?: Box;
}

const TABLE_PARTS = 'table table-header-group table-row-group table-footer-group table-row';
const BLOCK_DISPLAYS = names(
  `block flow-root list-item flex grid -webkit-box ${TABLE_PARTS} table-cell table-caption table-column table-column-group`,
);
const ARRANGING_DISPLAYS = names(`flex inline-flex grid inline-grid inline-table ${TABLE_PARTS}`);

export function readBox(element: HTMLElement, parent?: Box): Box {
  const style = computedStyle(element);
  const { localName } = element;
  const isUnread = UNREAD.has(localName) || element.hasAttribute('hidden');
  // A detached element has no computed style, and gets the usual one.
  const display = isUnread
    ? 'none'
    : style.display || inlineStyle(element)?.display || (BLOCK_TAGS.has(localName) ? 'block' : 'inline');
  return { element, tag: localName, style, display, parent };
}

/** The box and those around it, innermost first, without that of the element that is set up. */
export function boxesAround(box: Box): Box[] {
  const boxes: Box[] = [];
  for (; box.parent; box = box.parent) boxes.push(box);
  return boxes;
}

export const isBlock = ({ display }: Box): boolean => BLOCK_DISPLAYS.has(display);

/** Whether the box gives each child a place of its own, so that a wrapper or a link would upset it. */
export const arrangesChildren = ({ display }: Box): boolean => ARRANGING_DISPLAYS.has(display);

export const isFlexRow = ({ display, style }: Box): boolean =>
  display.endsWith('flex') && style.flexDirection.startsWith('row');

export const hasGridColumns = ({ display, style }: Box): boolean =>
  display.endsWith('grid') && style.gridTemplateColumns.includes(' ');

/** Whether the box is, or is in, one of several that stand side by side with lines of their own. */
export const isInColumn = (box: Box): boolean =>
  boxesAround(box).some(
    ({ display, parent }) =>
      (/^inline-|cell/.test(display) || isFlexRow(parent!) || hasGridColumns(parent!)) &&
      parent!.element.childElementCount > 1,
  );

/** A positioned element computes to a block, so most need not be asked. */
export const isPositioned = (box: Box): boolean => isBlock(box) && ['absolute', 'fixed'].includes(box.style.position);

export const isInFlow = (box: Box): boolean => box.display !== 'none' && !isPositioned(box);

export const collapsesWhiteSpace = ({ style }: Box): boolean => /^no(rmal|wrap)$/.test(style.whiteSpace);

/** As KaTeX, MathJax and others write them. */
export const FORMULA = '.katex,.katex-display,[class^=MathJax],[role=math]';
/** The placeholders of the usual embeds, which their scripts read whole and then replace. */
const EMBED =
  '.twitter-tweet,.twitter-video,.twitter-timeline,.instagram-media,.text-post-media,.fb-post,.fb-video,.tiktok-embed,' +
  '.bluesky-embed,.mastodon-embed,.reddit-embed-bq,.imgur-embed-pub,.tumblr-post,.codepen,.mermaid,.language-mermaid';
export const UNSPOKEN = '[aria-hidden=true]';

/** Most elements have no class, which is quicker to ask. */
export const isEmbed = (element: Element): boolean => element.hasAttribute('class') && matches(element, EMBED);

/** A box with fewer characters than this is a label, and no running text. */
const SMALL = 64;

/** Whether it stands on a line as one thing, whatever lines it has inside. */
export function isOneBox({ element, tag, display }: Box): boolean {
  if (OPAQUE.has(tag) || (element.hasAttributes() && matches(element, FORMULA))) return true;
  if (!display.startsWith('inline-')) return false;
  // A fraction or a badge has a few letters in each of a few parts. More than that is text in a box.
  const { length } = withoutSpace(element.textContent);
  return length < SMALL && length < 16 * (findAll(element, '*').length + 1);
}

/** Whether the cut must never fall inside the element. */
export function isWhole(box: Box, keepWhole: string | null): boolean {
  const { element, tag } = box;
  const isRowOfCells = tag === 'tr' && hasSeveralCells(element);
  const isWidget = tag.includes('-') && (!!element.shadowRoot || !element.querySelector('p,ul,ol,blockquote'));
  const isChosen = !!keepWhole && matches(element, keepWhole);
  const isOneThing = isOneBox(box) || tag === 'details' || isRowOfCells || isWidget || isEmbed(element);
  return isOneThing || isChosen || looksLikeButton(box);
}

/** A small box with a background, on which our link might not be readable. The link never goes into code. */
const looksLikeButton = (box: Box): boolean =>
  box.display !== 'inline' &&
  hasOwnBackground(box.element, box.style) &&
  !closest(box.element, 'pre') &&
  withoutSpace(box.element.textContent).length < SMALL;

/** Whether the element is a checkbox or a radio button, or a box that is drawn for one inside its label. */
export function isChoice(element: HTMLElement): boolean {
  const field = (closest(element, 'label') as HTMLLabelElement | null)?.control ?? element;
  return field.localName === 'input' && /^(checkbox|radio)$/.test((field as HTMLInputElement).type);
}
