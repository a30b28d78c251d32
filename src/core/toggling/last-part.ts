// An effect may call `done` once, or once for each part, as jQuery's methods do. Only the parts can tell which it is.
import { builtIn, computedStyle, hasLayout } from '../../dom/built-ins';

/** How long to wait for the next call, in milliseconds. Without an end, text could stay hidden for good. */
const PATIENCE = 2000;
const INTERVAL = 20;

/** Returns the `done` for an effect. `isQueued` tells whether a library still has work to do on a part. */
export function afterLastPart(
  parts: HTMLElement[],
  done: () => void,
  isQueued?: (part: HTMLElement) => boolean,
): () => void {
  let calls = 0;
  let waited = 0;
  let timer: number | undefined;

  function check(): void {
    const isUnderWay = parts.some((part) => isQueued?.(part) || isAnimating(part)) || areOnlySomeShown(parts);
    if (!isUnderWay || waited >= PATIENCE) return done();
    waited += INTERVAL;
    timer = setTimeout(check, INTERVAL);
  }

  return () => {
    waited = 0;
    if (++calls >= parts.length) {
      clearTimeout(timer);
      done();
    } else if (timer === undefined) {
      check();
    }
  };
}

/** An animation that never ends is the page's own. */
const isAnimating = (part: HTMLElement): boolean =>
  hasLayout(part) &&
  builtIn(part, 'getAnimations')
    .call(part)
    .some(({ playState, effect }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity);

/** A span around text is gone once a later change has ended. */
const areOnlySomeShown = (parts: HTMLElement[]): boolean =>
  new Set(parts.filter(({ isConnected }) => isConnected).map((part) => computedStyle(part).display === 'none')).size >
  1;
