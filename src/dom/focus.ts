import { builtIn, contains } from './built-ins';

/** In the node's own document or shadow root. */
export const activeElement = (node: Node): HTMLElement | null =>
  ((node.getRootNode() as Document).activeElement as HTMLElement | undefined) ?? null;

export const hasFocus = (element: HTMLElement): boolean => activeElement(element) === element;

export function focusedIn(root: Node): HTMLElement | null {
  const active = activeElement(root);
  return active && contains(root, active) ? active : null;
}

export function focus(element: HTMLElement | null | undefined): void {
  if (element) builtIn(element, 'focus').call(element, { preventScroll: true });
}
