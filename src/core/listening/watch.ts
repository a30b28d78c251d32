import { findAll, windowOf } from '../../dom/built-ins';
import { checkSelector } from '../../dom/errors';
import { matchesIn, pathTo } from '../../dom/nodes';
import { pin } from '../../dom/styles';
import { expanderFor } from '../element/copies';
import { hasNewContent } from '../element/damage';

/** Sets up every match, now and as it arrives. Mutation observers run before the next paint. Returns what stops it. */
export function watchMatches(
  document: Document,
  selector: string,
  setUpAll: (elements: HTMLElement[]) => void,
): () => void {
  checkSelector('selector', selector);
  // An outer expander moves elements about; that must not set up again one that the page has destroyed.
  const seen = new WeakSet<Node>();
  // Matches that the parser may still be filling, each with the animation that keeps it from being painted.
  const waiting = new Map<HTMLElement, Animation | undefined>();

  const take = (candidates: Iterable<HTMLElement>, newest: Node | null): void => {
    const ready: HTMLElement[] = [];
    for (const element of new Set([...waiting.keys(), ...candidates])) {
      if (isParsed(element, newest)) {
        waiting.get(element)?.cancel();
        waiting.delete(element);
        if (!element.isConnected) continue;
        seen.add(element);
        ready.push(element);
      } else if (!waiting.has(element)) {
        waiting.set(element, pin(element, { opacity: 0 }));
      }
    }
    if (ready.length) setUpAll(ready);
  };

  const observer = new (windowOf(document).MutationObserver)((records) => {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    // The parser reports every node, and one search of the outermost finds them all.
    const arrived = [...added]
      .flatMap((node) => (added.has(node.parentNode!) ? [] : matchesIn(node, selector)))
      .filter((element) => !seen.has(element));
    // The page may have replaced or morphed the content of a match.
    const changed = [...new Set(records.map(({ target }) => target))]
      .flatMap((target) => pathTo(target))
      .filter((node): node is HTMLElement => seen.has(node));
    take([...[...new Set(changed)].filter(needsSettingUpAgain), ...arrived], [...added].pop() ?? null);
  });
  const takeWaiting = (): void => take([], null);

  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener('readystatechange', takeWaiting);
  take(findAll(document, selector), document.currentScript);

  return () => {
    observer.disconnect();
    document.removeEventListener('readystatechange', takeWaiting);
    for (const animation of waiting.values()) animation?.cancel();
  };
}

function needsSettingUpAgain(element: HTMLElement): boolean {
  const expander = expanderFor(element);
  return !!expander && (!!expander.isCopy || hasNewContent(expander));
}

/** The parser has left an element once it has put a node after it. */
function isParsed(element: Element, newest: Node | null): boolean {
  return (
    element.ownerDocument.readyState !== 'loading' ||
    !!element.nextSibling ||
    (!!newest && element.compareDocumentPosition(newest) === element.DOCUMENT_POSITION_FOLLOWING)
  );
}
