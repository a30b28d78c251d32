import { hasStrays, isIntact } from '../markup/soundness';
import { finish } from './ending';
import { isChanging, type Expander } from './expander';
import { recut } from './recut';
import { isLive } from './registry';

/** Whether the element still has the content that was set up, and a way to open what is hidden. */
export function isCurrent(expander: Expander): boolean {
  const { root, links, isCut, state, uncutText, isInReview } = expander;
  if (isCut) return isIntact(expander, links!, state !== 'collapsed');
  return !!isInReview || uncutText === undefined || uncutText === root.textContent;
}

export const needsMending = (expander: Expander): boolean =>
  !isCurrent(expander) || (expander.isCut && !isChanging(expander) && hasStrays(expander, expander.links!));

/** Cuts again where the page has changed the content in a way that the markup cannot follow. */
export function mend(set: Expander[]): void {
  const broken = set.filter(needsMending);
  finish(broken);
  recut(broken.filter(isLive), (expander) => (isCurrent(expander) ? 'again' : 'fresh'));
}
