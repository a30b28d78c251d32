// The end of a change.
import { attempt } from '../../dom/errors';
import { announceEnd } from '../../dom/events';
import { hasFocus } from '../../dom/focus';
import { bringIntoSight } from '../../dom/scrolling';
import { releaseColumns } from '../cutting/columns';
import type { Depth } from '../cutting/cut-whole';
import { open, putBackParts } from '../cutting/open';
import { recut } from '../cutting/recut';
import type { Change, Expander } from '../element/expander';
import { keepFocus, openerOf } from '../element/focus';
import { isLive } from '../element/registry';
import { setState } from '../element/render';
import { later } from './later';

/** A timer with a longer delay than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Stops the timer and any effect, without callbacks. */
export function halt({ change }: Expander): void {
  clearTimeout(change?.timer);
  if (!change || change.isOver) return;
  change.isOver = true;
  attempt(() => change.stop?.());
}

/** What a cut by layout depends on, as far as that can be told cheaply. */
export const fingerprint = ({ root }: Expander): string => `${root.offsetWidth} ${root.textContent}`;

/** Arranges the content as it will be at the end. `openAll` does what is left of opening. */
export function arrangeForEnd(changes: Change[], openAll: (changes: Change[]) => void, anchor?: HTMLElement): void {
  openAll(changes.filter(({ isExpanding }) => isExpanding));
  recut(
    changes.filter(({ isExpanding }) => !isExpanding).map(({ expander }) => expander),
    depthForCollapsing,
    anchor,
  );
  for (const change of changes) change.isArranged = true;
}

function depthForCollapsing(expander: Expander): Depth {
  const { root, cut, change, entry, size } = expander;
  // In a hidden tab there are no lines to measure, so the last cut serves until it is shown.
  const isHidden = !!size && !root.offsetWidth;
  // Any other cut would give the table's columns other widths than they had.
  const isCutAlready =
    isHidden || expander.columnPins || (change?.cutIsFor && change.cutIsFor === fingerprint(expander));
  if (isCutAlready && cut?.end !== undefined) return 'same';
  return entry.slicer?.isOutdated(expander) ? 'fresh' : 'again';
}

/** Ends the changes that are under way, with their callbacks. */
export function finish(set: Expander[]): void {
  const changes = set.flatMap(({ change }) => (change && !change.isOver ? change : []));
  if (!changes.length) return;
  for (const { expander } of changes) halt(expander);
  arrangeForEnd(
    changes.filter(({ isArranged }) => !isArranged),
    open,
  );

  // Any callback may start another change, or destroy the element.
  const isLatest = (change: Change): boolean => isLive(change.expander) && change.expander.change === change;
  for (const { expander, isExpanding, keepsParts } of changes.filter(isLatest)) {
    setState(expander, isExpanding ? 'expanded' : 'collapsed');
    if (!isExpanding) releaseColumns(expander);
    else if (!keepsParts) putBackParts(expander);
  }
  for (const change of changes) if (isLatest(change)) conclude(change);
}

function conclude(change: Change): void {
  const { expander, isExpanding, byUser, focused, reader, wasConnected } = change;
  const { root, settings } = expander;
  if (wasConnected && !root.isConnected) return;
  const { collapseTimer } = settings;
  if (isExpanding && collapseTimer && collapseTimer <= LONGEST_DELAY) later(change, collapseTimer, onTimer);

  // A page may close the others by clicking their links, which must not take the reader there.
  const opener = byUser && !isExpanding && (focused || !reader) ? openerOf(expander) : undefined;
  keepFocus(expander, opener ?? focused);
  if (opener && hasFocus(opener)) bringIntoSight(opener);

  attempt(() => (isExpanding ? settings.afterExpand : settings.afterCollapse)?.call(root));
  announceEnd(root, isExpanding, byUser);
}

const onTimer = (change: Change): void => change.onTimer();

/** Ends a change that is under way. Its callbacks wait, since the page is in the middle of an update. */
export function cutShort(expander: Expander): void {
  const { change } = expander;
  if (!change || change.isOver) return;
  halt(expander);
  setState(expander, change.isExpanding ? 'expanded' : 'collapsed');
  if (!change.isExpanding) releaseColumns(expander);
  later(change, 0, conclude);
}
