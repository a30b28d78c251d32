import { writeAttributes } from '../shared/attributes';
import { announceEnd, announceStart } from '../shared/events';
import { openers, rescueFocus, setHidden } from './hiding';
import { swapLabel } from './label';
import {
  CONTENT,
  contentsOf,
  controlledIds,
  controlsOf,
  findAll,
  isOpen,
  REVEAL_TEXT,
  SHORT_CONTENT,
  TRIGGER,
} from './markup';

/** Every jQuery that listens for notices. */
export const jQueries = new Set<JQueryStatic>();

/** The state that each trigger's present text is for. */
const labelStates = new WeakMap<Element, boolean>();
const warned = new WeakSet<Element>();
let classObserver: MutationObserver | undefined;

/** Brings every trigger and content in line with the contents' `expanded` class, which is the only state. */
export function render(): void {
  const triggers = findAll(TRIGGER);
  for (const content of new Set([...findAll(CONTENT), ...triggers.flatMap(contentsOf)])) renderContent(content);
  triggers.forEach(renderTrigger);
  classObserver?.takeRecords();
}

function renderContent(content: HTMLElement): void {
  if (!openers.has(content)) {
    openers.set(content, () => setOpen([content], true, false));
    if (content.getAttribute('aria-expanded') === 'true') content.classList.add('expanded');
    content.removeAttribute('aria-expanded');
    (classObserver ??= new MutationObserver(render)).observe(content, { attributeFilter: ['class'] });
  }
  // By style, not by size, which is zero inside a hidden ancestor.
  const isPreview = (): boolean =>
    parseFloat(getComputedStyle(content).minHeight) > 0 ||
    findAll(REVEAL_TEXT, content).some((trigger) => contentsOf(trigger).includes(content));
  setHidden(content, !isOpen(content) && !isPreview());
}

function renderTrigger(trigger: HTMLElement): void {
  const contents = contentsOf(trigger);
  const missing = controlledIds(trigger).filter((id) => !document.getElementById(id));
  // While the page loads, the content may be still to come.
  if (missing.length && document.readyState !== 'loading' && !warned.has(trigger)) {
    warned.add(trigger);
    console.warn(`expander: aria-controls names no element: ${missing.join(' ')}`);
  }
  if (!contents.length) return;

  const expanded = contents.every(isOpen);
  if (labelStates.get(trigger) === !expanded) swapLabel(trigger);
  labelStates.set(trigger, expanded);
  writeAttributes(trigger, { 'aria-expanded': String(expanded) });
  if (!trigger.matches('button,input')) {
    writeAttributes(trigger, {
      role: trigger.getAttribute('role') ?? 'button',
      tabindex: trigger.getAttribute('tabindex') ?? '0',
    });
  }
  for (const short of findAll(SHORT_CONTENT, trigger)) {
    if (short.closest(TRIGGER) === trigger) short.style.display = expanded ? 'none' : '';
  }
}

/** Returns whether anything changed. Without a `trigger`, the notice comes from the content's first. */
export function setOpen(contents: HTMLElement[], expanded: boolean, byUser: boolean, trigger?: HTMLElement): boolean {
  const changing = contents.filter(
    (content) => isOpen(content) !== expanded && announceStart(content, expanded, byUser),
  );
  if (!changing.length) return false;
  trigger ??= controlsOf(changing[0], TRIGGER)[0];

  for (const content of changing) {
    if (!expanded) rescueFocus(content, trigger);
    content.classList.toggle('expanded', expanded);
  }
  render();
  for (const content of changing) announceEnd(content, expanded, byUser);
  for (const $ of jQueries) $(trigger).trigger(`aui-expander-${expanded ? 'expanded' : 'collapsed'}`);
  return true;
}
