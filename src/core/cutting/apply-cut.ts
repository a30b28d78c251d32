// Putting one element's cut into the page, and taking it out again.
import type { Expander } from '../element/expander';
import type { Cut } from '../locate/cut';
import { isAdded } from '../marks/marks';
import { type Counts, createLinks, labelFor, type Links, spansOf } from '../markup/links';
import type { Applied, CutPlan } from '../markup/markup';
import { removeLink } from '../markup/placing';
import { remove } from '../markup/seams';
import { showsCount } from '../options/settings';

const linksOf = ({ cut, spareLinks }: Expander): Links | undefined => cut?.links ?? spareLinks;

/** The page's HTML and functions can fail, so this comes before any change. */
export function linksFor(expander: Expander, cut: Counts): Links {
  const { settings, trigger } = expander;
  const label = trigger ? undefined : labelFor(settings, cut);
  const count = showsCount(settings) ? cut.count : undefined;
  const links = linksOf(expander);
  const saysTheSame = links?.settings === settings && links.label === label && links.count === count;
  if (saysTheSame && spansOf(links).every(isAdded)) return links;
  const fresh = createLinks(expander, label, count);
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
