import type { Entry } from '../core/control/expander';
import { checkOptions, type Values } from '../core/options/check';
import { createResolver } from '../core/options/resolver';
import { defaultsOf, type Options, type Table } from '../core/options/table';

/** Lowest first: `$.expander.defaults`, the call, the element's attribute, and its `.data('expander')`. */
export function resolverFor($: JQueryStatic, table: Table): Entry['resolver'] {
  let seen: Values | undefined;
  let checked: Options;

  // The page may edit them at any time, but comparing is far cheaper than checking.
  function readDefaults(): Options {
    const defaults = $.expander.defaults as Values;
    if (!seen || !hasAll(seen, defaults) || !hasAll(defaults, seen)) {
      checked = { ...defaultsOf(table), ...checkOptions(table, defaults) };
      seen = { ...defaults };
    }
    return checked;
  }

  function readData(root: HTMLElement): Values | undefined {
    const data: unknown = $.hasData(root) && $.data(root, 'expander');
    return data && typeof data === 'object' ? (data as Values) : undefined;
  }

  return (given) => createResolver(table, readDefaults(), given, readData);
}

function hasAll(values: Values | undefined, wanted: Values | undefined): boolean {
  for (const name in wanted) if (values?.[name] !== wanted[name]) return false;
  return true;
}
