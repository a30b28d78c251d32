import type { Entry } from '../core/element/expander';
import { checkOptions, type Values } from '../core/options/check';
import { createResolver } from '../core/options/resolver';
import { defaultsOf, type Options, type Table } from '../core/options/table';

/** Lowest first: `$.expander.defaults`, the call, the element's attribute, and its `.data('expander')`. */
export function resolverFor($: JQueryStatic, table: Table): Entry['resolver'] {
  let seen: Values = {};
  let seenCount = -1;
  let checked: Options;

  // The page may edit them at any time, but comparing is far cheaper than checking.
  function readDefaults(): Options {
    const defaults = $.expander.defaults as Values;
    let count = 0;
    let isSame = true;
    for (const name in defaults) {
      isSame &&= defaults[name] === seen[name];
      count++;
    }
    if (!isSame || count !== seenCount) {
      checked = { ...defaultsOf(table), ...checkOptions(table, defaults) };
      seen = { ...defaults };
      seenCount = count;
    }
    return checked;
  }

  function readData(root: HTMLElement): Values | undefined {
    const data: unknown = $.hasData(root) && $.data(root, 'expander');
    return data && typeof data === 'object' ? (data as Values) : undefined;
  }

  return (given) => createResolver(table, readDefaults(), given, readData);
}
