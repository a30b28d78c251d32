import type { ExpanderText } from '../../../types/shared-options';
import { writeAttribute, writeAttributes } from '../../dom/attributes';
import { attempt } from '../../dom/errors';
import type { Cut } from '../locate/cut';
import { cloneMarked, CONTROL, type Owner } from '../marks/marks';
import type { Settings } from '../options/settings';
import { templateFor } from './link-templates';

/** The spans around the two links. With a trigger, `more` holds only the prefix. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** The links in them that expand or collapse. One that leads to another page does neither. */
  controls: HTMLElement[];
  /** The more link's HTML, which may hold a count. */
  label?: string;
}

const withCount = (html: string, count: number): string => html.replaceAll('{{count}}', String(count));

export function labelFor(settings: Settings, { items, hiddenWords }: Pick<Cut, 'items' | 'hiddenWords'>): string {
  const label = items ? withCount(settings.expandText, items.hidden.length) : settings.expandText;
  return settings.showWordCount ? label + withCount(settings.wordCountText, hiddenWords) : label;
}

/** The link in a span, or the span itself if it is all there is. */
export const linkIn = (span: HTMLElement): HTMLElement => span.querySelector(`[${CONTROL}],a,button`) ?? span;

/** For spans that we have not just made. */
export const linksOf = (more: HTMLElement, less?: HTMLElement, label?: string): Links => ({
  more,
  less,
  label,
  controls: [more, less].flatMap((span) => (span ? linkIn(span) : [])).filter(isControl),
});

export const isControl = (element: Element): boolean => (element.getAttribute(CONTROL) ?? 'url') !== 'url';

export function textFor(root: HTMLElement, text: ExpanderText | null): string | null {
  return (typeof text === 'function' ? attempt(() => text.call(root, root)) : text) || null;
}

/** With a trigger there are no links, and the more span holds only the prefix. */
export function createLinks({ root, key }: Owner, settings: Settings, label: string, hasTrigger: boolean): Links {
  const template = templateFor(root.ownerDocument, settings, hasTrigger ? undefined : label);
  const more = cloneMarked(template.more, key);
  const less = template.less && cloneMarked(template.less, key);
  const controls = (hasTrigger ? [] : less ? [more.lastChild, less.lastChild] : [more.lastChild]) as HTMLElement[];
  const hasOwnTexts = !hasTrigger && (settings.expandLabel ?? settings.collapseLabel ?? settings.expandUrl);
  return { more, less, label, controls: hasOwnTexts ? addOwnTexts(root, settings, controls) : controls };
}

/** Writes what can differ from one element to the next. Returns the links that still expand or collapse. */
function addOwnTexts(root: HTMLElement, settings: Settings, links: HTMLElement[]): HTMLElement[] {
  const [moreLink, lessLink] = links;
  writeAttribute(moreLink, 'aria-label', textFor(root, settings.expandLabel));
  const href = textFor(root, settings.expandUrl);
  if (href) writeAttributes(moreLink, { href, role: null, 'aria-expanded': null, [CONTROL]: 'url' });
  if (lessLink) writeAttribute(lessLink, 'aria-label', textFor(root, settings.collapseLabel));
  return links.filter(isControl);
}
