import type { CutRecord, Expander } from '../element/expander';
import { readBox } from '../locate/boxes';
import { cutAfterItems, cutByItems } from '../locate/by-items';
import { cutByLayout, overflows, withoutTolerated } from '../locate/by-layout';
import { cutByText } from '../locate/by-text';
import { cutAt, earlier, summaryEnd, type Cut } from '../locate/cut';
import { contentOf, readFlow, type Content } from '../locate/flow';
import { hasRows, itemsOf } from '../locate/items';
import type { Steps } from '../locate/steps';
import { planUncovering } from '../markup/clip';
import { isUnlimited, limitsOf } from '../options/limits';
import { followsLayout } from '../options/settings';
import { cannotBeMeasured } from './sizes';
import { PageTrials } from './trials';

/** With content taller than this, in pixels, a search by layout keeps most of it hidden. */
const LONG = 5000;

/** For content that is shown whole. `maxItems` and the tolerance count only what is shown. */
export function isLong({ root, settings }: Expander): boolean {
  const countsAll = settings.maxItems !== null || settings.tolerance;
  return !countsAll && root.scrollHeight > LONG && !hasRows(readBox(root));
}

/** Finds the cut in content that is whole, as far as that needs no layout. */
export function findCutByContent(expander: Expander, content: Content, known?: CutRecord): Cut | undefined {
  const given = expander.entry.markup.givenCut?.(expander, content);
  return given ?? (known ? findSameCut(content, known) : earlier(cutByItems(content), cutByText(content)));
}

/** Finds the cut of all the limits. A trial may be left in the page. */
export function* findCut(expander: Expander, trials: PageTrials): Steps<Cut | undefined> {
  const { root, settings } = expander;
  const content = contentOf(expander);
  const latest = findCutByContent(expander, content);
  if (latest?.given || !followsLayout(settings)) return latest;
  const liftClip = planUncovering(root, content.box.style);
  if (liftClip) yield* trials.write(liftClip);
  const limits = withoutTolerated(content, limitsOf(root, settings));
  return isUnlimited(limits) ? latest : yield* cutByLayout(content, limits, latest, trials);
}

/**
 * The earlier cut serves while nothing can be measured, and in open content, which a search would close,
 * unless a label that is shown there has a count.
 */
export function keepCut(expander: Expander, known: CutRecord): Cut | undefined {
  const { root, settings, state } = expander;
  if (known.end === undefined) return;
  const content = contentOf(expander);
  const mayStayOpen = state === 'expanded' && !known.links.wording.countsWhileOpen;
  const serves = cannotBeMeasured(root) || (mayStayOpen && overflows(content, limitsOf(root, settings)));
  if (!serves) return;
  const latest = findCutByContent(expander, content);
  return latest?.given ? latest : earlier(findSameCut(content, known), latest);
}

function findSameCut(content: Content, { end = 0, hiddenItems }: CutRecord): Cut | undefined {
  if (hiddenItems) {
    const items = itemsOf(content.box.element);
    return cutAfterItems(content, items, items.length - hiddenItems);
  }
  // A little more is read, since the link's place depends on what follows.
  const flow = readFlow(content, end + 100);
  return end < flow.text.length ? cutAt(flow, summaryEnd(flow, end)) : undefined;
}
