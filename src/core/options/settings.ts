import type { Options } from './table';

/** Options with all their sources merged. */
export interface Settings extends Options {
  /** `widow` as it applies to `maxLines` and `maxHeight`. */
  layoutWidow: number;
  /** What the call has overridden. A label falls back on it if its function fails. */
  defaults: Options;
  /** These two are there in an entry that has them. */
  wordEnd?: RegExp | null;
  onSlice?: unknown;
}

/** `given` holds the options of the call and of the element. */
export function mergeSettings(defaults: Options, given: Partial<Options>): Settings {
  const settings = { ...defaults, ...given, layoutWidow: given.widow ?? 0, defaults };
  if ((settings.maxWords ?? settings.maxItems ?? settings.maxLines ?? settings.maxHeight) !== null) {
    settings.slicePoint = given.slicePoint ?? Infinity;
  }
  return settings;
}

export const followsLayout = ({ maxLines, maxHeight, maxItems }: Options): boolean =>
  !!(maxLines ?? maxHeight) || typeof maxItems === 'function';
