// The links and triggers. Their handlers remember nothing, so they serve for any copy.
import { closest, findAll } from '../../dom/built-ins';
import { clickOnKey, isEchoed, preventClickDefault, type Click } from '../../dom/button';
import { claimButton, isAnothers } from '../../dom/claims';
import { isElement } from '../../dom/nodes';
import { noteOpening } from '../../dom/readers-place';
import { expanderFor, rootOf } from '../element/copies';
import { isExpanded, type Expander } from '../element/expander';
import { expanderWithKey } from '../element/registry';
import { rootNear, toggledBy } from '../element/triggers';
import { CONTROL, CONTROLS, MARKED, readMark, type Owner } from '../marks/marks';
import { isControl, spansOf } from '../markup/links';
import type { Markup } from '../markup/markup';
import { giveBackTrigger, TRIGGER_OF } from '../markup/trigger';
import { command } from '../toggling/command';
import { follow } from './follow';

/** A click may reach several of our handlers. */
const handled = new WeakSet<Click>();
/** For each document, what puts back a copy whose source is gone. */
const markups = new WeakMap<Document, Markup>();

/** Makes the links of every copy in the document work. */
export function listenForClicks(document: Document, markup: Markup): void {
  markups.set(document, markup);
  for (const type of ['click', 'keydown']) document.addEventListener(type, wake, true);
}

/** Makes a link or trigger work, and claims it. */
export function listenTo(control: HTMLElement): void {
  claimButton(control);
  addHandlers(control);
}

function addHandlers(control: HTMLElement): void {
  // A handler property costs far less than a listener, and libraries that simulate a click call it too.
  if ((control.onclick ??= onClick) !== onClick) control.addEventListener('click', onClick);
  if ((control.onkeydown ??= onKeyDown) !== onKeyDown) control.addEventListener('keydown', onKeyDown);
  // Some of jQuery's simulated clicks do not bubble.
  if (control.firstElementChild) for (const part of findAll(control, '*')) part.onclick ??= onClick;
}

/** Runs before the event reaches its target, so that it is not too late to listen there. */
function wake(event: Event): void {
  const control = (event.composedPath() as HTMLElement[]).find((node) => isElement(node) && isControl(node));
  if (!control || isAnothers(control)) return;
  // Finding a copy's source claims its controls, so another copy of the library does not take them for orphans.
  const [first] = expandersOf(control);
  addHandlers(control);
  if (!first || event.type !== 'click') return;
  preventClickDefault(control, event);
  if (!isExpanded(first)) noteOpening(first.root);
}

/** A morph may have made our link into one of the author's. */
const isOurControl = (element: HTMLElement): boolean => isControl(element) && !isAnothers(element);

function onKeyDown(event: KeyboardEvent): void {
  if (isOurControl(event.target as HTMLElement)) clickOnKey(event);
}

export function onClick(this: GlobalEventHandlers | void, event: Click): void {
  // happy-dom gives a handler property no `this`.
  const control = closest((this ?? event.target) as HTMLElement, CONTROLS);
  if (!control || !isOurControl(control) || handled.has(event) || isEchoed(control, event)) return;
  handled.add(event);
  const set = expandersOf(control);
  if (!set.length) return openOrphan(control, event);

  preventClickDefault(control, event);
  const does = control.getAttribute(CONTROL);
  const expands = does === 'toggle' ? !set.some(isExpanded) : does === 'more';
  command(set, expands ? 'expand' : 'collapse', 'user');
}

/** The element that a link or trigger is for, and the key that it has, told from the marks. */
function ownerOf(control: HTMLElement): Owner | undefined {
  const key = control.getAttribute(TRIGGER_OF);
  const root = key && rootNear(control, key);
  if (root) return { root, key };
  const marked = closest(control, MARKED);
  const mark = marked && readMark(marked);
  if (!mark || !/more|less/.test(mark.kind)) return;
  // The page may have taken a link out of its element.
  const source = expanderWithKey(mark.key);
  return source?.cut && spansOf(source.cut.links).includes(marked) ? source : { root: rootOf(mark), key: mark.key };
}

function expandersOf(control: HTMLElement): Expander[] {
  const toggled = toggledBy(control);
  const owner = toggled.length ? undefined : ownerOf(control);
  const expander = owner && expanderFor(owner.root, owner.key);
  if (!expander || expander.key !== owner.key) return toggled;
  follow(expander);
  return [expander];
}

/** With its source the options are gone, but nothing may stay hidden. */
function openOrphan(control: HTMLElement, event: Click): void {
  const owner = ownerOf(control);
  // Only set-up puts back what is in a drawing or formula: see `readMark`.
  if (!owner || isAnothers(owner.root) || closest(owner.root, 'svg,math')) return;
  preventClickDefault(control, event);
  markups.get(control.ownerDocument)?.putBack(owner);
  giveBackTrigger(control);
}
