import type { ExpanderText } from '../../types/options';
import type { Cut } from '../cut/cut';
import type { Expander } from '../expander';
import type { Settings } from '../options/resolve';
import { ownElements } from '../registry';
import { changeAttributes, writeAttributes } from '../shared/attributes';
import { attempt } from '../shared/errors';
import { clickOnKey } from '../shared/events';
import type { Undo } from '../shared/undo';
import { appendHtml, create } from './create';

/** The spans around the two links. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
  /** The links in them that expand or collapse. One that leads to another page does neither. */
  buttons: HTMLElement[];
}

/** jQuery's mark on the only kind of click that does not bubble from a label to its link. */
const BY_TRIGGER_HANDLER = 2;

/** Cloning is faster than building, and parses the labels once for a set. */
const templates = new WeakMap<Settings, { label: string; more: Node; less?: Node }>();

export const linkIn = (span: HTMLElement): HTMLElement => span.querySelector('a,button') ?? span;

/** The expander's links. A new cut with the same label keeps them, and with them whatever the page did to them. */
export function linksFor(expander: Expander, { items, hiddenWords }: Pick<Cut, 'items' | 'hiddenWords'>): Links {
  const { settings } = expander;
  const withCount = (html: string, count: number): string => html.replaceAll('{{count}}', String(count));
  let label = items ? withCount(settings.expandText, items.length) : settings.expandText;
  if (settings.showWordCount) label += withCount(settings.wordCountText, hiddenWords);
  if (expander.links?.label === label) return expander.links;

  if (templates.get(settings)?.label !== label) {
    templates.set(settings, {
      label,
      more: createTemplate(settings.moreClass, settings.expandPrefix, settings.moreLinkClass, label),
      less: settings.userCollapse
        ? createTemplate(
            settings.lessClass,
            settings.userCollapsePrefix,
            settings.lessLinkClass,
            settings.userCollapseText,
          )
        : undefined,
    });
  }
  const { more, less } = templates.get(settings)!;
  const buttons: HTMLElement[] = [];
  expander.links = {
    label,
    buttons,
    more: createLink(expander, more, true, buttons),
    less: less && createLink(expander, less, false, buttons),
  };
  return expander.links;
}

function createTemplate(spanClass: string, prefix: string, linkClass: string, label: string): Node {
  const span = appendHtml(create('span', spanClass), prefix);
  writeAttributes(span.appendChild(appendHtml(create('a'), label)), { href: '#', class: linkClass, role: 'button' });
  return span;
}

function createLink(expander: Expander, template: Node, expands: boolean, buttons: HTMLElement[]): HTMLElement {
  const span = template.cloneNode(true) as HTMLElement;
  const link = span.lastChild as HTMLElement;
  const href = expands && textFor(expander, expander.settings.expandUrl);
  const label = ariaLabel(expander, expands);
  ownElements.add(span).add(link);
  if (label) link.setAttribute('aria-label', label);
  if (href) {
    writeAttributes(link, { href, role: null });
  } else {
    // jQuery's `trigger` and `triggerHandler` call these too, and they cost far less than `.on()`.
    const onClick = (link.onclick = clickHandler(expander, expands));
    link.onkeydown = clickOnKey;
    for (const part of link.firstElementChild ? link.querySelectorAll<HTMLElement>('*') : []) {
      part.onclick ??= (event: Event & { isTrigger?: number }) => {
        if (event.isTrigger === BY_TRIGGER_HANDLER) onClick(event);
      };
    }
    buttons.push(link);
  }
  return span;
}

/** Makes a more or less span that the author wrote work as ours do. */
export function adoptLink(expander: Expander, span: HTMLElement, expands: boolean): Undo {
  const link = linkIn(span);
  const onClick = clickHandler(expander, expands);
  const $link = expander.$(link).on('click', onClick);
  link.addEventListener('keydown', clickOnKey);
  const restore = changeAttributes(link, {
    role: 'button',
    tabindex: '0',
    'aria-expanded': '',
    'aria-controls': '',
    'aria-label': ariaLabel(expander, expands) ?? link.getAttribute('aria-label'),
  });
  return () => {
    $link.off('click', onClick);
    link.removeEventListener('keydown', clickOnKey);
    restore();
  };
}

function clickHandler(expander: Expander, expands: boolean): (event: { preventDefault(): void }) => void {
  return (event) => {
    event.preventDefault();
    expander.setExpanded(expands, true);
  };
}

function ariaLabel(expander: Expander, expands: boolean): string | null {
  return textFor(expander, expands ? expander.settings.expandLabel : expander.settings.collapseLabel);
}

function textFor({ root }: Expander, text: ExpanderText | null): string | null {
  return (typeof text === 'function' ? attempt(() => text.call(root, root)) : text) || null;
}
