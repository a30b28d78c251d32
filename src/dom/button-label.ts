import { findAll, matches } from './built-ins';
import { attempt } from './errors';
import { childNodesOf, isText, pathTo } from './nodes';

export const REPLACE_TEXT = 'data-replace-text';
/** Elements whose text is code, or is serialised unescaped. */
export const RAW_TEXT = 'script,style,xmp,iframe,noembed,noframes,noscript,plaintext';

/** How each swapped label was spread over its text nodes, so that swapping back is exact. */
const spellings = new WeakMap<Element, { text: string; parts: Map<Text, string> }>();

const ownText = (element: Element): Text[] =>
  childNodesOf(element).filter((node): node is Text => isText(node) && !!node.data.trim());

/** Exchanges the button's text with its `data-replace-text`. Icons, code and what matches `notLabel` stay. */
export function swapLabel(button: HTMLElement, ...notLabel: string[]): void {
  const text = button.getAttribute(REPLACE_TEXT);
  const earlier = spellings.get(button);
  if (text === null || (!text && earlier?.text !== text)) return;

  const label = findLabel(button, [...notLabel, 'svg,style,script'].join());
  // A visitor may have written the button.
  if (matches(label, RAW_TEXT)) return;
  const nodes = ownText(label);
  const present = nodes.map(({ data }) => data.trim()).join(' ');
  button.setAttribute(REPLACE_TEXT, present);
  if (!nodes.length) nodes.push(label.appendChild(label.ownerDocument.createTextNode('')));
  spellings.set(button, { text: present, parts: new Map(nodes.map((node) => [node, node.data])) });

  if (earlier?.text === text && [...earlier.parts.keys()].every((node) => node.parentNode === label)) {
    for (const [node, data] of earlier.parts) node.data = data;
    return;
  }
  const [first, ...others] = nodes;
  first.data = first.data.replace(first.data.trim(), () => text);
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
    const canBeLabel = ownText(element).length && !path.some((ancestor) => matches(ancestor, notLabel));
    if (canBeLabel && path.length > depth) [label, depth] = [element, path.length];
  }
  return label;
}
