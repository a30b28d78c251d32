import { contains, matches } from '../dom/built-ins';
import { clickOnKey, isPassedOn, preventClickDefault } from '../dom/button';
import { ancestorsOf } from '../dom/nodes';
import { listenForReveals, revealFragment } from '../dom/reveal';
import { openContent } from './hiding';
import { CONTENT, contentsOf, isOpen, TRIGGER } from './markup';
import { pageOf, renderAll, renderChanged, setOpen, triggersOf } from './triggers';

const EVENTS = 'click keydown aui-expander-invoke aui-expander-expand aui-expander-collapse';

// With two copies of jQuery, a real event arrives twice.
const handled = new WeakSet<object>();

/** The same in every copy of the library. The first one that loads runs a document's triggers, for every jQuery. */
const CONNECT = Symbol.for('jquery-expander.triggers');

type Connect = ($: JQueryStatic) => void;

/** Listens on the document, so that markup added later works too. */
export function listenToTriggers($: JQueryStatic, document: Document & { [CONNECT]?: Connect }): void {
  (document[CONNECT] ??= startTriggers(document))($);
}

function startTriggers(document: Document): Connect {
  const start = (): void => {
    renderAll(document);
    revealFragment(document, openContent);
  };
  const { observer, jQueries } = pageOf(document);
  observer.observe(document, { childList: true, subtree: true, attributeFilter: ['aria-controls'] });
  document.addEventListener('DOMContentLoaded', start);
  document.addEventListener('focusin', openClippedPreviews);
  listenForReveals(document, openContent);
  start();

  return ($) => {
    jQueries.add($);
    $(document).on(EVENTS, TRIGGER, onTriggerEvent);
  };
}

function onTriggerEvent(event: JQuery.TriggeredEvent): void {
  const { type, originalEvent = event } = event;
  const [trigger, target] = [event.currentTarget, event.target] as HTMLLabelElement[];
  const contents = contentsOf(trigger);
  // Inner triggers, real links, fields and the content that a trigger wraps all have their own business.
  const owner = target.closest(`${TRIGGER},a[href]:not([href="#"]),input,select,textarea`);
  const isInWrapped = contents.some((content) => contains(trigger, content) && contains(content, target));
  if ((owner !== trigger && owner !== trigger.control) || isInWrapped || handled.has(originalEvent)) return;
  handled.add(originalEvent);

  if (type === 'keydown') {
    if (target === trigger) clickOnKey(originalEvent as KeyboardEvent);
    return;
  }
  // jQuery does not hear the native clicks that follow its own.
  if (originalEvent !== event && isPassedOn(trigger, event)) return;
  if (type === 'click' && !matches(trigger, 'input')) preventClickDefault(trigger, event);
  // The markup may have changed a moment ago, and the labels must be known before the state changes.
  renderChanged(trigger.ownerDocument);
  if (contents.some((content) => !triggersOf(content).includes(trigger))) renderAll(trigger.ownerDocument);

  const toggles = type === 'click' || type === 'aui-expander-invoke';
  const opensOnToggle = trigger.getAttribute('data-collapsible') === 'false' || !contents.every(isOpen);
  setOpen(contents, toggles ? opensOnToggle : type === 'aui-expander-expand', type === 'click', trigger);
}

function openClippedPreviews({ target }: FocusEvent): void {
  const focused = target as HTMLElement;
  for (const content of ancestorsOf(focused)) {
    if (!matches(content, CONTENT) || isOpen(content) || contentsOf(focused).includes(content)) continue;
    const isClipped = focused.getBoundingClientRect().bottom > content.getBoundingClientRect().bottom + 1;
    if (isClipped) setOpen([content], true, false);
  }
}
