import { windowOf } from './built-ins';

/** Fires `expander:expand` or `expander:collapse`. Returns false if a listener cancelled it. */
export function announceStart(element: Element, expanded: boolean, byUser: boolean): boolean {
  return dispatch(element, expanded ? 'expand' : 'collapse', byUser, true);
}

export function announceEnd(element: Element, expanded: boolean, byUser: boolean): void {
  dispatch(element, expanded ? 'expanded' : 'collapsed', byUser, false);
}

function dispatch(element: Element, name: string, byUser: boolean, cancelable: boolean): boolean {
  const { CustomEvent } = windowOf(element);
  return element.dispatchEvent(new CustomEvent(`expander:${name}`, { bubbles: true, cancelable, detail: { byUser } }));
}
