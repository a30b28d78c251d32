import { attempt } from '../../dom/errors';
import type { Write } from '../markup/markup';

/** Reads for all, then writes for all, so that the browser does its work once for the set. */
export function readThenWrite<Item>(set: Item[], plan: (item: Item) => Write | undefined): void {
  for (const write of set.map((item) => attempt(() => plan(item)))) if (write) attempt(write);
}
