import { attempt } from '../../dom/errors';
import type { Write } from '../markup/markup';

/** Reads for all, then writes for all, so that the browser does its work once for the set. */
export function readThenWrite<Item>(set: Item[], plan: (item: Item) => Write | undefined): void {
  for (const write of set.map((item) => attempt(() => plan(item)))) if (write) attempt(write);
}

/**
 * Takes each step for the whole set before the next, and leaves out an item once it has failed. Apart from sparing
 * layouts, short loops run faster than one long one.
 */
export function stepByStep<Item>(set: Item[], ...steps: ((item: Item) => void)[]): void {
  for (const step of steps) set = set.filter((item) => succeeds(step, item));
}

function succeeds<Item>(step: (item: Item) => void, item: Item): boolean {
  try {
    step(item);
    return true;
  } catch (error) {
    console.error(error);
    return false;
  }
}
