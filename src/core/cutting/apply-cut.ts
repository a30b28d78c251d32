// Putting one element's cut into the page, and taking it out again.
import { remove } from '../../dom/seams';
import type { Expander } from '../element/expander';
import type { Cut } from '../locate/cut';
import { createLinks, labelFor, type Links } from '../markup/links';
import type { Applied, CutPlan } from '../markup/markup';
import { isOurs, takeOutLink } from '../markup/placing';

/** The links for a cut. A new cut with the same label keeps the old ones. */
export function linksFor(expander: Expander, cut: Pick<Cut, 'items' | 'hiddenWords'>): Links {
  const { links, settings } = expander;
  const label = labelFor(settings, cut);
  if (links?.label === label && isOurs(links.more) && (!links.less || isOurs(links.less))) return links;
  // The page's HTML and functions can fail, so they come before any change.
  const fresh = createLinks(expander, settings, label, !!expander.trigger);
  if (links) removeLinks(expander);
  fresh.controls.forEach(expander.listenTo);
  return (expander.links = fresh);
}

/** The page may have taken them out of the element. */
export function removeLinks({ links }: Expander): void {
  if (!links) return;
  for (const link of [links.more, links.less]) if (link && isOurs(link)) remove(link);
}

export function dropLinks(expander: Expander): void {
  removeLinks(expander);
  expander.links = undefined;
}

/** Makes the content whole, if it is cut. */
export function join(expander: Expander, leavesFarHidden = false): void {
  if (expander.isCut) expander.entry.markup.join(expander, expander.links!, leavesFarHidden);
  expander.isCut = false;
}

/** For content that is whole, and has its links ready. */
export function applyCut(expander: Expander, plan: CutPlan): Applied {
  const applied = plan(expander.links!);
  if (applied.links) (expander.links = applied.links).controls.forEach(expander.listenTo);
  expander.isCut = true;
  return applied;
}

/** Brings back the author's content, and keeps the links for the next cut. */
export function restore(expander: Expander): void {
  const { root, links, entry } = expander;
  takeOutLink(links?.more);
  takeOutLink(links?.less);
  entry.markup.putBack(expander);
  // A copy does not tell which text was split.
  if (expander.isCopy) root.normalize();
  expander.isCut = false;
}

export function useSettings(expander: Expander, settings: Expander['settings']): void {
  if (settings !== expander.settings) dropLinks(expander);
  expander.settings = settings;
}
