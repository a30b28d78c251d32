// A page that writes into a text node that we have split leaves a stale remainder. So does a translator, after which
// the remainder has to stay. We cannot tell them apart, and only warn.
import { windowOf } from '../../dom/built-ins';
import { withoutSpace } from '../../dom/nodes';
import { perDocument } from '../../dom/per-document';

/** Each first half, with its text and its second half. */
const heads = new WeakMap<Node, { text: string; tail: Text }>();
const warned = new WeakSet<Node>();

const observerFor = perDocument(
  (document) =>
    new (windowOf(document).MutationObserver)((records) => {
      for (const { target } of records) warnIfOverwritten(target as Text);
    }),
);

export function watchForOverwrite(head: Text, tail: Text): void {
  if (!head.isConnected) return;
  heads.set(head, { text: head.data, tail });
  observerFor(head).observe(head, { characterData: true });
}

export function warnIfOverwritten(head: Text): void {
  const split = heads.get(head);
  if (!split?.tail.parentNode || !head.parentNode || head.data === split.text || warned.has(head)) return;
  // We tidy white space, and a highlighter only splits the text further.
  const [before, now, around] = [split.text, head.data, head.parentNode.textContent!].map(withoutSpace);
  if (before.startsWith(now) && around.includes(before)) return;
  warned.add(head);
  console.warn(
    'expander: cut text was overwritten; call suspend before you write into it, and refresh afterwards',
    head,
  );
}
