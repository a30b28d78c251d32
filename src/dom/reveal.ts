// Opening what hides the target of a URL fragment, or a match of the browser's search.
import { findAll, windowOf } from './built-ins';
import { pathTo, scopeOf } from './nodes';

/** Opens the element, if it is one of ours and is closed. Returns whether it did. */
export type Opener = (element: HTMLElement, isForSearch?: boolean) => boolean | undefined;

const scopes = new WeakSet<Node>();
let found: EventTarget | null = null;

/** The browser is about to show it. If we remove `hidden` now, Chromium leaves the outer ancestors closed. */
export const isBeingFound = (element: Element): boolean => element === found;

/** Listens in the node's own document or shadow root, which `beforematch` does not leave. */
export function listenForReveals(node: Node, open: Opener): void {
  const scope = scopeOf(node);
  if (scopes.has(scope)) return;
  scopes.add(scope);
  scope.addEventListener('beforematch', onBeforeMatch.bind(null, open), true);
  windowOf(scope).addEventListener('hashchange', onHashChange.bind(null, open, new WeakRef(scope)));
}

function onBeforeMatch(open: Opener, { target }: Event): void {
  found = target;
  open(target as HTMLElement, true);
  found = null;
}

function onHashChange(open: Opener, scope: WeakRef<Node>): void {
  revealFragment(scope.deref(), open);
}

/** Opens what hides the element that the fragment names, then scrolls to it as the browser could not. */
export function revealFragment(scope: Node | undefined, open: Opener): void {
  const target = scope?.isConnected && fragmentTarget(scope as Document);
  if (!target) return;
  const opened = pathTo(target).filter((ancestor) => open(ancestor));
  if (opened.length) target.scrollIntoView?.();
}

/** As in a browser, the fragment is tried as written, then decoded. */
function fragmentTarget(scope: Document | ShadowRoot): HTMLElement | undefined {
  const written = windowOf(scope).location.hash.slice(1);
  const find = (name: string): HTMLElement | undefined =>
    scope.getElementById(name) ?? findAll(scope, 'a[name]').find((anchor) => anchor.getAttribute('name') === name);
  try {
    return written ? (find(written) ?? find(decodeURIComponent(written))) : undefined;
  } catch {
    // A stray percent sign cannot be decoded.
  }
}
