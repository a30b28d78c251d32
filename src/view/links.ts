import type { ExpanderText } from '../../types/options';
import type { Cut } from '../cut/cut';
import type { Expander } from '../expander';
import { changeAttributes, writeAttributes } from '../shared/attributes';
import { attempt } from '../shared/errors';
import { clickOnKey } from '../shared/events';
import type { Undo } from '../shared/undo';
import { appendHtml, create } from './create';

/** The spans around the two links. */
export interface Links {
  more: HTMLElement;
  less?: HTMLElement;
}

export const linkIn = (span: HTMLElement): HTMLElement => span.querySelector('a,button') ?? span;

/** The expander's links. A new cut with the same label keeps them, and with them whatever the page did to them. */
export function linksFor(expander: Expander, { items, hiddenWords }: Pick<Cut, 'items' | 'hiddenWords'>): Links {
  const { settings } = expander;
  const withCount = (html: string, count: number): string => html.split('{{count}}').join(String(count));
  let label = items ? withCount(settings.expandText, items.length) : settings.expandText;
  if (settings.showWordCount) label += withCount(settings.wordCountText, hiddenWords);

  if (expander.links?.label !== label) {
    expander.links = {
      label,
      more: createLink(expander, true, settings.moreClass, settings.expandPrefix, settings.moreLinkClass, label),
      less: settings.userCollapse
        ? createLink(expander, false, settings.lessClass, settings.userCollapsePrefix, settings.lessLinkClass, settings.userCollapseText)
        : undefined,
    };
  }
  return expander.links;
}

function createLink(expander: Expander, expands: boolean, spanClass: string, prefix: string, linkClass: string, label: string): HTMLElement {
  const span = appendHtml(create('span', spanClass), prefix);
  const link = span.appendChild(appendHtml(create('a'), label));
  const url = expands && textFor(expander, expander.settings.expandUrl);
  writeAttributes(link, { href: url || '#', class: linkClass, role: url ? null : 'button', 'aria-label': ariaLabel(expander, expands) });
  if (!url) {
    // jQuery's `trigger` and `triggerHandler` call these too, and they cost far less than `.on()`.
    link.onclick = clickHandler(expander, expands);
    link.onkeydown = clickOnKey;
  }
  return span;
}

/** Makes a more or less span that the author wrote work as ours do. */
export function adoptLink(expander: Expander, span: HTMLElement, expands: boolean): Undo {
  const link = linkIn(span);
  const handlers = { click: clickHandler(expander, expands), keydown: clickOnKey } as JQuery.TypeEventHandlers<HTMLElement, undefined, HTMLElement, HTMLElement>;
  const $link = expander.$(link).on(handlers);
  const restore = changeAttributes(link, {
    role: 'button',
    tabindex: '0',
    'aria-expanded': '',
    'aria-controls': '',
    'aria-label': ariaLabel(expander, expands) ?? link.getAttribute('aria-label'),
  });
  return () => {
    $link.off(handlers);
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
