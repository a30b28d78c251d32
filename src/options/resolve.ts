import { checkOptions } from './check';
import { DEFAULTS, type Options } from './defaults';

/** Options with all their sources merged. */
export interface Settings extends Options {
  /** `widow` as it applies to `maxLines` and `maxHeight`. */
  layoutWidow: number;
  /** If `onSlice` has changed options, the settings that its next call starts from. */
  beforeOnSlice?: Settings;
}

export const readDefaults = ($: JQueryStatic): Options => ({ ...DEFAULTS, ...checkOptions($, $.expander.defaults) });

/** `given` holds the options of the call and of the element. */
export function resolve(defaults: Options, given: Partial<Options>): Settings {
  const settings = { ...defaults, ...given, layoutWidow: given.widow ?? 0 };
  if ((settings.maxWords ?? settings.maxItems ?? settings.maxLines ?? settings.maxHeight) !== null) {
    settings.slicePoint = given.slicePoint ?? Infinity;
  }
  return settings;
}
