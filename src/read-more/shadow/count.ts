// `{{count}}` in the label of the closed element.
import { hasWord } from '../../text/scripts';
import { labelOf } from './attributes';
import type { View } from './view';

const COUNT = '{{count}}';

/** A slotted label wins over the attribute, and is never changed. */
export const hasCount = ({ host, labels }: View): boolean =>
  !!host.getAttribute('more')?.includes(COUNT) && !labels.more.assignedNodes().length;

/** "+0" would be nonsense, so when nothing is counted the label loses the word that has the count in it. */
export function moreLabelOf({ host, measurement: { count } }: View): string {
  const label = labelOf(host, 'more');
  if (!label.includes(COUNT)) return label;
  if (count) return label.replaceAll(COUNT, String(count));
  const otherWords = label.split(/\s+/).filter((word) => !word.includes(COUNT));
  return hasWord(otherWords.join('')) ? otherWords.join(' ') : 'read more';
}
