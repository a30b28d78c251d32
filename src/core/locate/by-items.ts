import { itemLimitOf } from '../options/limits';
import { type Box, collapsesWhiteSpace, isFlexRow, readBox } from './boxes';
import { cutAt, summaryEnd, type Cut, type Standing } from './cut';
import { readFlow, type Content } from './flow';
import { pixels } from './frame';
import { countWorthReading, hasRows, itemsOf, keepingTerms, separatorsOf } from './items';

export function cutBefore(content: Content, element: Element): Cut {
  for (let budget = 500; ; budget *= 4) {
    const flow = readFlow(content, budget, (node) => node === element);
    if (flow.isComplete || flow.marker < Infinity) return cutAt(flow, summaryEnd(flow, flow.marker));
  }
}

/** None if no more than `count` are worth reading. */
export function cutAfterItems(content: Content, items: HTMLElement[], count: number): Cut | undefined {
  if (count < 0 || count >= countWorthReading(items)) return;
  const beside = standingOf(items[count - 1] ?? items[0], content.box);
  return {
    ...cutBefore(content, items[count]),
    items: {
      shown: items.slice(0, count),
      hidden: items.slice(count),
      separators: separatorsOf(content.box.element, items),
      showsBlanks: beside.standing === 'inline' && !collapsesWhiteSpace(content.box),
      ...beside,
    },
  };
}

export function standingOf(item: HTMLElement, container: Box): Standing {
  const box = readBox(item);
  const standing = box.display.startsWith('inline') ? 'inline' : hasRows(container) ? 'rows' : 'block';
  return { standing, holderStyle: holderStyleBeside(box, container) };
}

/**
 * A flex row stretches its items to the tallest one. Badges are lower than the row's line, which the link inherits,
 * and the page may pad the link. So beside low items the holder is no higher than they are, with the link in its middle.
 */
function holderStyleBeside({ element, style }: Box, row: Box): Record<string, string> | undefined {
  if (!isFlexRow(row) || !/normal|stretch/.test(row.style.alignItems)) return;
  // In a hidden tab only the style tells the height. A line height of `normal` is a little more than the font size.
  const height =
    exactHeightOf(element) ||
    (parseFloat(style.lineHeight) || parseFloat(style.fontSize)) + pixels(style, 'padding-top', 'padding-bottom');
  const fontSize = parseFloat(row.style.fontSize);
  // The link would stick out of a lower holder, and a higher one has room for it anyway.
  if (!(height >= fontSize * 0.75 && height < fontSize * 3)) return;
  return { display: 'flex', 'align-items': 'center', 'box-sizing': 'border-box', 'max-height': `${height}px` };
}

/** `offsetHeight` is rounded, and the rectangle changes with a transform. */
function exactHeightOf(element: HTMLElement): number {
  const { height } = element.getBoundingClientRect();
  return Math.abs(height - element.offsetHeight) < 1 ? height : element.offsetHeight;
}

export function cutByItems(content: Content): Cut | undefined {
  const { box, settings } = content;
  const limit = itemLimitOf(box.element, settings);
  if (limit === Infinity) return;
  const items = itemsOf(box.element);
  if (countWorthReading(items) > limit + settings.tolerance)
    return cutAfterItems(content, items, keepingTerms(items, limit));
}
