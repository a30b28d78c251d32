import { writeAttributes } from '../../dom/attributes';
import { closest, computedStyle, hasLayout } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { appendHtml } from '../../dom/html';
import { hasTinyFont } from '../locate/looks';
import { CONTROL, CONTROLS } from '../marks/marks';
import type { Settings } from '../options/settings';
import type { Borrowed } from './loans';
import type { Site } from './site';
import { cloneMarked } from './templates';
import type { Wording } from './wording';

/** The spans around the two links. With a trigger, `more` holds only the prefix. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** What they were made for. */
  settings: Settings;
  wording: Wording;
}

export type Does = 'more' | 'less';

/** With a trigger, there are only spans for the prefixes. */
export const hasLink = ({ wording }: Links): boolean => wording.more !== undefined;

export const spansOf = ({ more, less }: Links): HTMLElement[] => (less ? [more, less] : [more]);

/** The link in a span, or the span itself if it is all there is. */
export const linkIn = (span: HTMLElement): HTMLElement =>
  span.querySelector(CONTROLS) ?? span.querySelector('a,button') ?? span;

export const controlsOf = (links: Links): HTMLElement[] => spansOf(links).map(linkIn).filter(isControl);

/** Whether it expands or collapses. A link that leads to another page does neither. */
export const isControl = (element: Element): boolean => (element.getAttribute(CONTROL) ?? 'url') !== 'url';

export function createLinks(site: Site, wording: Wording): Links {
  const { root, settings } = site;
  const surroundings = readSurroundings(root);
  const more = createSpan(site, 'more', wording, surroundings);
  const less = wording.less === undefined ? undefined : createSpan(site, 'less', wording, surroundings);
  const url = wording.more === undefined ? null : settings.expandUrl;
  const href = typeof url === 'function' ? attempt(() => url.call(root, root)) : url;
  if (href) writeAttributes(linkIn(more), { href, role: null, 'aria-expanded': null, [CONTROL]: 'url' });
  return { more, less, settings, wording };
}

/** What a link says of itself, be it ours or the author's. `render` adds its state and what it controls. */
export const linkAttributes = (does: Does, wording: Wording): Borrowed => ({
  role: 'button',
  'aria-expanded': 'false',
  [CONTROL]: does,
  'aria-label': wording[`${does}Name`] ?? null,
});

const AUTO_DIRECTION = '[dir=auto],bdi';

/** What both spans have to adapt to. */
interface Surroundings {
  isInAuto: boolean;
  needsFont: boolean;
}

const readSurroundings = (root: HTMLElement): Surroundings => ({
  isInAuto: !!(closest(root, AUTO_DIRECTION) ?? root.querySelector(AUTO_DIRECTION)),
  needsFont: hasTinyFont({ style: computedStyle(root) }),
});

function createSpan(site: Site, does: Does, wording: Wording, { isInAuto, needsFont }: Surroundings): HTMLElement {
  const [prefix = '', label] = [wording[`${does}Prefix`], wording[does]];
  const { moreClass, moreLinkClass, lessClass, lessLinkClass } = site.settings;
  const [className, linkClass] = does === 'more' ? [moreClass, moreLinkClass] : [lessClass, lessLinkClass];
  const attributes = label === undefined ? {} : linkAttributes(does, wording);
  const parts = [prefix, linkClass, label, isInAuto, needsFont, ...Object.values(attributes)];
  return cloneMarked(site, does, ['span', className, ...parts], (span) => {
    // So that copying the text leaves them out.
    if (hasLayout(span)) span.style.cssText = '-webkit-user-select:none;user-select:none';
    if (needsFont) Object.assign(span.style, { fontSize: 'max(1em, 12px)', lineHeight: 'normal' });
    // Text in an element with its own `dir` does not count for the direction around it. It is laid out as before.
    if (isInAuto) {
      span.dir = 'auto';
      Object.assign(span.style, { direction: 'inherit', unicodeBidi: 'normal' });
    }
    appendHtml(span, prefix);
    if (label === undefined) return;
    const link = span.appendChild(appendHtml(span.ownerDocument.createElement('a'), label));
    writeAttributes(link, { href: '#', class: linkClass, ...attributes });
  });
}
