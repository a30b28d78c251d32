import { windowOf } from './built-ins';

/** The change that each element's listeners are hearing of just now. */
const announcing = new WeakMap<Element, boolean | undefined>();

/** Fires `expander:expand` or `expander:collapse`. Returns false if a listener cancelled it, or is asking for it again. */
export function announceStart(element: Element, expanded: boolean, byUser: boolean): boolean {
  const outer = announcing.get(element);
  if (outer === expanded) return false;
  announcing.set(element, expanded);
  const mayStart = announce(element, expanded ? 'expand' : 'collapse', byUser, true);
  announcing.set(element, outer);
  return mayStart;
}

export function announceEnd(element: Element, expanded: boolean, byUser: boolean): void {
  announce(element, expanded ? 'expanded' : 'collapsed', byUser);
}

export function announce(element: Element, name: string, byUser: boolean, cancelable?: boolean): boolean {
  const { CustomEvent } = windowOf(element);
  return element.dispatchEvent(new CustomEvent(`expander:${name}`, { bubbles: true, cancelable, detail: { byUser } }));
}
