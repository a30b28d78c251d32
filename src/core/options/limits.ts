import type { ExpanderLimit } from '../../../types/shared-options';
import { attempt, reject } from '../../dom/errors';
import { numberFrom } from './parsers';
import type { Options } from './table';

/** `maxLines` and `maxHeight` as they are for one element now. No limit is `Infinity`. */
export interface Limits {
  lines: number;
  height: number;
}

export const isUnlimited = ({ lines, height }: Limits): boolean => Math.min(lines, height) === Infinity;

export function limitsOf(root: HTMLElement, { maxLines, maxHeight }: Options): Limits {
  const ask = (name: string, limit: ExpanderLimit): number | null | undefined => {
    if (typeof limit !== 'function') return limit;
    return attempt(() => {
      const answer = limit.call(root, root) ?? null;
      return answer === null ? null : (numberFrom(1, answer) ?? reject(name, answer));
    });
  };
  return { lines: ask('maxLines', maxLines) ?? Infinity, height: ask('maxHeight', maxHeight) ?? Infinity };
}
