import { writeAttributes } from '../dom/attributes';
import { contains, windowOf } from '../dom/built-ins';
import { focus, focusedIn } from '../dom/focus';
import { fragmentTarget } from '../dom/fragment';
import { pathTo } from '../dom/nodes';
import { weakly, type Reference } from '../dom/weak';

/** For each content, what opens it without a click. Returns whether it has just opened. */
export const openers = new WeakMap<Node, () => boolean>();

let found: HTMLElement | undefined;

/** Closed content stays findable where the browser can. */
export function setHidden(content: HTMLElement, isHidden: boolean): void {
  // If we remove the attribute during `beforematch`, Chromium leaves the outer ancestors closed.
  if (content === found) return;
  const whenHidden = 'onbeforematch' in content ? 'until-found' : '';
  writeAttributes(content, { hidden: isHidden ? whenHidden : null });
}

/** Opens what in `within` hides the element that the URL fragment names, then scrolls to it as the browser could not. */
export function openForFragment(within: Node): void {
  const target = within.isConnected && fragmentTarget(within.getRootNode() as Document);
  if (!target) return;
  const opened = pathTo(target).filter((ancestor) => contains(within, ancestor) && openers.get(ancestor)?.());
  if (opened.length) target.scrollIntoView?.();
}

function onBeforeMatch(event: Event): void {
  const content = event.target as HTMLElement;
  const open = openers.get(content);
  if (!open) return;
  found = content;
  const hasOpened = open();
  found = undefined;
  // The browser shows the content after this event, even if a listener cancelled expanding.
  if (!hasOpened) setTimeout(() => setHidden(content, true));
}

const scopes = new WeakSet<Node>();

/** Listens in the node's own document or shadow root, which `beforematch` does not leave. */
export function listenForReveals(node: Node): void {
  const scope = node.isConnected ? node.getRootNode() : node.ownerDocument!;
  if (scopes.has(scope)) return;
  scopes.add(scope);
  scope.addEventListener('beforematch', onBeforeMatch, true);
  const reference = weakly(scope);
  windowOf(scope).addEventListener('hashchange', onHashChange.bind(null, reference));
}

function onHashChange(reference: Reference<Node>): void {
  const scope = reference.deref();
  if (scope) openForFragment(scope);
}

/** Focus inside content that is closing goes to the control that opens it again. */
export function rescueFocus(content: Element, control: HTMLElement | undefined): void {
  if (focusedIn(content)) focus(control);
}
