import { clickOnKey } from '../shared/events';
import { isElement, pathTo } from '../shared/nodes';
import { openForFragment } from './hiding';
import { CONTENT, contentsOf, isOpen, TRIGGER } from './markup';
import { jQueries, render, setOpen } from './triggers';

// With two copies of jQuery, a real event arrives twice.
const handled = new WeakSet<object>();

/** Listens on the document, so that markup added later works too. */
export function listenToTriggers($: JQueryStatic): void {
  $(document).on(
    'click keydown aui-expander-invoke aui-expander-expand aui-expander-collapse',
    TRIGGER,
    onTriggerEvent,
  );
  if (jQueries.add($).size > 1) return;

  const selector = `${TRIGGER},${CONTENT}`;
  const start = (): void => {
    render();
    openForFragment();
  };
  new MutationObserver((records) => {
    const isMarkup = (node: Node): unknown =>
      isElement(node) && (node.matches(selector) || node.querySelector(selector));
    if (records.some(({ addedNodes }) => [...addedNodes].some(isMarkup))) render();
  }).observe(document, { childList: true, subtree: true });
  document.addEventListener('DOMContentLoaded', start);
  document.addEventListener('focusin', openClippedPreviews);
  start();
}

function onTriggerEvent(
  this: HTMLElement,
  event: JQuery.TriggeredEvent<Document, undefined, HTMLElement, HTMLElement>,
): void {
  const { type, target, originalEvent = event } = event;
  const contents = contentsOf(this);
  // Inner triggers, real links, fields and the content that a trigger wraps all have their own business.
  const owner = target.closest(`${TRIGGER},a[href]:not([href="#"]),input,select,textarea`);
  const isInWrapped = contents.some((content) => this.contains(content) && content.contains(target));
  if (owner !== this || isInWrapped || handled.has(originalEvent)) return;
  handled.add(originalEvent);

  if (type === 'keydown') {
    if (target === this && !this.matches('button,input')) clickOnKey((event.originalEvent ?? event) as KeyboardEvent);
    return;
  }
  if (type === 'click' && !this.matches('input,label')) event.preventDefault();
  // The trigger may have been added a moment ago, and its label must be known before the state changes.
  render();
  const toggles = /click|invoke/.test(type);
  const expanded = toggles ? this.dataset.collapsible === 'false' || !contents.every(isOpen) : type.endsWith('expand');
  setOpen(contents, expanded, type === 'click', this);
}

function openClippedPreviews({ target }: FocusEvent): void {
  const focused = target as HTMLElement;
  for (const content of pathTo(focused.parentNode)) {
    if (!content.matches?.(CONTENT) || isOpen(content) || contentsOf(focused).includes(content)) continue;
    if (focused.getBoundingClientRect().bottom > content.getBoundingClientRect().bottom + 1)
      setOpen([content], true, false);
  }
}
