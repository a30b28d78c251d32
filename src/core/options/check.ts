import { reject } from '../../dom/errors';
import type { Options, Row, Table } from './table';

export type Values = Record<string, unknown>;

/** The option's row. Warns of a name that differs from an option's only in its letter case. */
export function rowOf(table: Table, name: string): Row | undefined {
  if (Array.isArray(table[name])) return table[name];
  const meant = Object.keys(table).find((known) => known.toLowerCase() === name.toLowerCase());
  if (meant) console.warn(`expander: unknown option ${name}; did you mean ${meant}?`);
}

export const checkOption = (name: string, [, parse]: Row, value: unknown): unknown =>
  parse(value, (takes) => reject(name, takes, value));

/**
 * Returns the known options that have a value, ready for use. Throws for a value that cannot work.
 * Those that are as in `usual` are left out.
 */
export function checkOptions(table: Table, given: unknown, usual: object = {}): Partial<Options> {
  const checked: Values = {};
  if (given && typeof given !== 'object') reject('the call', 'an object of options', given);
  for (const name in given as Values) {
    const value = (given as Values)[name];
    const row = value !== (usual as Values)[name] && rowOf(table, name);
    if (row && value !== undefined) checked[name] = checkOption(name, row, value);
  }
  return checked;
}
