import { recut } from '../cutting/recut';
import { isChanging, type Expander } from '../element/expander';
import { isLive } from '../element/registry';
import { hasLostTrigger } from '../element/triggers';
import { canOpen, hasStrays, isReplaced } from '../markup/soundness';
import { finish } from './finish';

export function hasNewContent(expander: Expander): boolean {
  const { root, isCut, uncutText, isInReview } = expander;
  if (isCut) return isReplaced(expander);
  return !isInReview && uncutText !== undefined && uncutText !== root.textContent;
}

/** Whether the element still has the content that was set up, and a way to open what is hidden. */
export function isIntact(expander: Expander): boolean {
  const isShut = expander.isCut && expander.state === 'collapsed';
  return !hasNewContent(expander) && !hasLostTrigger(expander) && (!isShut || canOpen(expander, expander.links!));
}

export const needsMending = (expander: Expander): boolean =>
  !isIntact(expander) || (expander.isCut && !isChanging(expander) && hasStrays(expander, expander.links!));

/** Cuts again where the page has changed the content in a way that the markup cannot follow. */
export function mend(set: Expander[]): void {
  const broken = set.filter(needsMending);
  finish(broken);
  recut(broken.filter(isLive), (expander) => (isIntact(expander) ? 'again' : 'fresh'));
  // The command that follows decides the state, not `startExpanded`.
  for (const expander of broken) expander.hasBeenCut ||= expander.isCut;
}
