import { attempt, succeeds } from '../../dom/errors';

/** Work that reads the layout, and yields before and after each write so that a set can share its layouts. */
export type Steps<Result> = Generator<void, Result, void>;

export function* write<Result>(change: () => Result): Steps<Result> {
  yield;
  const result = change();
  yield;
  return result;
}

/** Advances all in step, all reading and then all writing, so that a set costs as many layouts as one element. */
export function advanceInStep(works: Steps<void>[]): void {
  while (works.length) works = works.filter((work) => attempt(() => work.next())?.done === false);
}

/** Takes each step for the whole set before the next, and leaves out an item once it has failed. */
export function stepByStep<Item>(set: Item[], ...steps: ((item: Item) => void)[]): void {
  // Apart from sparing layouts, short loops run faster than one long one.
  for (const step of steps) set = set.filter((item) => succeeds(() => step(item)));
}

/** For work that writes once. `plan` reads, and returns what writes. */
export function readThenWrite<Item>(set: Item[], plan: (item: Item) => (() => void) | undefined): void {
  for (const change of set.map((item) => attempt(() => plan(item)))) if (change) attempt(change);
}
