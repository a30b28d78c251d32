import type { Values } from './check';
import { readOwnOptions } from './own-options';
import { mergeSettings, type Settings } from './settings';
import type { Options, Table } from './table';

/** Gives an element's settings. `earlier` are the options of the calls before this one. */
export type Resolver = (root: HTMLElement, earlier?: Partial<Options>) => Settings;

/** Elements without options of their own share one object. */
export function createResolver(
  table: Table,
  defaults: Options,
  given: Partial<Options>,
  readStored?: (root: HTMLElement) => Values | undefined,
): Resolver {
  const shared = mergeSettings(defaults, given);
  return (root, earlier) => {
    const own = readOwnOptions(table, root, readStored?.(root));
    return own || earlier ? mergeSettings(defaults, { ...earlier, ...given, ...own }) : shared;
  };
}
