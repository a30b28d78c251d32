// Which children of an element are its items. What stands between them, such as text or a `br`, is a separator.
import { childNodesOf, isElement, isText } from '../../dom/nodes';
import { ADDED, isOneOf, kindOf, WRAPPERS } from '../marks/marks';
import { type Box, hasGridColumns, isChoice, isFlexRow, readBox } from './boxes';

/** The author's child nodes, read through our wrappers. */
function authorsNodes(parent: Element): ChildNode[] {
  return childNodesOf(parent).flatMap((node) => {
    const kind = isElement(node) ? kindOf(node) : null;
    if (isOneOf(kind, ADDED)) return [];
    return isOneOf(kind, WRAPPERS) ? authorsNodes(node as Element) : node;
  });
}

const authorsChildren = (parent: Element): HTMLElement[] => authorsNodes(parent).filter(isElement);

const isShown = (element: HTMLElement): boolean => readBox(element).display !== 'none';

/** The children of a list or container, or the rows of a table's bodies. */
export function candidatesOf(root: HTMLElement): HTMLElement[] {
  const children = authorsChildren(root);
  if (root.localName !== 'table') return children;
  return children.flatMap((child) => {
    if (child.localName === 'tr') return child;
    return child.localName === 'tbody' && isShown(child) ? authorsChildren(child) : [];
  });
}

/** A line break, or an empty element that takes no room. A picture or a custom element may yet get its size. */
function showsNothing(child: HTMLElement, root: HTMLElement): boolean {
  if (/^w?br$/.test(child.localName)) return true;
  const isEmpty = !child.firstElementChild && !child.textContent.trim() && !/^img$|-/.test(child.localName);
  return isEmpty && child.offsetWidth * child.offsetHeight === 0 && root.offsetWidth > 0;
}

/** Those that the page shows. */
export const itemsOf = (root: HTMLElement): HTMLElement[] =>
  candidatesOf(root).filter((child) => !showsNothing(child, root) && isShown(child));

/** The elements among the separators. */
export function separatorsOf(root: HTMLElement, items: HTMLElement[]): Set<Node> {
  const known = new Set(items);
  return new Set(candidatesOf(root).filter((child) => !known.has(child) && isShown(child)));
}

/** Whether the children stand in rows. A grid of one column is also a common way to space paragraphs. */
export function hasRows(box: Box): boolean {
  const { element, style, display } = box;
  const wraps = isFlexRow(box) && style.flexWrap !== 'nowrap';
  if (!wraps && !display.endsWith('grid')) return false;
  const hasOwnText = authorsNodes(element).some((node) => isText(node) && node.data.trim());
  const isProse = !wraps && !hasGridColumns(box) && !!element.querySelector('p');
  return !hasOwnText && !isProse;
}

/** How many there are, without any rules at the end, which alone are not worth a link. */
export function countWorthReading(items: HTMLElement[]): number {
  let count = items.length;
  while (items[count - 1]?.localName === 'hr') count--;
  return count;
}

/** Whether the last of `count` items needs the next one: a `dt` needs its `dd`, and a checkbox its label. */
function endsWithTerm(items: HTMLElement[], count: number): boolean {
  const last = items[count - 1];
  return (
    last?.localName === 'dt' || (last?.localName === 'input' && isChoice(last) && items[count]?.localName === 'label')
  );
}

/** The nearest count, at or before this one, whose last item does not need the next. */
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
