import { writeAttribute, writeAttributes } from '../../dom/attributes';
import { findAll, matches } from '../../dom/built-ins';
import { isBlank, isText } from '../../dom/nodes';
import type { Items } from '../locate/cut';
import type { Owner } from '../marks/marks';
import { borrowToHide, hide, hideText, isHidden, setShown } from './hiding';
import { addHolder } from './holder';
import { hasLink, type Links } from './links';
import type { Applied } from './markup';

/** On a list item that we have given an `aria-setsize`: the key. */
const COUNTED = 'data-expander-counted';

/** Hides the items, and puts the links into one more child, which stands as they do. */
export function hideItems(owner: Owner, items: Items, links: Links, kind: 'hidden' | 'given'): Applied {
  const { shown, hidden } = items;
  const [first] = hidden;
  // The separator after the last item that is shown stays, if a link is to follow it.
  hideSeparatorsAfter(owner, hasLink(links) ? first : (shown[shown.length - 1] ?? first), items);
  addHolder(owner, hidden[hidden.length - 1].parentNode!, first, items, links);
  for (const item of hidden) hide(borrowToHide(item, kind, owner.key));
  for (const item of matches(first, 'li,[role=listitem]') ? [...shown, ...hidden] : []) {
    if (!item.hasAttribute('aria-setsize')) item.setAttribute(COUNTED, owner.key);
  }
  countItems(owner);
  return { details: kind === 'given' ? hidden : [] };
}

function hideSeparatorsAfter(owner: Owner, item: HTMLElement, { separators, showsBlanks }: Items): void {
  for (let node: Node | null = item.nextSibling; node; node = node.nextSibling) {
    if (isText(node) && (showsBlanks || !isBlank(node))) node = hideText(owner, node);
    else if (separators.has(node)) hide(borrowToHide(node as HTMLElement, 'hidden', owner.key));
  }
}

export function renderHolder(owner: Owner, holder: HTMLElement, isShown: boolean): void {
  countItems(owner);
  setShown(holder, isShown);
}

const countedIn = ({ root, key }: Owner): HTMLElement[] =>
  findAll(root, `[${COUNTED}]`).filter((item) => item.getAttribute(COUNTED) === key);

/** No valid role takes an `li` out of its list, so the real items say how many they are. */
function countItems(owner: Owner): void {
  const items = countedIn(owner);
  const size = String(items.filter((item) => !isHidden(item)).length);
  for (const item of items) writeAttribute(item, 'aria-setsize', size);
}

export function giveBackItems(owner: Owner): void {
  for (const item of countedIn(owner)) writeAttributes(item, { 'aria-setsize': null, [COUNTED]: null });
}
