import { findAll, matches } from './built-ins';
import { attempt } from './errors';
import { childNodesOf, isText, pathTo } from './nodes';

const REPLACE_TEXT = 'data-replace-text';

/** How each swapped label was spread over its text nodes, so that swapping back is exact. */
const spellings = new WeakMap<Element, { text: string; nodes: Map<Text, string> }>();

const ownText = (element: Element): Text[] =>
  childNodesOf(element).filter((node): node is Text => isText(node) && !!node.data.trim());

/** Exchanges the button's text with its `data-replace-text`. Icons, and elements that match `notLabel`, stay. */
export function swapLabel(button: HTMLElement, notLabel = 'svg,style,script'): void {
  const text = button.getAttribute(REPLACE_TEXT);
  const earlier = spellings.get(button);
  if (!text && earlier?.text !== text) return;

  const label = findLabel(button, notLabel);
  // Their text is code, or is serialised unescaped, and a visitor may have written the button.
  if (matches(label, 'script,style,xmp,iframe,noembed,noframes,noscript,plaintext')) return;
  const nodes = ownText(label);
  const present = nodes.map(({ data }) => data.trim()).join(' ');
  button.setAttribute(REPLACE_TEXT, present);
  spellings.delete(button);

  if (
    earlier?.text === text &&
    earlier.nodes.has(nodes[0]) &&
    [...earlier.nodes.keys()].every((node) => node.parentNode)
  ) {
    for (const [node, data] of earlier.nodes) node.data = data;
    return;
  }
  if (!nodes.length) nodes.push(label.appendChild(label.ownerDocument.createTextNode('')));
  spellings.set(button, { text: present, nodes: new Map(nodes.map((node) => [node, node.data])) });
  const [first, ...others] = nodes;
  first.data = first.data.replace(first.data.trim(), () => text!);
  for (const node of others) node.data = '';
}

/** The deepest element that has text. */
function findLabel(button: HTMLElement, notLabel: string): Element {
  const selector = button.getAttribute('data-replace-selector');
  const scope = (selector && attempt(() => button.querySelector(selector))) || button;
  let label = scope;
  let depth = 0;
  for (const element of findAll(scope, '*')) {
    const path = pathTo(element, scope);
    const canBeLabel = ownText(element).length && !path.some((ancestor) => ancestor.matches(notLabel));
    if (canBeLabel && path.length > depth) [label, depth] = [element, path.length];
  }
  return label;
}
