// What each of the page's buttons shows of the elements that it toggles. One may serve thousands, so that is kept up
// as each changes.
import { renderTrigger } from '../markup/trigger';
import { isExpanded, type Expander } from './expander';

interface Toggled {
  /** Each element, with the ids of what opens in it. None while it is not cut. */
  ids: Map<Expander, string | undefined>;
  allIds?: string;
  expanded: Set<Expander>;
}

const byButton = new WeakMap<Element, Toggled>();

export const isTrigger = (button: Element): boolean => byButton.has(button);

export const toggledBy = (button: Element): Expander[] => [...byButton.get(button)!.ids.keys()];

export function addToTrigger(expander: Expander, button: HTMLElement): void {
  if (!isTrigger(button)) byButton.set(button, { ids: new Map(), expanded: new Set() });
  byButton.get(button)!.ids.set(expander, undefined);
  expander.trigger = button;
}

export function removeFromTrigger(expander: Expander, button: HTMLElement): void {
  const { ids } = byButton.get(button)!;
  if (ids.size > 1) renderTriggerOf(expander);
  else byButton.delete(button);
  ids.delete(expander);
  expander.trigger = undefined;
}

export function renderTriggerOf(expander: Expander, ids?: string): void {
  const toggled = expander.trigger && byButton.get(expander.trigger);
  if (!toggled) return;
  if (ids !== undefined && isExpanded(expander)) toggled.expanded.add(expander);
  else toggled.expanded.delete(expander);
  if (toggled.ids.get(expander) !== ids) {
    const all = [...toggled.ids.set(expander, ids).values()].filter((one) => one !== undefined);
    toggled.allIds = all.length ? all.join(' ') : undefined;
  }
  renderTrigger(expander.trigger!, toggled.expanded.size > 0, toggled.allIds);
}
