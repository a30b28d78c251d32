// The start of a change.
import { windowOf } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { announceStart } from '../../dom/events';
import { focusedIn } from '../../dom/focus';
import { isInSight } from '../../dom/scrolling';
import { planOpening } from '../cutting/open';
import type { Effect } from '../element/effect';
import { isChanging, isExpanded, type Change, type Expander } from '../element/expander';
import { isLive } from '../element/registry';
import { render, setState } from '../element/render';
import { partsOf } from '../marks/marks';
import { isHidden } from '../markup/hiding';
import type { Write } from '../markup/markup';
import { finish, halt } from './finish';
import { heightOf, play, type Play } from './play';
import { mend } from './repair';
import { allowsMotion } from './slide';

export type Command = 'expand' | 'collapse' | 'toggle';

/** `at-once` is a method without its effect. */
type Cause = 'user' | 'method' | 'at-once';

interface Request extends Play {
  arrange?: Write;
}

/** Expands or collapses a set. All are measured, then all begin, then all effects start. */
export function command(set: Expander[], name: Command, cause: Cause = 'method'): void {
  mend(set);
  const requests: Request[] = [];
  for (const expander of set) {
    const isExpanding = name === 'toggle' ? !isExpanded(expander) : name === 'expand';
    // Content that fits for now remembers that it was open, until it is told to collapse.
    if (!expander.isCut && !isExpanding && !isChanging(expander)) setState(expander, 'collapsed');
    if (!wouldChange(expander, isExpanding)) continue;

    const change = createChange(expander, isExpanding, cause === 'user');
    const effect = cause === 'at-once' ? undefined : chooseEffect(expander, isExpanding, set.length > 1);
    const from = effect?.kind === 'slide' ? heightOf(expander.root) : '';
    const arrange = isExpanding ? planOpening(expander, change.focused) : undefined;
    requests.push({ expander, change, effect, from, arrange });
  }
  play(requests.filter(({ expander, change, arrange }) => attempt(() => begin(expander, change, arrange))));
}

/** Opens those that are to start expanded and have just been cut for the first time. */
export function startExpanded(set: Expander[]): void {
  const starting = set.filter((expander) => {
    const isFirstCut = expander.isCut && !expander.hasBeenCut;
    expander.hasBeenCut ||= expander.isCut;
    return isFirstCut && expander.settings.startExpanded;
  });
  if (starting.length) command(starting, 'expand', 'at-once');
}

/** Expands for the browser's search, which scrolls to its match in the next frames and loses it if it moves before. */
export function expandForSearch(expander: Expander): void {
  const change = { ...createChange(expander, true, false), keepsParts: true };
  const hasBegun = begin(expander, change);
  if (hasBegun && !change.isOver) render(expander, 'open');

  const afterFrames = (count: number): void => {
    if (count) windowOf(expander.root).requestAnimationFrame(() => afterFrames(count - 1));
    else if (expander.change === change) finish([expander]);
    // The browser has taken `hidden` off, even if a listener cancelled expanding.
    else if (!isChanging(expander)) render(expander);
  };
  afterFrames(3);
}

const createChange = (expander: Expander, isExpanding: boolean, byUser: boolean): Change => ({
  isExpanding,
  byUser,
  focused: focusedIn(expander.root),
  wasConnected: expander.root.isConnected,
  collapse: () => command([expander], 'collapse'),
});

function wouldChange(expander: Expander, isExpanding: boolean): boolean {
  if (!expander.isCut || !isLive(expander)) return false;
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
): Effect | undefined {
  const effect = entry.effect(settings, isExpanding);
  if (!effect || effect.kind === 'own') return effect;
  return allowsMotion(root) && (!isOneOfMany || isInSight(root)) ? effect : undefined;
}

/** Returns whether the change has begun. */
function begin(expander: Expander, change: Change, arrange?: Write): boolean {
  const { root, settings } = expander;
  const { isExpanding, byUser } = change;
  // Asked before and after, since any listener or callback may call any method.
  const isNeeded = (): boolean => wouldChange(expander, isExpanding);
  if (!isNeeded() || !announceStart(root, isExpanding, byUser) || !isNeeded()) return false;

  halt(expander);
  expander.change = change;
  arrange?.();
  if (isExpanding) setState(expander, 'expanding', 'opening');
  else setState(expander, 'collapsing');
  attempt(() => (isExpanding ? settings.beforeExpand?.call(root) : settings.onCollapse?.call(root, byUser)));
  return true;
}
