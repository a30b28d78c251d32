// Which of the page's own buttons toggles which elements. One may serve thousands.
import { findAll } from '../../dom/built-ins';
import { isAnothers } from '../../dom/claims';
import { ancestorsOf } from '../../dom/nodes';
import { KEY } from '../marks/marks';
import {
  borrowTrigger,
  findTrigger,
  giveBackTrigger,
  showTriggerIds,
  showTriggerState,
  TRIGGER_OF,
} from '../markup/trigger';
import { isExpanded, type Expander } from './expander';

interface Toggled {
  /** Each element, with the ids of what opens in it. None while it is not cut. */
  ids: Map<Expander, string | undefined>;
  expanded: Set<Expander>;
  /** If the button shows a count: the hidden items of each element, and their sum. */
  counts: Map<Expander, number>;
  total: number;
}

const byButton = new WeakMap<Element, Toggled>();
/** During a `listingIdsOnce`: the buttons whose list of ids waits for its end. */
let outdated: Set<HTMLElement> | undefined;

export const toggledBy = (button: Element): Expander[] => [...(byButton.get(button)?.ids.keys() ?? [])];

/** Whether the page has removed the button, or morphed it back to its own markup. */
export const hasLostTrigger = ({ root, trigger }: Expander): boolean =>
  !!trigger && (!trigger.hasAttribute(TRIGGER_OF) || (root.isConnected && !trigger.isConnected));

export function attachTrigger(expander: Expander): void {
  const { root, key, ownSettings } = expander;
  const button = ownSettings.trigger ? findTrigger(root, ownSettings.trigger) : undefined;
  if (button === expander.trigger && !hasLostTrigger(expander)) return;
  detachTrigger(expander);
  if (!button) return;
  if (!byButton.has(button)) borrowTrigger(button, key);
  link(expander, button);
  listIds(button);
}

/** A copy's button was copied with it, and is borrowed already. */
export function adoptTrigger(copy: Expander): void {
  const button = nearest(copy.root, TRIGGER_OF, copy.key);
  if (button && !byButton.has(button) && !isAnothers(button)) link(copy, button);
}

function link(expander: Expander, button: HTMLElement): void {
  const toggled: Toggled = byButton.get(button) ?? { ids: new Map(), expanded: new Set(), counts: new Map(), total: 0 };
  byButton.set(button, toggled);
  toggled.ids.set(expander, undefined);
  expander.trigger = button;
  expander.entry.listenTo(button);
}

export function detachTrigger(expander: Expander): void {
  const button = expander.trigger;
  if (!button) return;
  renderTrigger(expander);
  expander.trigger = undefined;
  const { ids } = byButton.get(button)!;
  ids.delete(expander);
  if (ids.size) return;
  byButton.delete(button);
  giveBackTrigger(button);
}

/** Without `ids`, the element is not cut. */
export function renderTrigger(expander: Expander, ids?: string): void {
  const button = expander.trigger;
  const toggled = button && byButton.get(button);
  if (!toggled || !button.hasAttribute(TRIGGER_OF)) return;
  const hasNewIds = toggled.ids.get(expander) !== ids;
  toggled.ids.set(expander, ids);
  if (hasNewIds) listIds(button);
  toggled.expanded[ids !== undefined && isExpanded(expander) ? 'add' : 'delete'](expander);
  noteCount(toggled, expander, ids === undefined ? undefined : expander.cut?.links.wording.triggerCount);
  showTriggerState(button, toggled.expanded.size > 0, toggled.counts.size ? toggled.total : undefined);
}

function noteCount(toggled: Toggled, expander: Expander, count: number | undefined): void {
  toggled.total += (count ?? 0) - (toggled.counts.get(expander) ?? 0);
  if (count === undefined) toggled.counts.delete(expander);
  else toggled.counts.set(expander, count);
}

function listIds(button: HTMLElement): void {
  if (outdated) outdated.add(button);
  else writeIds(button);
}

function writeIds(button: HTMLElement): void {
  const toggled = byButton.get(button);
  if (!toggled) return;
  const ids = [...toggled.ids.values()].filter((id) => id !== undefined);
  showTriggerIds(button, ids);
}

/** Only for speed: listing a button's ids anew for each element of a set would take quadratic time. */
export function listingIdsOnce<Result>(work: () => Result): Result {
  const outer = outdated;
  const waiting = (outdated ??= new Set());
  try {
    return work();
  } finally {
    outdated = outer;
    waiting.forEach(writeIds);
    waiting.clear();
  }
}

/** The copy of an element that a copied button is for. */
export const rootNear = (button: HTMLElement, key: string): HTMLElement | undefined => nearest(button, KEY, key);

/** The element with that attribute that shares the closest ancestor with `start`. A button follows its element. */
function nearest(start: HTMLElement, attribute: string, key: string): HTMLElement | undefined {
  for (const ancestor of ancestorsOf(start)) {
    const found = findAll(ancestor, `[${KEY}],[${TRIGGER_OF}]`).filter(
      (element) => element === start || element.getAttribute(attribute) === key,
    );
    const index = found.indexOf(start);
    const [before, after] = [found[index - 1], found[index + 1]];
    if (before ?? after) return attribute === KEY ? (before ?? after) : (after ?? before);
  }
}
