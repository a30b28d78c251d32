// Putting one element's cut into the page, and taking it out again.
import type { Expander } from '../element/expander';
import { countsOf } from '../locate/counts';
import type { Cut } from '../locate/cut';
import { isAdded, KEY } from '../marks/marks';
import { createLinks, type Links, spansOf } from '../markup/links';
import type { Applied, CutPlan } from '../markup/markup';
import { removeLink } from '../markup/placing';
import { remove } from '../markup/seams';
import { saysTheSame, wordingFor } from '../markup/wording';

const linksOf = ({ cut, spareLinks }: Expander): Links | undefined => cut?.links ?? spareLinks;

/** For content that is whole. The page's HTML and functions can fail, so this comes before any change. */
export function linksFor(expander: Expander, findCut: () => Cut): Links {
  const { root, settings, trigger, entry } = expander;
  const links = linksOf(expander);
  const showAll = (): void => (links && root.hasAttribute(KEY) ? entry.markup.join(expander, links) : undefined);
  const wording = wordingFor(expander, countsOf(findCut, showAll), trigger);
  const isReusable = links?.settings === settings && saysTheSame(links.wording, wording);
  if (isReusable && spansOf(links).every(isAdded)) return links;
  const fresh = createLinks(expander, wording);
  removeLinks(expander);
  expander.spareLinks = fresh;
  return fresh;
}

/** Wherever they are, since the page may have taken them out of the element. */
export function removeLinks(expander: Expander): void {
  const links = linksOf(expander);
  if (links) spansOf(links).filter(isAdded).forEach(remove);
}

/** For content that is whole, and has its links ready. */
export function applyCut(expander: Expander, cut: Cut, plan: CutPlan): Applied {
  const links = linksOf(expander)!;
  const applied = plan(links);
  expander.cut = {
    links,
    summary: applied.summary,
    firstPart: applied.firstPart,
    end: cut.end,
    hiddenItems: cut.items?.hidden.length,
  };
  return applied;
}

/** Makes the content whole, so that a cut can be found in it. Wrappers may stay. */
export function join(expander: Expander, leavesFarHidden?: boolean): void {
  const links = forgetCut(expander);
  if (links) expander.entry.markup.join(expander, links, leavesFarHidden);
}

/** Leaves the content as the author wrote it. */
export function putBack(expander: Expander): void {
  forgetCut(expander);
  const links = linksOf(expander);
  if (links) spansOf(links).forEach(removeLink);
  expander.entry.markup.putBack(expander);
}

function forgetCut(expander: Expander): Links | undefined {
  const links = expander.cut?.links;
  if (links) expander.spareLinks = links;
  expander.cut = undefined;
  return links;
}

/** Whether anything of ours may be in the content. */
export const hasMarkup = (expander: Expander): boolean => !!linksOf(expander);
