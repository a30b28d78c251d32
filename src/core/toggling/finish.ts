// The end of a change.
import { builtIn } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { announceEnd } from '../../dom/events';
import { hasFocus } from '../../dom/focus';
import { weakly, type Reference } from '../../dom/weak';
import type { Depth } from '../cutting/cutting';
import { open, releaseParts } from '../cutting/open';
import { recut } from '../cutting/recut';
import { isChanging, wantsReview, type Change, type Expander } from '../element/expander';
import { keepFocus, openerOf } from '../element/focus';
import { isLive } from '../element/registry';
import { setState } from '../element/render';

/** Stops the timer and any effect, without callbacks. */
export function halt({ timer, change }: Expander): void {
  clearTimeout(timer);
  if (!change || change.isOver) return;
  change.isOver = true;
  attempt(() => change.stop?.());
}

/** What a cut by layout depends on, as far as that can be told cheaply. */
export const fingerprint = ({ root }: Expander): string => `${root.offsetWidth} ${root.textContent}`;

export function depthForCollapsing(expander: Expander): Depth {
  const { root, size, place, change, entry } = expander;
  const width = size && root.getBoundingClientRect().width;
  const isCutAlready = change!.cutIsFor !== undefined && change!.cutIsFor === fingerprint(expander);
  // In a hidden tab there are no lines to measure, so the last cut serves until it is shown.
  if (isCutAlready || (width === 0 && place)) return 'same';
  if (!wantsReview(expander)) return 'again';
  const isResized = !!size && width !== (size.wholeWidth || size.width);
  return isResized || entry.reviewer!.isOutdated(expander) ? 'fresh' : 'again';
}

/** Ends the changes that are under way, with their callbacks. */
export function finish(all: Expander[]): void {
  if (!all.some(isChanging)) return;
  const changes = new Map(all.filter((one) => isChanging(one) && !one.change!.isOver).map((one) => [one, one.change!]));
  const set = [...changes.keys()];
  set.forEach(halt);

  const unarranged = set.filter(({ change }) => !change!.isArranged);
  open(unarranged.filter(({ state, isCut }) => isCut && state === 'expanding'));
  recut(
    unarranged.filter(({ state }) => state === 'collapsing'),
    depthForCollapsing,
  );

  // Any callback may start another change, or destroy the element.
  const isLatest = (expander: Expander): boolean => isLive(expander) && expander.change === changes.get(expander);
  for (const expander of set.filter(isLatest)) {
    const { isExpanding, keepsParts } = expander.change!;
    setState(expander, isExpanding ? 'expanded' : 'collapsed');
    if (isExpanding && !keepsParts) releaseParts(expander);
  }
  for (const [expander, change] of changes) if (isLatest(expander)) conclude(expander, change);
}

function conclude(expander: Expander, { isExpanding, byUser, focused, wasConnected }: Change): void {
  const { root, settings } = expander;
  if (wasConnected && !root.isConnected) return;
  if (isExpanding && settings.collapseTimer) startTimer(expander);

  const opener = byUser && !isExpanding && expander.isCut ? openerOf(expander) : undefined;
  keepFocus(expander, opener ?? focused);
  if (opener && hasFocus(opener)) builtIn(opener, 'scrollIntoView')?.call(opener, { block: 'nearest' });

  attempt(() => (isExpanding ? settings.afterExpand : settings.afterCollapse)?.call(root));
  announceEnd(root, isExpanding, byUser);
}

function startTimer(expander: Expander): void {
  expander.timer = setTimeout(onTimer, expander.settings.collapseTimer, weakly(expander));
}

function onTimer(reference: Reference<Expander>): void {
  const expander = reference.deref();
  if (expander?.root.isConnected) expander.change!.collapse();
}
