import type { ExpanderText } from '../../../types/shared-options';
import { writeAttributes } from '../../dom/attributes';
import { attempt } from '../../dom/errors';
import { appendHtml } from '../../dom/html';
import { CONTROL, setMark, type Owner } from '../../dom/marks';
import type { Cut } from '../locate/cut';
import type { Settings } from '../options/settings';

/** The spans around the two links. With a trigger, `more` holds only the prefix. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** The links in them that expand or collapse. One that leads to another page does neither. */
  controls: HTMLElement[];
  /** The more link's HTML, which may hold a count. */
  label?: string;
}

interface Template {
  madeOf: unknown[];
  more: HTMLElement;
  less?: HTMLElement;
}

/** The latest. Cloning is faster than building, and parses the labels once for a set. */
const templates = new WeakMap<Document, Template>();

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
  const template = templateFor(root.ownerDocument, settings, label, hasTrigger);
  const more = setMark(template.more.cloneNode(true) as HTMLElement, 'more', key);
  const less = template.less && setMark(template.less.cloneNode(true) as HTMLElement, 'less', key);
  const controls: HTMLElement[] = [];
  if (hasTrigger) return { more, label, controls };

  const moreLink = namedLinkIn(more, textFor(root, settings.expandLabel));
  const href = textFor(root, settings.expandUrl);
  if (href) writeAttributes(moreLink, { href, role: null, 'aria-expanded': null, [CONTROL]: 'url' });
  else controls.push(moreLink);
  if (less) controls.push(namedLinkIn(less, textFor(root, settings.collapseLabel)));
  return { more, less, label, controls };
}

function namedLinkIn(span: HTMLElement, name: string | null): HTMLElement {
  const link = span.lastChild as HTMLElement;
  if (name) link.setAttribute('aria-label', name);
  return link;
}

function templateFor(document: Document, settings: Settings, label: string, hasTrigger: boolean): Template {
  const { moreClass, expandPrefix, moreLinkClass, userCollapse } = settings;
  const { lessClass, userCollapsePrefix, lessLinkClass, userCollapseText } = settings;
  const madeOf = [
    hasTrigger,
    moreClass,
    expandPrefix,
    moreLinkClass,
    label,
    userCollapse,
    lessClass,
    userCollapsePrefix,
    lessLinkClass,
    userCollapseText,
  ];
  const latest = templates.get(document);
  if (latest?.madeOf.every((value, index) => value === madeOf[index])) return latest;

  const span = (className: string, prefix: string, ...link: HTMLElement[]): HTMLElement => {
    const element = appendHtml(document.createElement('span'), prefix);
    if (className) element.className = className;
    element.append(...link);
    return element;
  };
  const link = (does: string, className: string, html: string): HTMLElement => {
    const element = appendHtml(document.createElement('a'), html);
    writeAttributes(element, {
      href: '#',
      class: className,
      role: 'button',
      'aria-expanded': 'false',
      [CONTROL]: does,
    });
    return element;
  };
  const template: Template = hasTrigger
    ? { madeOf, more: span(moreClass, expandPrefix) }
    : { madeOf, more: span(moreClass, expandPrefix, link('more', moreLinkClass, label)) };
  if (userCollapse && !hasTrigger)
    template.less = span(lessClass, userCollapsePrefix, link('less', lessLinkClass, userCollapseText));
  templates.set(document, template);
  return template;
}
