// The two steps of reading one element. They change nothing, and `measure.ts` stores what they return.
import { layoutPathOf } from '../../dom/nodes';
import { hasCount } from '../shadow/count';
import { alignmentAtEnd } from '../reading/alignment';
import { hiddenAmong, type Item, readItems } from '../reading/items';
import { isLabelWide } from '../reading/labels';
import { readCut, type Reading } from '../reading/read-cut';
import { readEnding } from '../reading/read-ending';
import type { Ruler } from '../reading/ruler';
import { surroundingsOf } from '../reading/surroundings';
import { looksOpen } from '../shadow/render';
import { buttonSizeOf, contentSizesOf } from './sizes';
import type { Measurement } from '../shadow/measurement';
import { cssHeightOf, type View } from '../shadow/view';

export interface ContentReading extends Reading {
  /** They are read only for a label that counts them. */
  items?: Item[];
  known: Pick<Measurement, 'leeway' | 'sizes'>;
}

export function readContent(view: View, ruler: Ruler): ContentReading {
  const { limits, cut } = readCut(view, ruler);
  const { lines, height, lineHeight } = limits;
  const leeway = cut ? undefined : Math.max(cssHeightOf(view.content), Math.min(lines * lineHeight, height));
  return {
    limits,
    cut,
    items: cut && hasCount(view) && !looksOpen(view) ? readItems(view.content) : undefined,
    known: { leeway, sizes: contentSizesOf(view) },
  };
}

/** While the page loads, an element is complete once a node follows it. */
const isBeingParsed = (host: Element): boolean =>
  document.readyState === 'loading' && layoutPathOf(host).every(({ nextSibling }) => !nextSibling);

/** This step needs the labels to be laid out. `earlier` is its result for another count in the label. */
export function resultOf(
  view: View,
  { cut, limits, known, items }: ContentReading,
  earlier?: Measurement,
): Measurement {
  const ending = cut && !looksOpen(view) ? readEnding(view, cut, limits, earlier?.ending?.buttonWidth) : undefined;
  const hiddenItems = items && ending && hiddenAmong(items, ending);
  const before = view.measurement;
  const { wrapsAnywhere, isInLine } = surroundingsOf(view.host);
  return {
    isCut: !!cut,
    ending,
    hiddenItems,
    count: hiddenItems?.length ?? before.count,
    leeway: known.leeway,
    leastWidth: Math.max(view.isStale ? 0 : before.leastWidth, ending?.width ?? 0),
    alignment: cut && !ending ? alignmentAtEnd(view.content) : before.alignment,
    // An ending always asks for width if the button fills the element, so otherwise there is no need to read it.
    isLabelWide: cut && ending?.width !== 0 && isLabelWide(view),
    wrapsAnywhere,
    isInLine,
    sizes: known.sizes + buttonSizeOf(view),
    isIncomplete: isBeingParsed(view.host),
  };
}
