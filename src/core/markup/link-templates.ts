// Cloning links is faster than building them, and parses the labels once for a set.
import { writeAttributes } from '../../dom/attributes';
import { appendHtml } from '../../dom/html';
import { CONTROL, MARK } from '../marks/marks';
import type { Settings } from '../options/settings';

interface Template {
  madeOf: string;
  /** The settings that are known to ask for it. Weak, since their callbacks may hold on to elements. */
  serves: WeakSet<Settings>;
  label: string | undefined;
  more: HTMLElement;
  less?: HTMLElement;
}

const latestTemplates = new WeakMap<Document, Template>();

/** Without a `label` there is only the span for the prefix. */
export function templateFor(document: Document, settings: Settings, label: string | undefined): Template {
  let template = latestTemplates.get(document);
  if (template && template.label !== label) template = undefined;
  if (template?.serves.has(settings)) return template;

  const { moreClass, expandPrefix, moreLinkClass, userCollapse } = settings;
  const { lessClass, userCollapsePrefix, lessLinkClass, userCollapseText } = settings;
  const lessMadeOf = userCollapse && [lessClass, userCollapsePrefix, lessLinkClass, userCollapseText];
  const madeOf = JSON.stringify([moreClass, expandPrefix, moreLinkClass, lessMadeOf]);
  if (template?.madeOf !== madeOf) {
    template = { madeOf, serves: new WeakSet(), label, more: createSpan(document, 'more', moreClass, expandPrefix) };
    if (label !== undefined) addLink(template.more, 'more', moreLinkClass, label);
    if (label !== undefined && userCollapse) {
      template.less = createSpan(document, 'less', lessClass, userCollapsePrefix);
      addLink(template.less, 'less', lessLinkClass, userCollapseText);
    }
    latestTemplates.set(document, template);
  }
  template.serves.add(settings);
  return template;
}

function createSpan(document: Document, kind: 'more' | 'less', className: string, prefix: string): HTMLElement {
  const span = appendHtml(document.createElement('span'), prefix);
  writeAttributes(span, { class: className || null, [MARK]: kind });
  return span;
}

function addLink(span: HTMLElement, does: 'more' | 'less', className: string, html: string): void {
  const link = span.appendChild(appendHtml(span.ownerDocument.createElement('a'), html));
  writeAttributes(link, { href: '#', class: className, role: 'button', 'aria-expanded': 'false', [CONTROL]: does });
}
