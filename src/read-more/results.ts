// The two steps of reading one element. They change nothing, and `update.ts` stores what they return.
import { alignmentAtEnd } from './reading/alignment';
import { isLabelWide } from './reading/labels';
import { readCut, type Reading } from './reading/read-cut';
import { readEnding } from './reading/read-ending';
import { looksOpen } from './render';
import { buttonSizeOf, contentSizesOf } from './sizes';
import { cssHeightOf, type View } from './view';

interface ContentReading extends Reading {
  known: Pick<View, 'leeway' | 'partHeight' | 'wrapsAnywhere' | 'sizes'>;
}

export function readContent(view: View): ContentReading {
  const { limits, cut } = readCut(view);
  const { lines, height, lineHeight, partHeight } = limits;
  const leeway = cut ? undefined : Math.max(cssHeightOf(view.content), Math.min(lines * lineHeight, height));
  return {
    limits,
    cut,
    known: { leeway, partHeight, wrapsAnywhere: wrapsAnywhere(view), sizes: contentSizesOf(view) },
  };
}

function wrapsAnywhere({ host }: View): boolean {
  const parent = host.assignedSlot ?? host.parentElement ?? (host.parentNode as ShadowRoot).host;
  return getComputedStyle(parent).overflowWrap === 'anywhere' && getComputedStyle(host).overflowWrap === 'break-word';
}

/** This step needs the labels to be laid out. */
export function resultOf(view: View, { cut, limits, known }: ContentReading): Partial<View> {
  const ending = cut && !looksOpen(view) ? readEnding(view, cut, limits) : undefined;
  return {
    ...known,
    sizes: known.sizes + buttonSizeOf(view),
    ending,
    leastWidth: Math.max(view.leastWidth, ending?.width ?? 0),
    alignment: cut && !ending ? alignmentAtEnd(view.content) : view.alignment,
    isLabelWide: cut && isLabelWide(view),
  };
}
