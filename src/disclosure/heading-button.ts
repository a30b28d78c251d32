import { childNodesOf, isElement, isText, moveSiblings } from '../dom/nodes';
import { splitText, unwrap } from '../dom/seams';
import type { Undo } from './undo';

// Older accordions put a link to nowhere in each heading. That one is part of the button.
const INTERACTIVE = 'a[href]:not([href="#"]),button,input,select,textarea';

const isInteractive = (node: Node): boolean =>
  isElement(node) && (node.matches(INTERACTIVE) || !!node.querySelector(INTERACTIVE));

/** Puts the heading's nodes into a button, as far as its first link or control, which cannot work inside one. */
export function createButton(heading: HTMLElement, undos: Undo[]): HTMLElement {
  const end = childNodesOf(heading).find(isInteractive) ?? null;
  const button = heading.insertBefore(heading.ownerDocument.createElement('button'), heading.firstChild);
  moveSiblings(button.nextSibling, end, button);
  undos.push(() => unwrap(button));
  if (!end) return button;

  // At the end of a button, the space before the link would not show.
  const { lastChild } = button;
  if (isText(lastChild) && /\s$/.test(lastChild.data)) {
    splitText(lastChild, lastChild.data.trimEnd().length);
    button.after(button.lastChild!);
  }
  button.setAttribute('data-expander-button', 'inline');
  if (!button.textContent.trim()) button.setAttribute('aria-label', heading.textContent.trim());
  return button;
}
