import type { Box } from './boxes';
import type { Cut } from './cut';
import type { Steps } from './steps';

/** How a search by layout changes the page. */
export interface Trials {
  /** There is so much text that what lies beyond the reading should be hidden before the page is laid out. */
  isLong: boolean;
  /** False if the page has a button of its own. */
  hasLink: boolean;
  /** Shows the content collapsed at the cut, and gives the span around its more link. */
  show(cut: Cut): Steps<HTMLElement>;
  /** Shows the content whole again. */
  showWhole(): Steps<void>;
  /** How wide the more link would be in that block, in CSS pixels. A label with a count is written for `likelyCut`. */
  linkWidth(block: Box, likelyCut: () => Cut): Steps<number>;
}

export interface Verdict {
  fits: boolean;
  /** After a failure, the greatest place that still might fit, if it can be told. */
  retreatTo?: number;
}

interface Search {
  /** Nothing beyond it fits, and it likely does. */
  from: number;
  /** The result if nothing greater fits. */
  floor: number;
  /** The nearest allowed place, at or before the given one. */
  snap: (place: number) => number;
  judge: (place: number) => Steps<Verdict>;
}

/**
 * Finds the greatest allowed place that fits. Each verdict costs a layout, so it steps back from `from` in growing
 * steps, then tries the very next place after one that fits, and only then halves the gap.
 */
export function* findLastFitting({ from, floor, snap, judge }: Search): Steps<number> {
  let fitting = floor;
  let failing = from + 1;
  let guess = from;
  let failures = 0;
  let successes = 0;

  for (;;) {
    const place = firstBetween(fitting, failing, guess, snap);
    if (place === undefined) return fitting;
    const { fits, retreatTo = Infinity } = yield* judge(place);
    if (fits) {
      fitting = place;
      successes++;
    } else {
      failing = place;
      failures++;
    }
    if (!successes) guess = Math.min(retreatTo, place - (failures < 3 ? 1 : 2 ** failures));
    else if (fits && successes === 1) guess = Math.max(guess, place) + 1;
    else guess = Math.floor((fitting + failing) / 2);
  }
}

/** The allowed place for `guess` or, if that is known to fit, the next one that is still in doubt. */
function firstBetween(fitting: number, failing: number, guess: number, snap: Search['snap']): number | undefined {
  for (let offset = Math.max(guess, fitting + 1); offset < failing; offset++) {
    const place = snap(offset);
    if (place > fitting) return place < failing ? place : undefined;
  }
}
