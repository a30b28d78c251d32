// The start of a change.
import { windowOf } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { announceStart } from '../../dom/events';
import { focusedIn } from '../../dom/focus';
import { noteOpening, readerBelow } from '../../dom/readers-place';
import { isInSight } from '../../dom/scrolling';
import { planHoldingColumns } from '../cutting/columns';
import { arrangeOpening } from '../cutting/open';
import { recut } from '../cutting/recut';
import { isIntact, needsRepair } from '../element/damage';
import type { Effect } from '../element/effect';
import { type Change, type Expander, isChanging, isExpanded } from '../element/expander';
import { isAtRest, isLive } from '../element/registry';
import { render, setState } from '../element/render';
import { partsOf } from '../marks/marks';
import { isHidden } from '../markup/hiding';
import type { Write } from '../markup/markup';
import { isUnseenInBurst } from './burst';
import { finish, halt } from './finish';
import { extentFor, play } from './play';
import { allowsMotion } from './slide';

export type Command = 'expand' | 'collapse' | 'toggle';

/** `at-once` is a method without its effect. */
type Cause = 'user' | 'method' | 'at-once';

/** Expands or collapses a set. All are measured, then all begin, then all effects start. */
export function command(set: Expander[], name: Command, cause: Cause = 'method'): void {
  if (!set.length) return;
  repair(set);
  const planned = new Map<Change, Write | undefined>();
  for (const expander of set) {
    const isExpanding = name === 'toggle' ? !isExpanded(expander) : name === 'expand';
    if (expander.cut) expander.hasStarted = true;
    // Content that fits for now remembers that it was open, until it is told to collapse.
    else if (!isExpanding && isAtRest(expander)) setState(expander, 'collapsed');
    if (!wouldChange(expander, isExpanding)) continue;

    const reader = isExpanding ? undefined : readerBelow(expander.root);
    const effect = cause === 'at-once' ? undefined : chooseEffect(expander, isExpanding, set.length > 1, !!reader);
    const isUnseen = effect?.kind === 'slide' && set.length === 1 && isUnseenInBurst(expander);
    const change = { ...createChange(expander, isExpanding, cause === 'user'), effect, reader, isUnseen };
    change.from = extentFor(change);
    planned.set(change, isExpanding ? planHoldingColumns(expander) : undefined);
  }
  const changes = [...planned.keys()];
  if (changes[0]?.isExpanding && cause !== 'at-once') noteOpening(changes[0].expander.root);
  play(changes.filter((change) => attempt(() => begin(change, planned.get(change)))));
}

/** Opens those that are to start expanded and have just been cut for the first time. */
export function startExpanded(set: Expander[]): void {
  const firstCut = set.filter(({ cut, isCopy, hasStarted }) => cut && !isCopy && !hasStarted);
  for (const expander of firstCut) expander.hasStarted = true;
  command(
    firstCut.filter(({ settings }) => settings.startExpanded),
    'expand',
    'at-once',
  );
}

/** Expands for the browser's search, which scrolls to its match in the next frames and loses it if it moves before. */
export function expandForSearch(expander: Expander): void {
  const change = { ...createChange(expander, true, false), keepsParts: true };
  if (begin(change, planHoldingColumns(expander)) && !change.isOver) render(expander, 'open');

  const afterFrames = (count: number): void => {
    if (count) windowOf(expander.root).requestAnimationFrame(() => afterFrames(count - 1));
    else if (expander.change === change) finish([expander]);
    // The browser has taken `hidden` off, even if a listener cancelled expanding.
    else if (isAtRest(expander)) render(expander);
  };
  afterFrames(3);
}

/** Cuts again where the page has changed the content in a way that the markup cannot follow. */
function repair(set: Expander[]): void {
  const damaged = set.filter(needsRepair);
  finish(damaged);
  recut(damaged.filter(isLive), (expander) => (isIntact(expander) ? 'again' : 'fresh'));
}

const createChange = (expander: Expander, isExpanding: boolean, byUser: boolean): Change => ({
  expander,
  isExpanding,
  byUser,
  focused: focusedIn(expander.root),
  wasConnected: expander.root.isConnected,
  onTimer: () => command([expander], 'collapse'),
});

function wouldChange(expander: Expander, isExpanding: boolean): boolean {
  if (!expander.cut || !isLive(expander)) return false;
  if (isExpanding !== isExpanded(expander)) return true;
  // Pages written for the original show and hide the details themselves, and expect the links to work afterwards.
  const parts = partsOf(expander);
  const isShown = !parts.length || !parts.every(isHidden);
  return !isChanging(expander) && isExpanding !== isShown;
}

function chooseEffect(
  { root, settings, entry }: Expander,
  isExpanding: boolean,
  isOneOfMany: boolean,
  isAboveReader: boolean,
): Effect | undefined {
  const effect = entry.effectOf(settings, isExpanding);
  if (!effect || effect.kind === 'own') return effect;
  return !isAboveReader && allowsMotion(root) && (!isOneOfMany || isInSight(root)) ? effect : undefined;
}

/** Returns whether the change has begun. */
function begin(change: Change, holdColumns?: Write): boolean {
  const { expander, isExpanding, byUser } = change;
  const { root, settings } = expander;
  // Asked before and after, since any listener or callback may call any method.
  const isNeeded = (): boolean => wouldChange(expander, isExpanding);
  if (!isNeeded() || !announceStart(root, isExpanding, byUser) || !isNeeded()) return false;

  halt(expander);
  expander.change = change;
  holdColumns?.();
  // The browser's search loses its match if that moves.
  if (isExpanding && !change.keepsParts) arrangeOpening(change);
  if (isExpanding) setState(expander, 'expanding', 'opening');
  else setState(expander, 'collapsing');
  attempt(() => (isExpanding ? settings.beforeExpand?.call(root) : settings.onCollapse?.call(root, byUser)));
  return true;
}
