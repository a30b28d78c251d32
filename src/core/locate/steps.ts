import { attempt } from '../../dom/errors';

/** Work that reads the layout, and yields before and after each write so that a set can share its layouts. */
export type Steps<Result> = Generator<void, Result, void>;

export function* write(change: () => void): Steps<void> {
  yield;
  change();
  yield;
}

/** Runs all in step, all reading and then all writing, so that a set costs as many layouts as one element. */
export function runInStep(works: Steps<void>[]): void {
  while (works.length) works = works.filter((work) => attempt(() => work.next())?.done === false);
}
