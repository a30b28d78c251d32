import { writeAttributes } from '../dom/attributes';
import { computedStyle, findAll, windowOf } from '../dom/built-ins';
import { buttonAttributes } from '../dom/button';
import { swapLabel } from '../dom/button-label';
import { announceEnd, announceStart } from '../dom/events';
import { matchesIn } from '../dom/nodes';
import { perDocument } from '../dom/per-document';
import { noteOpening, readerBelow } from '../dom/readers-place';
import { keepingInPlace } from '../dom/scrolling';
import { openers, rescueFocus, setHidden } from './hiding';
import {
  CONTENT,
  contentsOf,
  contentWithId,
  controlledIds,
  isOpen,
  REVEAL_TEXT,
  SHORT_CONTENT,
  TRIGGER,
} from './markup';

/** What is known of one document's triggers. */
interface Page {
  /** Every jQuery that listens for notices. */
  jQueries: Set<JQueryStatic>;
  /** Of new markup, and of the class of each content. */
  observer: MutationObserver;
  /** So that a command need not search the page. */
  triggersByContent: WeakMap<Element, HTMLElement[]>;
}

export const pageOf = perDocument((document): Page => ({
  jQueries: new Set(),
  observer: new (windowOf(document).MutationObserver)((records) => renderChanged(document, records)),
  triggersByContent: new WeakMap(),
}));

/** The state that each trigger's present text is for. */
const labelStates = new WeakMap<Element, boolean>();
const warned = new WeakSet<Element>();

export const triggersOf = (content: Element): HTMLElement[] =>
  (pageOf(content).triggersByContent.get(content) ?? []).filter((trigger) => trigger.isConnected);

/** Finds every trigger and content, and brings them in line with the contents' `expanded` class: the only state. */
export function renderAll(document: Document): void {
  const triggers = findAll(document, TRIGGER);
  const page = pageOf(document);
  page.triggersByContent = new WeakMap();
  for (const trigger of triggers) {
    for (const content of contentsOf(trigger)) {
      page.triggersByContent.set(content, [...triggersOf(content), trigger]);
    }
  }
  render(findAll(document, CONTENT), triggers);
}

/** Renders what the page has added, or has opened or closed by its class, since the last rendering. */
export function renderChanged(document: Document, records = pageOf(document).observer.takeRecords()): void {
  const hasNewMarkup = records
    .flatMap(({ attributeName, target, addedNodes }) => (attributeName === 'aria-controls' ? target : [...addedNodes]))
    .some((node) => matchesIn(node, `${TRIGGER},${CONTENT}`).length);
  if (hasNewMarkup) return renderAll(document);
  render(records.filter(({ attributeName }) => attributeName === 'class').map(({ target }) => target as HTMLElement));
}

function render(contents: HTMLElement[], triggers = contents.flatMap(triggersOf)): void {
  contents.forEach(takeOn);
  const hidden = contents.map((content) => !isOpen(content) && !isPreview(content));
  contents.forEach((content, index) => setHidden(content, hidden[index]));
  triggers.forEach(renderTrigger);
}

function takeOn(content: HTMLElement): void {
  if (openers.has(content)) return;
  openers.set(content, () => setOpen([content], true, false));
  if (content.getAttribute('aria-expanded') === 'true') content.classList.add('expanded');
  writeAttributes(content, { 'aria-expanded': null, 'data-expander-content': '' });
  pageOf(content).observer.observe(content, { attributeFilter: ['class'] });
}

/** By style, not by size, which is zero inside a hidden ancestor. */
const isPreview = (content: HTMLElement): boolean =>
  parseFloat(computedStyle(content).minHeight) > 0 ||
  findAll(content, REVEAL_TEXT).some((trigger) => contentsOf(trigger).includes(content));

function renderTrigger(trigger: HTMLElement): void {
  const contents = contentsOf(trigger);
  const missing = controlledIds(trigger).filter((id) => !contentWithId(trigger, id));
  // While the page loads, the content may be still to come.
  if (missing.length && trigger.ownerDocument.readyState !== 'loading' && !warned.has(trigger)) {
    warned.add(trigger);
    const problem = missing.some((id) => trigger.ownerDocument.getElementById(id)) ? ' with the content class' : '';
    console.warn(`expander: aria-controls names no element${problem}: ${missing.join(' ')}`);
  }
  if (!contents.length) return;

  const expanded = contents.every(isOpen);
  if (labelStates.get(trigger) === !expanded) swapLabel(trigger, TRIGGER, CONTENT, SHORT_CONTENT);
  labelStates.set(trigger, expanded);
  writeAttributes(trigger, { 'aria-expanded': String(expanded), ...buttonAttributes(trigger) });
  for (const short of findAll(trigger, SHORT_CONTENT)) {
    if (short.closest(TRIGGER) === trigger) short.style.display = expanded ? 'none' : '';
  }
}

/** Returns whether anything changed. Without a `trigger`, the notice comes from the content's first. */
export function setOpen(contents: HTMLElement[], expanded: boolean, byUser: boolean, trigger?: HTMLElement): boolean {
  if (expanded && trigger) noteOpening(trigger);
  const changing = contents.filter(
    (content) => isOpen(content) !== expanded && announceStart(content, expanded, byUser),
  );
  if (!changing.length) return false;
  trigger ??= triggersOf(changing[0])[0];

  const { ownerDocument } = changing[0];
  if (!expanded) for (const content of changing) rescueFocus(content, trigger);
  keepingInPlace(expanded ? undefined : changing.map(readerBelow).find(Boolean), () => {
    for (const content of changing) content.classList.toggle('expanded', expanded);
    renderChanged(ownerDocument);
  });
  for (const content of changing) announceEnd(content, expanded, byUser);
  const notice = `aui-expander-${expanded ? 'expanded' : 'collapsed'}`;
  for (const $ of pageOf(ownerDocument).jQueries) $(trigger).trigger(notice);
  return true;
}
