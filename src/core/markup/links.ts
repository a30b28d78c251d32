import type { ExpanderText } from '../../../types/shared-options';
import { writeAttributes } from '../../dom/attributes';
import { closest, computedStyle, hasLayout } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { appendHtml } from '../../dom/html';
import type { Cut } from '../locate/cut';
import { hasTinyFont } from '../locate/looks';
import { CONTROL, CONTROLS } from '../marks/marks';
import { COUNT, type Settings } from '../options/settings';
import type { Borrowed } from './loans';
import type { Site } from './site';
import { cloneMarked } from './templates';

/** The spans around the two links. With a trigger, `more` holds only the prefix. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** What they were made for. The label is the more link's HTML, which may hold a count. With a trigger there is none. */
  settings: Settings;
  label?: string;
  /** Of the hidden children, if a label has it. */
  count?: number;
}

export type Does = 'more' | 'less';

/** What a label may say of a cut. */
export type Counts = Pick<Cut, 'count' | 'hiddenWords'>;

const withCount = (html: string, count = 0): string => html.replaceAll(COUNT, String(count));

export function labelFor(settings: Settings, { count, hiddenWords }: Counts): string {
  const label = withCount(settings.expandText, count);
  return settings.showWordCount ? label + withCount(settings.wordCountText, hiddenWords) : label;
}

export const spansOf = ({ more, less }: Links): HTMLElement[] => (less ? [more, less] : [more]);

/** The link in a span, or the span itself if it is all there is. */
export const linkIn = (span: HTMLElement): HTMLElement =>
  span.querySelector(CONTROLS) ?? span.querySelector('a,button') ?? span;

export const controlsOf = (links: Links): HTMLElement[] => spansOf(links).map(linkIn).filter(isControl);

/** Whether it expands or collapses. A link that leads to another page does neither. */
export const isControl = (element: Element): boolean => (element.getAttribute(CONTROL) ?? 'url') !== 'url';

function textFor(root: HTMLElement, text: ExpanderText | null): string | null {
  return (typeof text === 'function' ? attempt(() => text.call(root, root)) : text) || null;
}

export function createLinks(site: Site, label: string | undefined, count?: number): Links {
  const { root, settings } = site;
  const more = createSpan(site, 'more', count, settings.expandPrefix, label);
  if (label === undefined) return { more, settings, count };

  const less = settings.userCollapse
    ? createSpan(site, 'less', count, settings.userCollapsePrefix, withCount(settings.userCollapseText, count))
    : undefined;
  const href = textFor(root, settings.expandUrl);
  if (href) writeAttributes(linkIn(more), { href, role: null, 'aria-expanded': null, [CONTROL]: 'url' });
  return { more, less, settings, label, count };
}

/** What a link says of itself, be it ours or the author's. `render` adds its state and what it controls. */
export function linkAttributes({ root, settings }: Site, does: Does, count?: number): Borrowed {
  const given = does === 'more' ? settings.expandLabel : settings.collapseLabel;
  const name = textFor(root, typeof given === 'string' ? withCount(given, count) : given);
  return { role: 'button', 'aria-expanded': 'false', [CONTROL]: does, 'aria-label': name };
}

const AUTO_DIRECTION = '[dir=auto],bdi';

const hasAutoDirection = (root: HTMLElement): boolean =>
  !!(closest(root, AUTO_DIRECTION) ?? root.querySelector(AUTO_DIRECTION));

function createSpan(site: Site, does: Does, count: number | undefined, prefix: string, label?: string): HTMLElement {
  const { moreClass, moreLinkClass, lessClass, lessLinkClass } = site.settings;
  const [className, linkClass] = does === 'more' ? [moreClass, moreLinkClass] : [lessClass, lessLinkClass];
  const attributes = label === undefined ? {} : linkAttributes(site, does, count);
  const isInAuto = hasAutoDirection(site.root);
  const needsFont = hasTinyFont({ style: computedStyle(site.root) });
  const parts = [prefix, count, linkClass, label, isInAuto, needsFont, ...Object.values(attributes)];
  return cloneMarked(site, does, ['span', className, ...parts], (span) => {
    // So that copying the text leaves them out.
    if (hasLayout(span)) span.style.cssText = '-webkit-user-select:none;user-select:none';
    if (needsFont) Object.assign(span.style, { fontSize: 'max(1em, 12px)', lineHeight: 'normal' });
    // Text in an element with its own `dir` does not count for the direction around it. It is laid out as before.
    if (isInAuto) {
      span.dir = 'auto';
      Object.assign(span.style, { direction: 'inherit', unicodeBidi: 'normal' });
    }
    appendHtml(span, withCount(prefix, count));
    if (label === undefined) return;
    const link = span.appendChild(appendHtml(span.ownerDocument.createElement('a'), label));
    writeAttributes(link, { href: '#', class: linkClass, ...attributes });
  });
}
