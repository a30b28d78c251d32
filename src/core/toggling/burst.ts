// A script may open a thousand elements one by one, as `$('.read-more a').click()` does. Measuring a slide costs two
// layouts, so in such a burst only the slides that can be seen are measured.
import { isInSight } from '../../dom/scrolling';
import type { Expander } from '../element/expander';
import { allExpanders } from '../element/registry';

/** It lasts until the running script has ended. Its second slide finds out what is out of sight, for all the rest. */
let burst: { outOfSight?: Set<Expander> } | undefined;

export function isUnseenInBurst(expander: Expander): boolean {
  if (!burst) {
    burst = {};
    queueMicrotask(() => (burst = undefined));
    return false;
  }
  burst.outOfSight ??= new Set(allExpanders().filter(({ root }) => !isInSight(root)));
  return burst.outOfSight.has(expander);
}
