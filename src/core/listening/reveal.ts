// Opening for a URL fragment, and for the browser's search.
import { contains, windowOf } from '../../dom/built-ins';
import { fragmentTarget } from '../../dom/fragment';
import { pathTo } from '../../dom/nodes';
import { expanderFor, rootOf } from '../element/copies';
import { isExpanded, type Expander } from '../element/expander';
import { allExpanders } from '../element/registry';
import { partsOf, readMark } from '../marks/marks';
import { whileFound } from '../markup/hiding';
import { command, expandForSearch } from '../toggling/command';

/** Opens those of the set that hide what the fragment names, then scrolls to it as the browser could not. */
export function revealFragment(set: Expander[]): void {
  const documents = [...new Set(set.map(({ root }) => root.ownerDocument))].filter(({ location }) => location?.hash);
  if (!documents.length) return;
  const withFragment = set.filter(({ root }) => root.isConnected && documents.includes(root.ownerDocument));
  for (const scope of new Set(withFragment.map(({ root }) => root.getRootNode() as Document | ShadowRoot))) {
    const target = fragmentTarget(scope);
    if (!target) continue;
    const ancestors = new Set(pathTo(target));
    const hiding = withFragment.filter(
      (one) => ancestors.has(one.root) && !isExpanded(one) && partsOf(one).some((part) => contains(part, target)),
    );
    command(hiding, 'expand', 'at-once');
    if (hiding.length) target.scrollIntoView?.();
  }
}

function onHashChange(event: Event): void {
  revealFragment(allExpanders().filter(({ root }) => windowOf(root) === event.currentTarget));
}

function onBeforeMatch(event: Event): void {
  const found = event.target as HTMLElement;
  const key = readMark(found)?.key;
  const expander = key && expanderFor(rootOf(found, key), key);
  if (expander && !isExpanded(expander)) whileFound(found, () => expandForSearch(expander));
}

export function revealIn(document: Document): void {
  document.defaultView?.addEventListener('hashchange', onHashChange);
  listenForSearch(document);
}

/** The event does not leave a shadow root, and an element may be put into one later. */
export function listenForSearch(node: Node): void {
  node.addEventListener('beforematch', onBeforeMatch, true);
}
