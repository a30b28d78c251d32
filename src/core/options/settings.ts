import type { Options } from './table';

/** Options with all their sources merged. */
export interface Settings extends Options {
  /** `widow` as it applies to `maxLines` and `maxHeight`. */
  layoutWidow: number;
  /** These two are there in an entry that has them. */
  wordEnd?: RegExp | null;
  onSlice?: unknown;
}

/** `given` holds the options of the call and of the element. */
export function mergeSettings(defaults: Options, given: Partial<Options>): Settings {
  const settings = { ...defaults, ...given, layoutWidow: given.widow ?? 0 };
  if ((settings.maxWords ?? settings.maxItems ?? settings.maxLines ?? settings.maxHeight) !== null) {
    settings.slicePoint = given.slicePoint ?? Infinity;
  }
  return settings;
}

export const followsLayout = ({ maxLines, maxHeight, maxItems }: Options): boolean =>
  !!(maxLines ?? maxHeight) || typeof maxItems === 'function';

export const COUNT = '{{count}}';
const LABELS = [
  'expandText',
  'expandPrefix',
  'expandLabel',
  'userCollapseText',
  'userCollapsePrefix',
  'collapseLabel',
] as const;

/** Whether a label has the number of hidden children in it. */
export const showsCount = (options: Options): boolean =>
  LABELS.some((name) => typeof options[name] === 'string' && options[name].includes(COUNT));
