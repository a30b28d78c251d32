// Which children of an element are its items. The text and line breaks between them are separators.
import { childrenOf } from '../../dom/built-ins';
import { ADDED, isOneOf, kindOf, WRAPPERS } from '../marks/marks';
import { readBox } from './boxes';

/** The author's children, read through our wrappers. */
function authorsChildren(parent: Element): HTMLElement[] {
  return childrenOf(parent).flatMap((child) => {
    const kind = kindOf(child);
    if (isOneOf(kind, ADDED)) return [];
    return isOneOf(kind, WRAPPERS) ? authorsChildren(child) : child;
  });
}

/** The children of a list, table body or container. */
export function allItemsOf(root: HTMLElement): HTMLElement[] {
  const children = authorsChildren(root);
  const body = root.localName === 'table' && children.find((child) => child.localName === 'tbody');
  return (body ? authorsChildren(body) : children).filter((child) => child.localName !== 'br');
}

/** Those that the page shows. */
export const itemsOf = (root: HTMLElement): HTMLElement[] =>
  allItemsOf(root).filter((child) => readBox(child).display !== 'none');

/** How many there are, without any rules at the end, which alone are not worth a link. */
export function countWorthReading(items: HTMLElement[]): number {
  let count = items.length;
  while (items[count - 1]?.localName === 'hr') count--;
  return count;
}

const endsWithTerm = (items: HTMLElement[], count: number): boolean => items[count - 1]?.localName === 'dt';

/** The nearest count, at or before this one, that leaves no `dt` without its `dd`. */
export function beforeTerms(items: HTMLElement[], count: number): number {
  while (endsWithTerm(items, count)) count--;
  return count;
}

/** The same, or the next such count if nothing would be left. */
export function keepingTerms(items: HTMLElement[], count: number): number {
  const before = beforeTerms(items, count);
  if (before) return before;
  while (endsWithTerm(items, count)) count++;
  return count;
}
