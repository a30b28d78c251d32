// The original's markup: the remainder moves into `.details`, and the start of block content into `.summary`.
import { boxesAround, isCustom } from '../../core/locate/boxes';
import type { Cut } from '../../core/locate/cut';
import { claim, hide, show } from '../../core/markup/hiding';
import { planHiding } from '../../core/markup/in-place';
import type { Links } from '../../core/markup/links';
import type { CutPlan, Site } from '../../core/markup/markup';
import { placeLink } from '../../core/markup/placing';
import { contains } from '../../dom/built-ins';
import { createMarked, type Kind } from '../../dom/marks';
import { isText, moveSiblings, pathTo } from '../../dom/nodes';
import { splitText } from '../../dom/seams';
import { pluginSettings } from '../options';
import type { Shape } from './shape';
import { findLooseText, tidy } from './tidy';
import { divide } from './twins';
import { keepWrappers } from './wrappers';

export function planWrapping(site: Site, cut: Cut, shape: Shape): CutPlan {
  const divideIn = planDividing(site, cut);
  const looseText = findLooseText(cut);
  let finish: () => void;
  return {
    apply(links) {
      const [summary, details] = (shape === 'inline' ? wrapInline : wrapBlock)(site, cut, links, divideIn, shape);
      finish = () => tidy(looseText, summary, details);
    },
    finish: () => finish(),
  };
}

type Divide = (container: Element) => ChildNode | null;

/** A form has to keep its fields, and a custom element must not be cloned. In those the rest is hidden in place. */
function planDividing(site: Site, cut: Cut): Divide {
  const indivisible = boxesAround(cut.box)
    .map(({ element }) => element)
    .filter((element) => element.localName === 'form' || isCustom(element) || element.hasAttribute('is'))
    .pop();
  const hideRest = indivisible && planHiding(site, cut, indivisible);
  return (container) => {
    hideRest?.();
    return divide(site, container, indivisible ?? cut.node, cut.offset, cut.host);
  };
}

function createWrapper(site: Site, kind: Kind & ('summary' | 'details'), shape: Shape): HTMLElement {
  const { summaryClass, detailClass } = pluginSettings(site);
  const wrapper = createMarked(
    site,
    shape === 'inline' ? 'span' : 'div',
    kind,
    kind === 'summary' ? summaryClass : detailClass,
  );
  if (shape !== 'arranged') return wrapper;
  wrapper.style.display = 'contents';
  return claim(wrapper, kind, site.key);
}

function addDetails(site: Site, shape: Shape, { less }: Links): HTMLElement {
  const details = createWrapper(site, 'details', shape);
  // Hidden from the start, so that the browser does no work for what moves into it.
  hide(details);
  placeLink(less, details);
  return site.root.appendChild(details);
}

/** The start stays where it is. */
function wrapInline(site: Site, cut: Cut, links: Links, divideIn: Divide): [summary: Element, details: Element] {
  const { root } = site;
  const details = keepWrappers(site, 'span', links).details ?? addDetails(site, 'inline', links);
  const end = pathTo(details, root).pop()!;
  // The cut may be later than it was.
  if (cut.node && contains(details, cut.node)) {
    moveSiblings(details.firstChild, pathTo(cut.node, details).pop()!.nextSibling, root, end);
  }

  let rest = divideIn(root);
  placeLink(links.more, root, rest);
  if (pluginSettings(site).detailPrefix === ' ' && isText(rest) && rest.data[0] === ' ') {
    // The author's own space serves as the default prefix, so none is added.
    splitText(rest, 1);
    rest = rest.nextSibling;
  }
  moveSiblings(rest, end, details, details.firstChild);
  return [root, details];
}

/** The real start is in the summary while collapsed, and joins the rest in the details while expanded. */
function wrapBlock(
  site: Site,
  { host }: Cut,
  links: Links,
  divideIn: Divide,
  shape: Shape,
): [summary: Element, details: Element] {
  const { root } = site;
  let { summary, details } = keepWrappers(site, 'div', links);
  if (!details) {
    details = addDetails(site, shape, links);
    moveSiblings(root.firstChild, details, details, details.firstChild);
  }
  summary ??= details.parentNode!.insertBefore(createWrapper(site, 'summary', shape), details);

  const rest = divideIn(details);
  moveSiblings(details.firstChild, rest, summary);
  placeLink(links.more, host && contains(summary, host) ? host : summary);
  show(summary);
  return [summary, details];
}
