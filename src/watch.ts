import { checkOptions } from './options/check';
import { expanders } from './registry';
import { setUp } from './set-up';
import { checkSelector } from './shared/errors';
import { isElement } from './shared/nodes';

/** Sets up every match, now and as it arrives. Mutation observers run before the next paint. Returns what stops it. */
export function watch($: JQueryStatic, selector: string, options: unknown): () => void {
  checkSelector('selector', selector);
  const given = checkOptions($, options);
  // An outer expander moves elements about; that must not set up again one that the page has destroyed.
  const seen = new WeakSet<Element>();
  // Matches that the parser may still be filling, each with the animation that keeps it from being painted.
  const waiting = new Map<Element, Animation>();

  const take = (candidates: Set<Element>, newest: Node | null): void => {
    const ready: Element[] = [];
    for (const element of new Set([...waiting.keys(), ...candidates])) {
      if (isParsed(element, newest)) {
        waiting.get(element)?.cancel();
        waiting.delete(element);
        if (!element.isConnected) continue;
        seen.add(element);
        ready.push(element);
      } else if (!waiting.has(element)) {
        waiting.set(element, element.animate({ opacity: [0, 0] }, { fill: 'both' }));
      }
    }
    if (ready.length) setUp($, ready, given);
  };

  const observer = new MutationObserver((records) => {
    const candidates = new Set<Element>();
    const added = new Set<Node>();
    let newest: Node | null = null;
    for (const { target, addedNodes } of records) {
      // The page may have replaced the content of a match.
      if (expanders.has(target) && seen.has(target as Element)) candidates.add(target as Element);
      for (newest of addedNodes) added.add(newest);
    }
    for (const node of added) {
      // The parser reports every node, and one search of the outermost finds them all.
      if (!isElement(node) || added.has(node.parentNode!)) continue;
      for (const element of [node, ...node.querySelectorAll(selector)]) {
        if (!seen.has(element) && element.matches(selector)) candidates.add(element);
      }
    }
    take(candidates, newest);
  });
  const takeWaiting = (): void => take(new Set(), null);

  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener('readystatechange', takeWaiting);
  take(new Set(document.querySelectorAll(selector)), document.currentScript);

  return () => {
    observer.disconnect();
    document.removeEventListener('readystatechange', takeWaiting);
    for (const animation of waiting.values()) animation.cancel();
  };
}

/** The parser has left an element once it has put a node after it. */
function isParsed(element: Element, newest: Node | null): boolean {
  return (
    document.readyState !== 'loading' ||
    !!element.nextSibling ||
    (!!newest && element.compareDocumentPosition(newest) === Node.DOCUMENT_POSITION_FOLLOWING)
  );
}
