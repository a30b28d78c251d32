import type { ExpanderLimit } from '../../../types/shared-options';
import { attempt, reject } from '../../dom/errors';
import { numberFrom } from './parsers';
import type { Options } from './table';

/** `maxLines` and `maxHeight` as they are for one element now. No limit is `Infinity`. */
export interface Limits {
  lines: number;
  height: number;
}

export const ONE_LINE: Limits = { lines: 1, height: Infinity };

export const isUnlimited = ({ lines, height }: Limits): boolean => Math.min(lines, height) === Infinity;

function ask(root: HTMLElement, name: string, limit: ExpanderLimit, least: number): number {
  if (typeof limit !== 'function') return limit ?? Infinity;
  const checked = attempt(() => {
    const answer = limit.call(root, root) ?? Infinity;
    return numberFrom(least, answer) ?? reject(name, answer);
  });
  return checked ?? Infinity;
}

export const limitsOf = (root: HTMLElement, { maxLines, maxHeight }: Options): Limits => ({
  lines: ask(root, 'maxLines', maxLines, 1),
  height: ask(root, 'maxHeight', maxHeight, 1),
});

export const itemLimitOf = (root: HTMLElement, { maxItems }: Options): number =>
  Math.floor(ask(root, 'maxItems', maxItems, 0));
