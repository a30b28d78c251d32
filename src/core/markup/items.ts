import { writeAttribute, writeAttributes } from '../../dom/attributes';
import { findAll } from '../../dom/built-ins';
import { overrideStyle } from '../../dom/styles';
import type { Items } from '../locate/cut';
import { createMarked, type Owner } from '../marks/marks';
import { borrowToHide, hide, isHidden, setShown } from './hiding';
import type { Links } from './links';
import type { Applied } from './markup';
import { placeLink } from './placing';

/** On a list item that we have given an `aria-setsize`: the key. */
const COUNTED = 'data-expander-counted';

/** Hides the items, and puts the links into one more child, of a kind that is valid there. */
export function hideItems(
  owner: Owner,
  { shown, hidden }: Items,
  { more, less }: Links,
  kind: 'hidden' | 'given',
): Applied {
  const [first] = hidden;
  const { localName } = first;
  const holder = createMarked(owner, localName === 'li' || localName === 'tr' ? localName : 'div', 'holder');
  let cell = holder;
  if (localName === 'tr') {
    const span = [...(first as HTMLTableRowElement).cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
    cell = holder.appendChild(createMarked(owner, 'td', 'holder'));
    cell.setAttribute('colspan', String(span));
  }
  placeLink(more, cell);
  placeLink(less, cell);
  first.parentNode!.appendChild(holder);
  for (const item of hidden) hide(borrowToHide(item, kind, owner.key));
  for (const item of localName === 'li' ? [...shown, ...hidden] : []) {
    if (!item.hasAttribute('aria-setsize')) item.setAttribute(COUNTED, owner.key);
  }
  renderHolder(owner, holder, true);
  return { details: kind === 'given' ? hidden : [] };
}

export function renderHolder(owner: Owner, holder: HTMLElement, isShown: boolean): void {
  countItems(owner);
  setShown(holder, isShown);
  // As a block, a list item has no marker and takes no number.
  if (isShown && holder.localName === 'li') overrideStyle(holder, { display: 'block' });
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
