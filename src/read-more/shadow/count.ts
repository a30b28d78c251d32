// The label of the closed element, which may depend on the number of hidden items.
import { COUNT, withCount } from '../../text/count';
import { hasWord } from '../../text/scripts';
import { labelOf, PLURAL_FORMS, pluralLabelOf } from './attributes';
import { pluralFormOf } from './plurals';
import type { View } from './view';

/** A slotted label wins over the attributes, and is never changed. */
export function hasCount({ host, labels }: View): boolean {
  const mayCount = host.getAttribute('more')?.includes(COUNT) || PLURAL_FORMS.some((form) => pluralLabelOf(host, form));
  return mayCount && !labels.more.assignedNodes().length;
}

export function moreLabelOf({ host, measurement: { count = 0 } }: View): string {
  const plural = pluralLabelOf(host, count ? pluralFormOf(host, count) : 'zero');
  const label = plural || labelOf(host, 'more');
  return count || plural ? withCount(label, count) : withoutCount(label);
}

// Round and square brackets, also in their Chinese and Japanese forms.
const [OPENING, CLOSING] = ['(\\[\uff08\uff3b\u3010\u3014', ')\\]\uff09\uff3d\u3011\u3015'];
const BRACKETED = new RegExp(`[${OPENING}][^${OPENING}${CLOSING}]*[${CLOSING}]`, 'g');

/** "+0" would be nonsense, so the label loses the brackets that have the count in them, or else the word that has it. */
function withoutCount(label: string): string {
  if (!label.includes(COUNT)) return label;
  const words = label
    .replace(BRACKETED, (part) => (part.includes(COUNT) ? '' : part))
    .split(/\s+/)
    .filter((word) => word && !word.includes(COUNT));
  return hasWord(words.join('')) ? words.join(' ') : 'read more';
}
