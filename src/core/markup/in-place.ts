// The markup that hides the remainder where it stands. No element of the author's moves.
import { isAdded, isOneOf, KEY, keyOf, marksOf, withKind, type Owner } from '../../dom/marks';
import { isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import { isTail, splitText } from '../../dom/seams';
import { collapsesWhiteSpace, isBlock, isInFlow, isWhole, readBox, type Box } from '../locate/boxes';
import { refusesLinks, takesLinks, type Cut } from '../locate/cut';
import { claim, createHidden, hide } from './hiding';
import { hideItems, uncountItems } from './items';
import type { Markup, Site } from './markup';
import { placeLink, takeOutLink } from './placing';
import { putBack, takeAway } from './put-back';

/** How much text after the cut a search by layout is likely to reach. */
const NEAR = 4000;

export const inPlace: Markup = {
  planCut(site, cut) {
    if (cut.items) return (links) => hideItems(site, cut.items!, links, 'hidden');
    const hideRest = planHiding(site, cut, site.root);
    return ({ more, less }) => {
      hideRest();
      const { parent, next } = placeForLinks(cut, cut.host ?? site.root);
      placeLink(more, parent, next);
      placeLink(less, parent, next);
      return { details: [] };
    };
  },

  // Between blocks even a hidden link would upset `h2 + p`, so the more link waits beside the less link.
  planShown(site, { more, less }) {
    const host = withKind(marksOf(site), 'holder').length ? undefined : findLastHost(site);
    return () => host && [more, less].forEach((link) => placeLink(link, host));
  },

  join(site, { more, less }, leavesFarHidden) {
    takeOutLink(more);
    takeOutLink(less);
    const marks = marksOf(site);
    const hasItems = withKind(marks, 'holder').length > 0;
    let shown = 0;
    for (const mark of marks) {
      if (leavesFarHidden && shown > NEAR && !hasItems && isOneOf(mark.kind, ['hidden', 'text'])) continue;
      if (leavesFarHidden) shown += mark.element.textContent.length;
      if (!isOneOf(mark.kind, ['more', 'less'])) takeAway(mark);
    }
    if (hasItems) uncountItems(site);
  },

  putBack,
};

/** As close to the cut as it can be without being in a link, or taking on the look of a `b` or a `code`. */
function placeForLinks({ node }: Cut, host: HTMLElement): { parent: Node; next: Node | null } {
  if (!node) return { parent: host, next: host.firstChild };
  const path = pathTo(node, host);
  let last = path.pop()!;
  while (path.length && last.localName === 'span' && !last.hasAttributes()) last = path.pop()!;
  return { parent: last.parentNode!, next: last.nextSibling };
}

/** Hides all that follows the cut inside `container`. */
export function planHiding(owner: Owner, { node, offset, box }: Cut, container: HTMLElement): () => void {
  // Spans between blocks would upset the page's rules, so white space is left alone where it takes no room.
  const showsBlanks: boolean[] = [];
  for (let around: Box | undefined = box; around; around = around.parent) {
    showsBlanks.push((!!around.parent && !isBlock(around)) || !collapsesWhiteSpace(around));
  }

  return () => {
    splitText(node, offset);
    if (!node) return hideFrom(owner, container.firstChild, showsBlanks[0]);
    for (let child: Node = node, depth = 0; child && child !== container; child = child.parentNode!) {
      hideFrom(owner, child.nextSibling, showsBlanks[depth++]);
    }
  };
}

function hideFrom(owner: Owner, first: ChildNode | null, hidesBlanks: boolean): void {
  for (let node = first; node; node = node.nextSibling) {
    if (isElement(node)) {
      if (keyOf(node) !== owner.key) hide(claim(node, 'hidden', owner.key));
    } else if (isText(node) && (!isBlank(node) || (node.length && (hidesBlanks || isTail(node))))) {
      const span = node.parentNode!.insertBefore(createHidden(owner, 'span', 'text'), node);
      span.appendChild(node);
      node = span;
    }
  }
}

/** The innermost block at the end of the content that can take a link. */
function findLastHost({ root }: Site): HTMLElement {
  let host = root;
  for (let box = lastBlockIn(root); box; box = lastBlockIn(box.element)) {
    const { element } = box;
    const isAnothers = element.hasAttribute(KEY) || isWhole(box, null);
    if (isAnothers || refusesLinks(box) || !element.textContent.trim()) break;
    if (takesLinks(box)) host = element;
  }
  return host;
}

function lastBlockIn(parent: Element): Box | undefined {
  for (let node = parent.lastChild; node; node = node.previousSibling) {
    if (isText(node) && !isBlank(node)) return;
    if (!isElement(node) || isAdded(node)) continue;
    const box = readBox(node);
    if (isInFlow(box)) return isBlock(box) ? box : undefined;
  }
}
