// Moving the content between wrappers that are there already.
import { isAdded, KEY, type Mark, marksOf, type Owner, withKind } from '../../core/marks/marks';
import { hide } from '../../core/markup/hiding';
import type { Links } from '../../core/markup/links';
import { isNew, placeLink } from '../../core/markup/placing';
import { putBackKinds } from '../../core/markup/put-back';
import { isTail, joinText } from '../../core/markup/seams';
import type { Site } from '../../core/markup/site';
import { contains } from '../../dom/built-ins';
import { childNodesOf, isElement, move, moveSiblings, pathTo } from '../../dom/nodes';
import { untidy } from './tidy';
import { joinTwins, pairsIn } from './twins';

export interface Wrappers {
  summary?: HTMLElement;
  details?: HTMLElement;
}

export const wrappersIn = (marks: Mark[]): Wrappers => ({
  summary: withKind(marks, 'summary')[0],
  details: withKind(marks, 'details')[0],
});

/** Returns the wrappers, hidden, if the details have that tag. Any others are put back. */
export function keepWrappers(site: Site, tag?: string, links?: Links): Wrappers {
  if (!site.root.hasAttribute(KEY)) return {};
  const marks = marksOf(site);
  const wrappers = wrappersIn(marks);
  const { details } = wrappers;
  if (details && details.localName === tag) {
    hide(details);
    // A new label makes new links.
    if (!withKind(marks, 'less').length && isNew(links?.less)) placeLink(links!.less, details);
    return wrappers;
  }
  putBackKinds(marks, 'summary', 'details', 'less');
  return {};
}

/** Undoes all that a cut did to the author's text and elements, apart from moving them into the wrappers. */
export function joinHalves({ root }: Owner, marks: Mark[], removeMore?: () => void): void {
  const { summary = root, details } = wrappersIn(marks);
  if (details) untidy(summary, details);
  const pairs = pairsIn(marks);
  removeMore?.();
  putBackKinds(marks, 'hidden', 'text');
  joinTwins(root, pairs, marks);
}

/** Moves the start of block content to the rest. */
export function emptySummary({ summary, details }: Wrappers, { more }: Links): void {
  if (!summary || !details) return;
  const first = details.firstChild;
  moveSiblings(summary.firstChild, null, details, first);
  joinText(first);
  placeLink(more, summary);
  hide(summary);
}

/** Brings what the page has added around the wrappers into the content. */
export function gather(
  root: Element,
  { summary, details }: Required<Pick<Wrappers, 'details'>> & Wrappers,
  links: Links,
): void {
  const isStray = (node: Node): boolean =>
    !(isElement(node) && isAdded(node)) && ![summary, details, links.more].some((ours) => contains(node, ours));
  const children = childNodesOf(root);
  const index = children.indexOf(pathTo(details, root).pop()!);
  const end = links.less && contains(details, links.less) ? pathTo(links.less, details).pop() : null;
  for (const node of children.slice(index + 1).filter(isStray)) move(node, details, end);
  if (details.localName !== 'div') return;
  for (const node of children.slice(0, index).filter(isStray).reverse()) move(node, details, details.firstChild);
}

/** Makes one node of inline text that the cut has split. */
export function joinTextAtCut(root: Element, details: HTMLElement): void {
  if (details.localName === 'div' || !isTail(details.firstChild)) return;
  joinText(root.insertBefore(details.firstChild!, pathTo(details, root).pop()!));
}
