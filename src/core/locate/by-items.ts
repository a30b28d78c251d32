import { childrenOf } from '../../dom/built-ins';
import { ADDED, isOneOf, kindOf, WRAPPERS } from '../marks/marks';
import { readBox } from './boxes';
import { cutAt, summaryEnd, type Cut, type Items } from './cut';
import { readFlow, type Content } from './flow';

export function cutBefore(content: Content, element: Element): Cut {
  for (let budget = 500; ; budget *= 4) {
    const flow = readFlow(content, budget, (node) => node === element);
    if (flow.isComplete || flow.marker < Infinity) return cutAt(flow, summaryEnd(flow, flow.marker));
  }
}

/** The author's children, read through our wrappers. */
function authorsChildren(parent: Element): HTMLElement[] {
  return childrenOf(parent).flatMap((child) => {
    const kind = kindOf(child);
    if (isOneOf(kind, ADDED)) return [];
    return isOneOf(kind, WRAPPERS) ? authorsChildren(child) : child;
  });
}

/** The children of a list, table body or container that the page shows. */
export function itemsOf(root: HTMLElement): HTMLElement[] {
  const children = authorsChildren(root);
  const body = root.localName === 'table' && children.find((child) => child.localName === 'tbody');
  return (body ? authorsChildren(body) : children).filter((child) => readBox(child).display !== 'none');
}

export const splitItems = (items: HTMLElement[], count: number): Items => ({
  shown: items.slice(0, count),
  hidden: items.slice(count),
});

/** None if there are no more than `count`. */
export const cutAfterItems = (content: Content, items: HTMLElement[], count: number): Cut | undefined =>
  items[count] && { ...cutBefore(content, items[count]), items: splitItems(items, count) };

export function cutByItems(content: Content): Cut | undefined {
  const { maxItems } = content.settings;
  return maxItems === null ? undefined : cutAfterItems(content, itemsOf(content.box.element), maxItems);
}
