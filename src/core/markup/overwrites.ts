// A page that writes into a text node that we have split leaves a stale remainder. So does a translator, after which
// the remainder has to stay. We cannot tell them apart, and only warn.
import { windowOf } from '../../dom/built-ins';
import { withoutSpace } from '../../dom/nodes';

/** Each first half, with its text and its second half. */
const heads = new WeakMap<Node, [text: string, tail: Text]>();
const warned = new WeakSet<Node>();
let observer: MutationObserver | undefined;

export function watchForOverwrite(head: Text, tail: Text): void {
  if (!head.isConnected) return;
  heads.set(head, [head.data, tail]);
  observer ??= new (windowOf(head).MutationObserver)((records) =>
    records.forEach(({ target }) => warnIfOverwritten(target as Text)),
  );
  observer.observe(head, { characterData: true });
}

export function warnIfOverwritten(head: Text): void {
  const [text, tail] = heads.get(head) ?? [];
  if (!tail?.parentNode || !head.parentNode || head.data === text || warned.has(head)) return;
  // We tidy white space, and a highlighter only splits the text further.
  const [before, now, around] = [text!, head.data, head.parentNode.textContent!].map(withoutSpace);
  if (before.startsWith(now) && around.includes(before)) return;
  warned.add(head);
  console.warn('expander: cut text was overwritten; call suspend first, then refresh', head);
}
