// The markup that hides the remainder where it stands. No element of the author's moves.
import { contains } from '../../dom/built-ins';
import { isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import { type Box, collapsesWhiteSpace, isBlock, isInFlow, isWhole, readBox } from '../locate/boxes';
import { standingOf } from '../locate/by-items';
import { type Cut, refusesLinks, takesLinks } from '../locate/cut';
import { candidatesOf } from '../locate/items';
import { isEmptyCell, isInvisible } from '../locate/looks';
import { isAdded, isExpander, isOneOf, marksOf, type Owner, readMark, withKind } from '../marks/marks';
import { holdsOnlyItems } from '../marks/tags';
import { borrowToHide, hide, hideText } from './hiding';
import { addHolder } from './holder';
import { giveBackItems, hideItems } from './items';
import { type Links, spansOf } from './links';
import type { Markup, Write } from './markup';
import { placeLink, removeLink } from './placing';
import { putBackMark, putBackMarks } from './put-back';
import { isTail, splitText } from './seams';
import type { Site } from './site';

/** How much text after the cut a search by layout is likely to reach. */
const NEAR = 4000;

export const inPlace: Markup = {
  planCut(site, cut) {
    if (cut.items) return (links) => hideItems(site, cut.items!, links, 'hidden');
    const hideRest = planHiding(site, cut, site.root);
    const placeLinks = planPlacing(site, cut);
    return (links) => {
      const firstPart = hideRest();
      placeLinks(links);
      return { details: [], firstPart };
    };
  },

  planShown: planLinksAtEnd,
  planTakingIn: planLinksAtEnd,

  join: joinInPlace,
  putBack: putBackMarks,
};

export function joinInPlace(site: Site, links: Links, leavesFarHidden?: boolean, marks = marksOf(site)): void {
  spansOf(links).forEach(removeLink);
  const hasItems = withKind(marks, 'holder').length > 0;
  let shown = 0;
  for (const mark of marks) {
    if (leavesFarHidden && shown > NEAR && !hasItems && isOneOf(mark.kind, ['hidden', 'text'])) continue;
    if (leavesFarHidden) shown += mark.element.textContent.length;
    if (!isOneOf(mark.kind, ['more', 'less'])) putBackMark(mark);
  }
  if (hasItems) giveBackItems(site);
}

/** Between blocks even a hidden link would upset `h2 + p`, so the more link waits beside the less link. */
function planLinksAtEnd(site: Site, links: Links): Write {
  const host = withKind(marksOf(site), 'holder').length ? undefined : findLastHost(site);
  const spans = spansOf(links);
  return () => {
    if (host && host.lastChild !== spans[spans.length - 1]) for (const span of spans) placeLink(span, host);
  };
}

/** The first element that follows the node within `root`. */
function elementAfter(node: ChildNode, root: HTMLElement): HTMLElement | undefined {
  for (const step of pathTo(node, root)) {
    for (let next = step.nextSibling; next; next = next.nextSibling) if (isElement(next)) return next;
  }
}

/** In a list or table, links that fit into no item get an item of their own. */
function planPlacing(site: Site, cut: Cut): (links: Links) => void {
  const { root } = site;
  const lastItem = !cut.host && holdsOnlyItems(root) && candidatesOf(root).pop();
  if (lastItem) {
    const beside = standingOf(lastItem, cut.flow.box);
    // A later body of a table is hidden as a whole.
    const parent = contains(lastItem.parentNode!, cut.node) ? lastItem.parentNode! : root;
    return (links) => addHolder(site, parent, lastItem, beside, links);
  }
  return (links) => {
    const { parent, next } = placeForLinks(cut, cut.host ?? root);
    for (const span of spansOf(links)) placeLink(span, parent, next);
  };
}

/** As close to the cut as it can be without being in a link, or taking on the look of a `b` or a `code`. */
function placeForLinks({ node }: Cut, host: HTMLElement): { parent: Node; next: Node | null } {
  if (!node) return { parent: host, next: host.firstChild };
  const path = pathTo(node, host);
  let last = path.pop()!;
  while (path.length && isPlainSpan(last)) last = path.pop()!;
  return { parent: last.parentNode!, next: last.nextSibling };
}

const isPlainSpan = (node: Node): boolean => isElement(node) && node.localName === 'span' && !node.hasAttributes();

/** Plans to hide all that follows the cut inside `container`. The plan returns the first part that it has hidden. */
export function planHiding(owner: Owner, cut: Cut, container: HTMLElement): () => HTMLElement | undefined {
  const { node, offset, box } = cut;
  // Spans between blocks would upset the page's rules, so white space is left alone where it takes no room.
  const showsBlanks: boolean[] = [];
  for (let around: Box | undefined = box; around; around = around.parent) {
    showsBlanks.push((!!around.parent && !isBlock(around)) || !collapsesWhiteSpace(around));
  }

  return () => {
    if (!node) {
      hideAfter(owner, container, null, showsBlanks[0]);
      return;
    }
    // From the end backwards, so that the first change is likely to take a text node out. Otherwise Chromium works
    // out the next styles from the container's parent down, which makes a call for each element quadratic.
    const path = pathTo(node, container);
    for (let depth = path.length - 1; depth >= 0; depth--) {
      hideAfter(owner, path[depth].parentNode!, path[depth], showsBlanks[depth]);
    }
    const tail = splitText(node, offset);
    if (tail) hideText(owner, tail);
    return elementAfter(node, container);
  };
}

/** Hides the children of `parent` that follow `last`, or all of them. */
export function hideAfter(owner: Owner, parent: Node, last: Node | null, hidesBlanks: boolean): void {
  for (let node: Node | null = parent.lastChild; node && node !== last; node = node.previousSibling) {
    if (isElement(node)) {
      // Spacer cells keep their row in shape.
      if (readMark(node)?.key !== owner.key && !isEmptyCell(node)) hide(borrowToHide(node, 'hidden', owner.key), false);
    } else if (isText(node) && (!isBlank(node) || (node.length && (hidesBlanks || isTail(node))))) {
      node = hideText(owner, node);
    }
  }
}

/** The innermost block at the end of the content that can take a link. */
function findLastHost({ root }: Site): HTMLElement {
  let host = root;
  for (let box = lastBlockIn(readBox(root)); box; box = lastBlockIn(box)) {
    const { element } = box;
    if (isExpander(element) || isWhole(box, null) || refusesLinks(box) || !element.textContent.trim()) break;
    if (takesLinks(box)) host = element;
  }
  return host;
}

function lastBlockIn(parent: Box): Box | undefined {
  for (let node = parent.element.lastChild; node; node = node.previousSibling) {
    if (isText(node) && !isBlank(node)) return;
    if (!isElement(node) || isAdded(node)) continue;
    const box = readBox(node, parent);
    if (isInFlow(box) && !isInvisible(box)) return isBlock(box) ? box : undefined;
  }
}
