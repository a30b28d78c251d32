// Details that are already in the content stay where they are, and so do more and less spans.
import { cutBefore } from '../../core/locate/by-items';
import type { Cut } from '../../core/locate/cut';
import type { Content } from '../../core/locate/flow';
import { candidatesOf } from '../../core/locate/items';
import { isExpander, type Kind, kindOf, marksOf, readMark } from '../../core/marks/marks';
import { borrowToHide, hide, show } from '../../core/markup/hiding';
import { type Does, linkAttributes, linkIn, type Links } from '../../core/markup/links';
import { borrowAttributes } from '../../core/markup/loans';
import type { Applied } from '../../core/markup/markup';
import { placeLink } from '../../core/markup/placing';
import { splitText } from '../../core/markup/seams';
import type { Site } from '../../core/markup/site';
import { contains, matches } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { isRewritten } from './rewrite';
import { keepWrappers, wrappersIn } from './wrappers';

/** The author's elements that have all the classes, except those that belong to an inner expander. */
function findByClass({ box }: Content, names: string): HTMLElement[] {
  const root = box.element;
  // A live list is dear, and most content has no classes.
  if (!root.querySelector('[class]')) return [];
  const found = [...root.getElementsByClassName(names)] as HTMLElement[];
  return found.filter((element) => !readMark(element) && !pathTo(element, root).some(isExpander));
}

/** With `maxItems`, what is inside an item is that item's own. */
export function findPresets(content: Content, detailClass: string): HTMLElement[] {
  const found = findByClass(content, detailClass);
  if (content.settings.maxItems === null || !found.length) return found;
  const items = new Set(candidatesOf(content.box.element));
  return found.filter((element) => items.has(element) || element.parentNode === content.box.element);
}

export const cutByPresets = (content: Content, given: HTMLElement[]): Cut => ({
  ...cutBefore(content, given[0]),
  given,
});

export function applyPresets(site: Site, cut: Cut, links: Links): Applied {
  const marks = marksOf(site);
  // There is one if `onSlice` has rewritten block content.
  const { summary } = isRewritten(marks) ? wrappersIn(marks) : keepWrappers(site);
  const more = adoptLink(site, cut, 'more', links);
  const less = adoptLink(site, cut, 'less', links);
  const given = cut.given!;
  if (more) links.more = more;
  else placeMore(site, cut, links.more, summary);
  if (less) links.less = less;
  else if (links.less) placeLess(site, given[given.length - 1], links.less);
  for (const element of given) hide(kindOf(element) ? element : borrowPreset(site, element, 'given'));
  if (summary) show(summary);
  return { details: given };
}

/** It may be written hidden, against a flash on load. */
function borrowPreset({ key }: Site, element: HTMLElement, kind: Kind): HTMLElement {
  if (element.hasAttribute('hidden')) borrowAttributes(element, { hidden: null });
  return borrowToHide(element, kind, key);
}

function adoptLink(site: Site, { flow, given }: Cut, does: Does, { wording }: Links): HTMLElement | undefined {
  // A more span inside the details could never be reached.
  const isReachable = (span: HTMLElement): boolean =>
    does === 'less' || !given!.some((details) => contains(details, span));
  const span = findByClass(flow, site.settings[`${does}Class`]).find(isReachable);
  if (!span) return;
  const link = linkIn(span);
  // What we have no value for stays as the author wrote it.
  const ours = Object.entries(linkAttributes(does, wording)).filter(([, value]) => value !== null);
  borrowAttributes(link, { hidden: null, tabindex: '0', 'aria-controls': '', ...Object.fromEntries(ours) });
  return borrowPreset(site, span, `given-${does}`);
}

const controlAround = ({ root }: Site, element: HTMLElement): HTMLElement | undefined =>
  pathTo(element, root).find((ancestor) => matches(ancestor, 'a,button'));

const placeAfter = (link: HTMLElement, node: Node): void => placeLink(link, node.parentNode!, node.nextSibling);

function placeMore(site: Site, { node, offset, given, host }: Cut, more: HTMLElement, summary?: HTMLElement): void {
  const [first] = given!;
  const control = controlAround(site, first);
  const parent = [host, summary].find((block) => block && !contains(block, first)) ?? first.parentNode!;
  if (control) {
    placeAfter(more, control);
  } else if (node?.parentNode === parent) {
    splitText(node, offset);
    placeAfter(more, node);
  } else {
    placeLink(more, parent, parent === first.parentNode ? first : null);
  }
}

function placeLess(site: Site, last: HTMLElement, less: HTMLElement): void {
  const control = controlAround(site, last);
  if (!control && matches(last, 'span,div,p,li')) placeLink(less, last);
  else placeAfter(less, control ?? last);
}
