import { attempt, reject } from '../../dom/errors';
import { LIMITS } from './parsers';
import type { Options } from './table';

/** `maxLines` and `maxHeight` as they are for one element now. No limit is `Infinity`. */
export interface Limits {
  lines: number;
  height: number;
}

export const ONE_LINE: Limits = { lines: 1, height: Infinity };

export const NO_LIMITS: Limits = { lines: Infinity, height: Infinity };

export const isUnlimited = ({ lines, height }: Limits): boolean => Math.min(lines, height) === Infinity;

function ask(root: HTMLElement, options: Options, name: keyof typeof LIMITS): number {
  const limit = options[name];
  if (typeof limit !== 'function') return limit ?? Infinity;
  const checked = attempt(() => {
    const answer = limit.call(root, root) ?? Infinity;
    return LIMITS[name](answer, (takes) => reject(name, `${takes} from its function`, answer));
  });
  return checked ?? Infinity;
}

export const limitsOf = (root: HTMLElement, options: Options): Limits => ({
  lines: ask(root, options, 'maxLines'),
  height: ask(root, options, 'maxHeight'),
});

export const itemLimitOf = (root: HTMLElement, options: Options): number => ask(root, options, 'maxItems');
