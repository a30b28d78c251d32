// What each of the page's buttons shows of the elements that it toggles. One may serve thousands, so that is kept up
// as each changes.
import { renderTrigger } from '../markup/trigger';
import { isExpanded, type Expander } from './expander';

interface Toggled {
  /** Each element, with the ids of what opens in it. None while it is not cut. */
  ids: Map<Expander, string | undefined>;
  allIds: string;
  cut: Set<Expander>;
  expanded: Set<Expander>;
}

const byButton = new WeakMap<Element, Toggled>();
/** While `listingIdsOnce` runs: the shared buttons whose list of ids is out of date. */
let outdated: Set<HTMLElement> | undefined;

export const isTrigger = (button: Element): boolean => byButton.has(button);

export const toggledBy = (button: Element): Expander[] => [...byButton.get(button)!.ids.keys()];

export function addToTrigger(expander: Expander, button: HTMLElement): void {
  if (!isTrigger(button)) byButton.set(button, { ids: new Map(), allIds: '', cut: new Set(), expanded: new Set() });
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
  const button = expander.trigger;
  const toggled = button && byButton.get(button);
  if (!toggled) return;
  toggled.cut[ids === undefined ? 'delete' : 'add'](expander);
  toggled.expanded[ids !== undefined && isExpanded(expander) ? 'add' : 'delete'](expander);
  if (toggled.ids.get(expander) !== ids) {
    toggled.ids.set(expander, ids);
    if (outdated && toggled.ids.size > 1) outdated.add(button);
    else listIds(toggled);
  }
  renderButton(button, toggled);
}

/** For work on a set. Listing a shared button's ids anew for each of its elements would take quadratic time. */
export function listingIdsOnce<Result>(work: () => Result): Result {
  const outer = outdated;
  const buttons = (outdated = new Set<HTMLElement>());
  try {
    return work();
  } finally {
    outdated = outer;
    for (const button of buttons) {
      const toggled = byButton.get(button);
      if (!toggled) continue;
      listIds(toggled);
      renderButton(button, toggled);
    }
  }
}

function listIds(toggled: Toggled): void {
  toggled.allIds = [...toggled.ids.values()].filter(Boolean).join(' ');
}

function renderButton(button: HTMLElement, { cut, expanded, allIds }: Toggled): void {
  renderTrigger(button, expanded.size > 0, cut.size ? allIds : undefined);
}
