import type { ExpanderText } from '../../../types/shared-options';
import { writeAttributes } from '../../dom/attributes';
import { findAll } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { appendHtml } from '../../dom/html';
import { CONTROL, setMark, type Owner } from '../../dom/marks';
import type { Cut } from '../locate/cut';
import type { Settings } from '../options/settings';

/** The spans around the two links. With a trigger, `more` holds only the prefix. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** The more link's HTML, which may hold a count. */
  label?: string;
}

type Template = [spanClass: string, prefix: string, linkClass?: string, label?: string];

/** Cloning is faster than building, and parses the labels once for a set. The latest of each kind is kept. */
const templates = new WeakMap<Document, Partial<Record<'more' | 'less', { template: Template; span: HTMLElement }>>>();

export function labelFor(settings: Settings, { items, hiddenWords }: Pick<Cut, 'items' | 'hiddenWords'>): string {
  const withCount = (html: string, count: number): string => html.replaceAll('{{count}}', String(count));
  const label = items ? withCount(settings.expandText, items.hidden.length) : settings.expandText;
  return settings.showWordCount ? label + withCount(settings.wordCountText, hiddenWords) : label;
}

/** The link in a span, or the span itself if it is all there is. */
export const linkIn = (span: HTMLElement): HTMLElement => span.querySelector(`[${CONTROL}],a,button`) ?? span;

export const controlsIn = ({ more, less }: Links): HTMLElement[] =>
  [more, less].flatMap((span) => (span ? [span, ...findAll(span, `[${CONTROL}]`)] : [])).filter(isControl);

export const isControl = (element: Element): boolean => (element.getAttribute(CONTROL) ?? 'url') !== 'url';

export function textFor(root: HTMLElement, text: ExpanderText | null): string | null {
  return (typeof text === 'function' ? attempt(() => text.call(root, root)) : text) || null;
}

export function createLinks(owner: Owner, settings: Settings, label: string): Links {
  const { root } = owner;
  const more = createSpan(owner, 'more', [settings.moreClass, settings.expandPrefix, settings.moreLinkClass, label]);
  const href = textFor(root, settings.expandUrl);
  nameLink(more, textFor(root, settings.expandLabel));
  if (href) writeAttributes(more.lastElementChild!, { href, role: null, [CONTROL]: 'url' });
  if (!settings.userCollapse) return { more, label };

  const { lessClass, userCollapsePrefix, lessLinkClass, userCollapseText } = settings;
  const less = createSpan(owner, 'less', [lessClass, userCollapsePrefix, lessLinkClass, userCollapseText]);
  nameLink(less, textFor(root, settings.collapseLabel));
  return { more, less, label };
}

export const createPrefixAlone = (owner: Owner, { moreClass, expandPrefix }: Settings, label: string): Links => ({
  more: createSpan(owner, 'more', [moreClass, expandPrefix]),
  label,
});

function nameLink(span: HTMLElement, name: string | null): void {
  if (name) span.lastElementChild!.setAttribute('aria-label', name);
}

function createSpan({ root: { ownerDocument }, key }: Owner, kind: 'more' | 'less', template: Template): HTMLElement {
  if (!templates.has(ownerDocument)) templates.set(ownerDocument, {});
  const latest = templates.get(ownerDocument)!;
  if (
    !latest[kind]?.template.every((part, index) => part === template[index]) ||
    latest[kind].template.length !== template.length
  ) {
    latest[kind] = { template, span: buildSpan(ownerDocument, kind, template) };
  }
  return setMark(latest[kind].span.cloneNode(true) as HTMLElement, kind, key);
}

function buildSpan(document: Document, kind: string, [spanClass, prefix, linkClass, label]: Template): HTMLElement {
  const span = appendHtml(document.createElement('span'), prefix);
  if (spanClass) span.className = spanClass;
  if (label === undefined) return span;
  const link = span.appendChild(appendHtml(document.createElement('a'), label));
  writeAttributes(link, { href: '#', class: linkClass!, role: 'button', [CONTROL]: kind });
  return span;
}
