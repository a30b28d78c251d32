// The original's markup: the remainder moves into `.details`, and the start of block content into `.summary`.
import { type Box, boxesAround } from '../../core/locate/boxes';
import type { Cut } from '../../core/locate/cut';
import { createMarked } from '../../core/marks/marks';
import { mayHaveTwin } from '../../core/marks/tags';
import { hide, keepStyle, show } from '../../core/markup/hiding';
import { planHiding } from '../../core/markup/in-place';
import type { Links } from '../../core/markup/links';
import type { CutPlan } from '../../core/markup/markup';
import { placeLink } from '../../core/markup/placing';
import { splitText } from '../../core/markup/seams';
import type { Site } from '../../core/markup/site';
import { cloneMarked } from '../../core/markup/templates';
import { contains } from '../../dom/built-ins';
import { isText, moveSiblings, pathTo } from '../../dom/nodes';
import { pluginSettings } from '../options';
import { type Shape, shapeOf } from './shape';
import { findLooseText, tidy } from './tidy';
import { divide } from './twins';
import { keepWrappers } from './wrappers';

export function planWrapping(site: Site, cut: Cut): CutPlan {
  const shape = shapeOf(cut);
  const indivisible = outermostIndivisible(cut);
  const hideRest = indivisible && planHiding(site, cut, indivisible);
  const looseText = findLooseText(cut);
  const divideAt = indivisible ? { ...cut, node: indivisible } : cut;
  return (links) => {
    const firstPart = hideRest?.();
    const { summary, details } =
      shape === 'inline' ? wrapInline(site, divideAt, links) : wrapBlock(site, divideAt, links, shape);
    return { details: [details], summary, firstPart, finish: () => tidy(looseText, summary ?? site.root, details) };
  };
}

type Wrapped = { summary?: HTMLElement; details: HTMLElement };

/**
 * In an element that may have no twin, the rest is hidden in place. Code is such an element too, because a highlighter
 * that runs later has to find all of the source in one piece. So is a row with spacer cells, which keep it in shape.
 */
function outermostIndivisible({ box, flow }: Cut): HTMLElement | undefined {
  const isAllCode = flow.box.tag === 'pre';
  const isIndivisible = ({ element, tag }: Box): boolean =>
    isAllCode || tag === 'pre' || (tag === 'tr' && element.childElementCount > 1) || !mayHaveTwin(element);
  return boxesAround(box).reverse().find(isIndivisible)?.element;
}

/** In a table, flex or grid box a wrapper must take no place of its own. That becomes its own style. */
function dissolveBox(wrapper: HTMLElement): void {
  wrapper.style.display = 'contents';
  keepStyle(wrapper);
}

function createSummary(site: Site, shape: Shape): HTMLElement {
  const summary = createMarked(site, 'div', 'summary', pluginSettings(site).summaryClass);
  if (shape === 'arranged') dissolveBox(summary);
  return summary;
}

function addDetails(site: Site, cut: Cut, shape: Shape, { less }: Links): HTMLElement {
  const { detailClass } = pluginSettings(site);
  const details = cloneMarked(site, 'details', [shape === 'inline' ? 'span' : 'div', detailClass, shape], (wrapper) => {
    if (shape === 'arranged') dissolveBox(wrapper);
    // Hidden from the start, so that the browser does no work for what moves into it.
    hide(wrapper);
  });
  takeTrailingText(site.root, cut, details);
  placeLink(less, details);
  return site.root.appendChild(details);
}

/**
 * Text at the very end goes first. Unless the first change takes a node out, Chromium works out the next styles from
 * the root's parent down, which makes a call for each element quadratic.
 */
function takeTrailingText({ lastChild }: HTMLElement, { node }: Cut, details: HTMLElement): void {
  const before = lastChild?.previousSibling;
  if (isText(lastChild) && lastChild !== node && before && !contains(before, node)) details.appendChild(lastChild);
}

/** The start stays where it is. */
function wrapInline(site: Site, cut: Cut, links: Links): Wrapped {
  const { root } = site;
  const kept = keepWrappers(site, 'span', links).details;
  const details = kept ?? addDetails(site, cut, 'inline', links);
  const end = kept ? pathTo(kept, root).pop()! : details;
  // The cut may be later than it was.
  if (kept && cut.node && contains(kept, cut.node)) {
    moveSiblings(kept.firstChild, pathTo(cut.node, kept).pop()!.nextSibling, root, end);
  }

  let rest = divide(site, root, cut);
  placeLink(links.more, root, rest);
  if (pluginSettings(site).detailPrefix === ' ' && isText(rest) && rest.data[0] === ' ') {
    // The author's own space serves as the default prefix, so none is added.
    splitText(rest, 1);
    rest = rest.nextSibling;
  }
  moveSiblings(rest, end, details, details.firstChild);
  return { details };
}

/** The real start is in the summary while collapsed, and joins the rest in the details while expanded. */
function wrapBlock(site: Site, cut: Cut, links: Links, shape: Shape): Wrapped {
  const { root } = site;
  const kept = keepWrappers(site, 'div', links);
  const details = kept.details ?? addDetails(site, cut, shape, links);
  const summary = kept.summary ?? createSummary(site, shape);
  const container = kept.details ?? root;

  const rest = divide(site, container, cut);
  if (!kept.details) moveSiblings(rest, details, details, details.firstChild);
  if (!kept.summary) details.parentNode!.insertBefore(summary, details);
  moveSiblings(container.firstChild, kept.details ? rest : summary, summary);
  placeLink(links.more, cut.host && contains(summary, cut.host) ? cut.host : summary);
  if (kept.summary) show(summary);
  return { summary, details };
}
