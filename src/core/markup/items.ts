import { writeAttribute, writeAttributes } from '../../dom/attributes';
import { findAll } from '../../dom/built-ins';
import { isBlank, isElement, isText } from '../../dom/nodes';
import { overrideStyle } from '../../dom/styles';
import type { Items } from '../locate/cut';
import { createMarked, type Owner } from '../marks/marks';
import { borrowToHide, hide, hideText, isHidden, keepStyle, setShown } from './hiding';
import { type Links, spansOf } from './links';
import type { Applied } from './markup';
import { placeLink } from './placing';

/** On a list item that we have given an `aria-setsize`: the key. */
const COUNTED = 'data-expander-counted';

/** Hides the items, and puts the links into one more child, which stands as they do. */
export function hideItems(owner: Owner, items: Items, links: Links, kind: 'hidden' | 'given'): Applied {
  const { shown, hidden } = items;
  const [first] = hidden;
  const hasLink = links.label !== undefined;
  // The separator after the last item that is shown stays, if a link is to follow it.
  hideSeparatorsAfter(owner, hasLink ? first : (shown[shown.length - 1] ?? first), items.showsBlanks);
  const holder = first.parentNode!.appendChild(createHolder(owner, items, hasLink));
  const cell = holder.firstChild ?? holder;
  for (const span of spansOf(links)) placeLink(span, cell);
  for (const item of hidden) hide(borrowToHide(item, kind, owner.key));
  for (const item of first.localName === 'li' ? [...shown, ...hidden] : []) {
    if (!item.hasAttribute('aria-setsize')) item.setAttribute(COUNTED, owner.key);
  }
  countItems(owner);
  return { details: kind === 'given' ? hidden : [] };
}

function hideSeparatorsAfter(owner: Owner, item: HTMLElement, hidesBlanks: boolean): void {
  for (let node: Node | null = item.nextSibling; node; node = node.nextSibling) {
    if (isText(node) && (hidesBlanks || !isBlank(node))) node = hideText(owner, node);
    else if (isElement(node) && node.localName === 'br') hide(borrowToHide(node, 'hidden', owner.key));
  }
}

/** Of a kind that is valid beside the items. */
function createHolder(owner: Owner, { hidden: [first], standing }: Items, hasLink: boolean): HTMLElement {
  const { localName } = first;
  const plainTag = standing === 'inline' ? 'span' : 'div';
  const holder = createMarked(owner, localName === 'li' || localName === 'tr' ? localName : plainTag, 'holder');
  if (localName === 'tr') {
    const span = [...(first as HTMLTableRowElement).cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
    holder.appendChild(createMarked(owner, 'td', 'holder')).setAttribute('colspan', String(span));
  }
  // A prefix alone is not worth a place in a row. A list item that is displayed otherwise has no marker or number.
  if (standing === 'rows' && !hasLink) overrideStyle(holder, { display: 'none' });
  else if (localName === 'li') overrideStyle(holder, { display: standing === 'inline' ? 'inline-block' : 'block' });
  keepStyle(holder);
  return holder;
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
