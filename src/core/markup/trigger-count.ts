// `{{count}}` in the text of the page's own button.
import { matches } from '../../dom/built-ins';
import { RAW_TEXT, REPLACE_TEXT } from '../../dom/button-label';
import { textNodesIn } from '../../dom/nodes';
import { COUNT, withCount } from '../../text/count';

/** On the button: each text that we have filled in, with the text that the author wrote. A copy is restored from it too. */
const FILLED = 'data-expander-filled';

export const showsCount = (button: HTMLElement): boolean =>
  button.hasAttribute(FILLED) || `${button.textContent} ${button.getAttribute(REPLACE_TEXT)}`.includes(COUNT);

/** A visitor may have written the button and its note, so text that is code is never written to. */
function labelNodesOf(button: HTMLElement): Text[] {
  const isCode = (element: HTMLElement): boolean => matches(element, RAW_TEXT);
  return isCode(button) ? [] : textNodesIn(button, isCode);
}

export function fillInCount(button: HTMLElement, count: number): void {
  const nodes = labelNodesOf(button).filter(({ data }) => data.includes(COUNT));
  if (!nodes.length) return;
  button.setAttribute(FILLED, JSON.stringify(nodes.map(({ data }) => [withCount(data, count), data])));
  for (const node of nodes) node.data = withCount(node.data, count);
}

/** Text that the page has changed since stays as it is. */
export function takeOutCount(button: HTMLElement): void {
  const note = button.getAttribute(FILLED);
  if (note === null) return;
  button.removeAttribute(FILLED);
  try {
    for (const [filled, written] of JSON.parse(note) as string[][]) {
      const node = labelNodesOf(button).find(({ data }) => data === filled);
      // The author's text differs only by the count, and nothing else may come in by a forged note.
      if (node && withCount(written, 0).replace(/\d/g, '') === filled.replace(/\d/g, '')) node.data = written;
    }
  } catch {
    // It is not ours.
  }
}
