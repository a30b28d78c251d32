import { matches, windowOf } from '../dom/built-ins';
import { clickOnKey, preventClickDefault } from '../dom/button';
import { isElement, pathTo } from '../dom/nodes';
import { openForFragment } from './hiding';
import { CONTENT, contentsOf, isOpen, TRIGGER } from './markup';
import { isKnown, jQueries, renderAll, renderChanged, setOpen } from './triggers';

// With two copies of jQuery, a real event arrives twice.
const handled = new WeakSet<object>();
const observers = new WeakMap<Document, MutationObserver>();

/** Listens on the document, so that markup added later works too. */
export function listenToTriggers($: JQueryStatic, document: Document): void {
  $(document).on(
    'click keydown aui-expander-invoke aui-expander-expand aui-expander-collapse',
    TRIGGER,
    onTriggerEvent,
  );
  jQueries.add($);
  if (observers.has(document)) return;

  const start = (): void => {
    renderAll(document);
    openForFragment(document);
  };
  const observer = new (windowOf(document).MutationObserver)((records) => hasNewMarkup(records) && renderAll(document));
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ['aria-controls'] });
  observers.set(document, observer);
  document.addEventListener('DOMContentLoaded', start);
  document.addEventListener('focusin', openClippedPreviews);
  start();
}

function hasNewMarkup(records: MutationRecord[]): boolean {
  const selector = `${TRIGGER},${CONTENT}`;
  const isMarkup = (node: Node): boolean =>
    isElement(node) && (matches(node, selector) || !!node.querySelector(selector));
  return records.some(({ attributeName, target, addedNodes }) =>
    (attributeName ? [target] : [...addedNodes]).some(isMarkup),
  );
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
    if (target === this) clickOnKey(originalEvent as KeyboardEvent);
    return;
  }
  if (type === 'click' && !this.matches('input')) preventClickDefault(this, event);
  // The markup may have changed a moment ago, and the labels must be known before the state changes.
  const { ownerDocument } = this;
  if (hasNewMarkup(observers.get(ownerDocument)!.takeRecords()) || !isKnown(this)) renderAll(ownerDocument);
  renderChanged();

  const toggles = type === 'click' || type === 'aui-expander-invoke';
  const opensOnToggle = this.dataset.collapsible === 'false' || !contents.every(isOpen);
  setOpen(contents, toggles ? opensOnToggle : type === 'aui-expander-expand', type === 'click', this);
}

function openClippedPreviews({ target }: FocusEvent): void {
  const focused = target as HTMLElement;
  for (const content of pathTo(focused.parentNode).filter(isElement)) {
    if (!matches(content, CONTENT) || isOpen(content) || contentsOf(focused).includes(content)) continue;
    const isClipped = focused.getBoundingClientRect().bottom > content.getBoundingClientRect().bottom + 1;
    if (isClipped) setOpen([content], true, false);
  }
}
