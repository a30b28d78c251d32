// Opening what hides the target of a URL fragment, a match of the browser's search, or a field that is not valid.
import { findAll, windowOf } from './built-ins';
import { isElement, pathTo, scopeOf } from './nodes';
import { perDocument } from './per-document';

/** Opens the element, if it is one of ours and is closed. Returns whether it did. */
export type Opener = (element: HTMLElement, isForSearch?: boolean) => boolean | undefined;

const scopes = new WeakSet<Node>();
let found: EventTarget | null = null;

/** The browser is about to show it. If we remove `hidden` now, Chromium leaves the outer ancestors closed. */
export const isBeingFound = (element: Element): boolean => element === found;

/** For each scope of a document, what reveals the fragment's target in it. */
const revealersIn = perDocument((document) => {
  const revealers: (() => void)[] = [];
  const revealAll = (): void => revealers.forEach((reveal) => reveal());
  windowOf(document).addEventListener('hashchange', revealAll);
  listenForRepeatedFragments(document, revealAll);
  return revealers;
});

/** The browser sends no `hashchange` for a link to the fragment that the address has already. */
export function listenForRepeatedFragments(document: Document, reveal: () => void): void {
  const { location } = windowOf(document);
  const onClick = (event: MouseEvent): void => {
    if (!location.hash || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const isLinkHere = (node: Node): boolean => isElement(node) && (node as HTMLAnchorElement).href === location.href;
    // Any later listener may still cancel the click.
    if ((event.composedPath() as Node[]).some(isLinkHere)) setTimeout(() => event.defaultPrevented || reveal());
  };
  document.addEventListener('click', onClick, true);
}

/** Listens in the node's own document or shadow root, which `beforematch` and `invalid` do not leave. */
export function listenForReveals(node: Node, open: Opener): void {
  const scope = scopeOf(node);
  if (scopes.has(scope)) return;
  scopes.add(scope);
  scope.addEventListener('beforematch', onBeforeMatch.bind(null, open), true);
  scope.addEventListener('invalid', onInvalid.bind(null, open), true);
  revealersIn(scope).push(revealFragmentIfAlive.bind(null, open, new WeakRef(scope)));
}

/** The browser sends the event just before it looks for a field that it can focus. */
function onInvalid(open: Opener, { target }: Event): void {
  openAround(target as HTMLElement, open);
}

/** Returns whether anything was opened. */
const openAround = (target: HTMLElement, open: Opener): boolean =>
  pathTo(target).filter((ancestor) => open(ancestor)).length > 0;

function onBeforeMatch(open: Opener, { target }: Event): void {
  found = target;
  open(target as HTMLElement, true);
  found = null;
}

function revealFragmentIfAlive(open: Opener, scope: WeakRef<Node>): void {
  revealFragment(scope.deref(), open);
}

/** Opens what hides the element that the fragment names, then scrolls to it as the browser could not. */
export function revealFragment(scope: Node | undefined, open: Opener): void {
  const target = scope?.isConnected && fragmentTarget(scope as Document);
  if (target && openAround(target, open)) target.scrollIntoView?.();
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
