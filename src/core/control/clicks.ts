// The links and triggers. Their handlers remember nothing, so they serve for any copy.
import { clickOnKey, preventClickDefault } from '../../dom/button';
import { CONTROL, keyOf, MARK } from '../../dom/marks';
import { isElement } from '../../dom/nodes';
import { isControl } from '../markup/links';
import type { Markup } from '../markup/markup';
import { releaseTrigger, TRIGGER_OF } from '../markup/trigger';
import { command } from './commands';
import { expanderFor, rootOf } from './copies';
import { isExpanded, type Expander } from './expander';
import { follow } from './follow';
import { expanderWithKey } from './registry';
import { isTrigger, toggledBy } from './trigger-state';
import { rootNear } from './triggers';

/** A native event, or a library's stand-in for one. */
type Click = Pick<Event, 'preventDefault'> & Partial<Pick<Event, 'defaultPrevented'>>;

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
    // A morph may have made our link into one of the author's.
    if (!isControl(this) || handled.has(event)) return;
    handled.add(event);
    const set = expandersOf(this);
    // Another copy of the library on this page may have known it.
    if (!set.length && event.defaultPrevented) return;
    preventClickDefault(this, event);

    const does = this.getAttribute(CONTROL);
    const expands = does === 'toggle' ? !set.some(isExpanded) : does === 'more';
    if (set.length) command(set, expands ? 'expand' : 'collapse', 'user');
    else openOrphan(this, markup);
  }

  function listenTo(control: HTMLElement): void {
    const clickHandler = onClick as EventListener;
    // A handler property costs far less than a listener, and libraries that simulate a click call it too.
    if ((control.onclick ??= clickHandler) !== clickHandler) control.addEventListener('click', clickHandler);
    if ((control.onkeydown ??= onKeyDown) !== onKeyDown) control.addEventListener('keydown', onKeyDown);
  }

  /** Runs before the event reaches its target, so that it is not too late to listen there. */
  function wake(event: Event): void {
    const control = event
      .composedPath()
      .find((node): node is HTMLElement => isElement(node as Node) && isControl(node as Element));
    if (!control) return;
    listenTo(control);
    if (event.type === 'click' && expandersOf(control).length) preventClickDefault(control, event);
  }

  function listenIn(document: Document): void {
    for (const type of ['click', 'keydown']) document.addEventListener(type, wake, true);
  }
  return { listenTo, listenIn, onClick };
}

function onKeyDown(event: KeyboardEvent): void {
  if (isControl(event.target as Element)) clickOnKey(event);
}

/** The element that a link or trigger is for, and the key that it has, told from the marks. */
function ownerOf(control: HTMLElement): { root?: HTMLElement; key?: string } {
  if (control.hasAttribute(TRIGGER_OF)) return { root: rootNear(control), key: control.getAttribute(TRIGGER_OF)! };
  const span = control.closest<HTMLElement>(`[${MARK}]`);
  const key = span ? keyOf(span) : undefined;
  if (!key) return {};
  // The page may have taken a link out of its element.
  const source = expanderWithKey(key);
  const isSources = source?.links?.more === span || source?.links?.less === span;
  return { root: isSources ? source!.root : rootOf(span!, key), key };
}

function expandersOf(control: HTMLElement): Expander[] {
  if (isTrigger(control)) return toggledBy(control);
  const { root, key } = ownerOf(control);
  const expander = root && expanderFor(root, key);
  if (!expander || expander.key !== key) return [];
  follow(expander);
  return [expander];
}

/** With its source the options are gone, but nothing may stay hidden. */
function openOrphan(control: HTMLElement, markup: Markup): void {
  const { root, key } = ownerOf(control);
  if (!root) return;
  markup.putBack({ root, key: key! });
  releaseTrigger(control);
}
