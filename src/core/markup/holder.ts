// The child that we add to a list for the links. It is of a kind that is valid beside the items.
import { writeAttribute } from '../../dom/attributes';
import { overrideStyle } from '../../dom/styles';
import type { Standing } from '../locate/cut';
import { createMarked, type Owner } from '../marks/marks';
import { hide, keepStyle } from './hiding';
import { hasLink, type Links, spansOf } from './links';
import { placeLink } from './placing';

/** Appends a holder for the links to `parent`, which has children such as `item`. */
export function addHolder(owner: Owner, parent: Node, item: HTMLElement, beside: Standing, links: Links): void {
  const holder = parent.appendChild(createHolder(owner, item, beside, hasLink(links)));
  const cell = holder.lastChild ?? holder;
  for (const span of spansOf(links)) placeLink(span, cell);
}

/** The links go into its last child, if it has any. */
function createHolder(
  owner: Owner,
  item: HTMLElement,
  { standing, holderStyle }: Standing,
  holdsLink: boolean,
): HTMLElement {
  const tag = tagBeside(item) ?? (standing === 'inline' ? 'span' : 'div');
  const holder = createMarked(owner, tag, 'holder');
  const addChild = (childTag: string): HTMLElement => holder.appendChild(createMarked(owner, childTag, 'holder'));
  const role = item.getAttribute('role');
  if (role === 'listitem' || role === 'row') writeAttribute(holder, 'role', role);

  if (tag === 'tr') {
    const span = [...(item as HTMLTableRowElement).cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
    addChild('td').setAttribute('colspan', String(span));
  } else if (role === 'row') {
    addChild('span').setAttribute('role', 'cell');
  } else if (tag === 'dd') {
    unindent(holder);
  } else if (owner.root.localName === 'dl') {
    // A group needs a term.
    hide(addChild('dt'));
    unindent(addChild('dd'));
  }

  // A prefix alone is not worth a place in a row. A list item that is displayed otherwise has no marker or number.
  if (standing === 'rows' && !holdsLink) overrideStyle(holder, { display: 'none' });
  else if (tag === 'li') overrideStyle(holder, { display: standing === 'inline' ? 'inline-block' : 'block' });
  if (holderStyle && holdsLink) overrideStyle(holder, holderStyle);
  keepStyle(holder);
  return holder;
}

function tagBeside({ localName }: HTMLElement): string | undefined {
  if (localName === 'dt') return 'dd';
  return /^(li|tr|dd)$/.test(localName) ? localName : undefined;
}

const unindent = (description: HTMLElement): void => overrideStyle(description, { 'margin-inline': '0' });
