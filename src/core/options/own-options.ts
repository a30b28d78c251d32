import { attempt, reject } from '../../dom/errors';
import { checkOption, rowOf, type Values } from './check';
import type { Options, Table } from './table';

/**
 * The options of the element's `data-expander` attribute, and over them those that the page has `stored` for it.
 * What is wrong in them is reported and left out.
 */
export function readOwnOptions(table: Table, element: Element, stored?: Values): Partial<Options> | undefined {
  const json = element.getAttribute('data-expander');
  if (!json && !stored) return;

  const options: Values = {};
  for (const [name, value] of Object.entries({ ...(json && attempt(() => parse(json))), ...stored })) {
    const row = rowOf(table, name);
    if (!row || value === undefined) continue;
    attempt(() => {
      const [, , fromAttribute] = row;
      // What is stored may be a cache of any value that the attribute has had, so it is no safer than the attribute.
      const isUntrusted = fromAttribute && json !== null && typeof value === 'string' && value !== '';
      const refuse = (takes: string): never => reject(`${name} in data-expander`, takes, value);
      options[name] = checkOption(name, row, isUntrusted ? fromAttribute(value, refuse) : value);
    });
  }
  return options;
}

function parse(json: string): Values {
  try {
    if (/^\s*\{/.test(json)) return JSON.parse(json) as Values;
  } catch {
    // The parser's own error would not name the attribute.
  }
  return reject('data-expander', 'a JSON object', json);
}
