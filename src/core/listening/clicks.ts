// The links and triggers. Their handlers remember nothing, so they serve for any copy.
import { closest } from '../../dom/built-ins';
import { clickOnKey, isEchoed, preventClickDefault, type Click } from '../../dom/button';
import { claimButton, isAnothers } from '../../dom/claims';
import { isElement } from '../../dom/nodes';
import { expanderFor, rootOf } from '../element/copies';
import { isExpanded, type Expander } from '../element/expander';
import { expanderWithKey } from '../element/registry';
import { isTrigger, toggledBy } from '../element/trigger-state';
import { rootNear } from '../element/triggers';
import { CONTROL, isOneOf, MARKED, readMark } from '../marks/marks';
import { isControl } from '../markup/links';
import type { Markup } from '../markup/markup';
import { releaseTrigger, TRIGGER_OF } from '../markup/trigger';
import { command } from '../toggling/command';
import { follow } from './follow';

export interface Clicks {
  /** Makes a link or trigger work. */
  listenTo(this: void, control: HTMLElement): void;
  /** Makes the links of every copy in the document work. */
  listenIn(this: void, document: Document): void;
  onClick(this: HTMLElement, event: Click): void;
}

/** A click may reach a handler of each entry that is installed. */
const handled = new WeakSet<Click>();

/** `markup` puts back a copy whose source is gone. */
export function createClicks(markup: Markup): Clicks {
  function onClick(this: HTMLElement, event: Click): void {
    if (!isOurControl(this) || handled.has(event) || isEchoed(this, event)) return;
    handled.add(event);
    const set = expandersOf(this);
    if (!set.length && !isOrphan(this)) return;
    preventClickDefault(this, event);

    const does = this.getAttribute(CONTROL);
    const expands = does === 'toggle' ? !set.some(isExpanded) : does === 'more';
    if (set.length) command(set, expands ? 'expand' : 'collapse', 'user');
    else openOrphan(this, markup);
  }

  function listenTo(control: HTMLElement): void {
    claimButton(control);
    addHandlers(control);
  }

  function addHandlers(control: HTMLElement): void {
    const clickHandler = onClick as EventListener;
    // A handler property costs far less than a listener, and libraries that simulate a click call it too.
    if ((control.onclick ??= clickHandler) !== clickHandler) control.addEventListener('click', clickHandler);
    // jQuery 3 and later keep the click that they send to a checkbox from bubbling.
    if (control.localName === 'label') control.addEventListener('click', clickHandler, true);
    if ((control.onkeydown ??= onKeyDown) !== onKeyDown) control.addEventListener('keydown', onKeyDown);
  }

  /** Runs before the event reaches its target, so that it is not too late to listen there. */
  function wake(event: Event): void {
    const control = event
      .composedPath()
      .find((node): node is HTMLElement => isElement(node as Node) && isControl(node as Element));
    if (!control || isAnothers(control)) return;
    // Finding a copy's source claims its controls, so another copy of the library does not take them for orphans.
    const isKnown = expandersOf(control).length > 0;
    addHandlers(control);
    if (isKnown && event.type === 'click') preventClickDefault(control, event);
  }

  function listenIn(document: Document): void {
    for (const type of ['click', 'keydown']) document.addEventListener(type, wake, true);
  }
  return { listenTo, listenIn, onClick };
}

/** A morph may have made our link into one of the author's. */
const isOurControl = (element: HTMLElement): boolean => isControl(element) && !isAnothers(element);

function onKeyDown(event: KeyboardEvent): void {
  if (isOurControl(event.target as HTMLElement)) clickOnKey(event);
}

/** The element that a link or trigger is for, and the key that it has, told from the marks. */
function ownerOf(control: HTMLElement): { root?: HTMLElement; key?: string } {
  if (control.hasAttribute(TRIGGER_OF)) return { root: rootNear(control), key: control.getAttribute(TRIGGER_OF)! };
  const marked = closest(control, MARKED);
  const mark = marked && readMark(marked);
  if (!mark || !isOneOf(mark.kind, ['more', 'less', 'given-more', 'given-less'])) return {};
  const { element: span, key } = mark;
  // The page may have taken a link out of its element.
  const source = expanderWithKey(key);
  const isSources = source?.links?.more === span || source?.links?.less === span;
  return { root: isSources ? source!.root : rootOf(span, key), key };
}

function expandersOf(control: HTMLElement): Expander[] {
  if (isTrigger(control)) return toggledBy(control);
  const { root, key } = ownerOf(control);
  const expander = root && expanderFor(root, key);
  if (!expander || expander.key !== key) return [];
  follow(expander);
  return [expander];
}

/** A copy whose source is gone. Only set-up puts back what is in a drawing or formula: see `readMark`. */
function isOrphan(control: HTMLElement): boolean {
  const { root } = ownerOf(control);
  return !!root && !isAnothers(root) && !closest(root, 'svg,math');
}

/** With its source the options are gone, but nothing may stay hidden. */
function openOrphan(control: HTMLElement, markup: Markup): void {
  const { root, key } = ownerOf(control);
  markup.putBack({ root: root!, key: key! });
  releaseTrigger(control);
}
