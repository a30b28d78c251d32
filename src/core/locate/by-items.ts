import { itemLimitOf } from '../options/limits';
import { type Box, collapsesWhiteSpace, readBox } from './boxes';
import { cutAt, summaryEnd, type Cut, type Standing } from './cut';
import { readFlow, type Content } from './flow';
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
    count: items.length - count,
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

/** A flex row stretches its items to the tallest one. Badges have a lower line than the row, which the link inherits. */
function holderStyleBeside({ style }: Box, row: Box): Record<string, string> | undefined {
  if (!row.display.endsWith('flex') || !row.style.flexDirection.startsWith('row')) return;
  // A line height of `normal` is a little more than the font size, by how much depends on the font.
  const lineHeight = parseFloat(style.lineHeight) || parseFloat(style.fontSize);
  const isAsHigh = style.lineHeight === row.style.lineHeight && style.fontSize === row.style.fontSize;
  if (isAsHigh || !(lineHeight < (parseFloat(row.style.lineHeight) || 1.5 * parseFloat(row.style.fontSize)))) return;
  return { 'line-height': `${lineHeight}px`, 'padding-top': style.paddingTop, 'padding-bottom': style.paddingBottom };
}

export function cutByItems(content: Content): Cut | undefined {
  const { box, settings } = content;
  const limit = itemLimitOf(box.element, settings);
  if (limit === Infinity) return;
  const items = itemsOf(box.element);
  if (countWorthReading(items) > limit + settings.tolerance)
    return cutAfterItems(content, items, keepingTerms(items, limit));
}
