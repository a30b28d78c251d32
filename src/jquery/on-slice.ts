import type { ExpanderSlice } from '../../types/options';
import { countsOf } from '../core/locate/counts';
import type { Cut } from '../core/locate/cut';
import type { Site } from '../core/markup/site';
import { labelFor } from '../core/markup/wording';
import { checkOptions, type Values } from '../core/options/check';
import { itemLimitOf, limitsOf } from '../core/options/limits';
import type { Settings } from '../core/options/settings';
import type { Table } from '../core/options/table';
import { attempt } from '../dom/errors';
import { cameRewritten, type Html, rewrite } from './markup/rewrite';
import { shapeOf } from './markup/shape';
import { pluginSettings } from './options';
import { serializerFor } from './serialize';

const orNull = (limit: number): number | null => (limit < Infinity ? limit : null);

/** Calls `onSlice` and applies what it changed. The two HTML strings are built only if something reads them. */
export function callOnSlice(table: Table, site: Site, cut: Cut, isWaiting: () => boolean): Settings {
  const { root } = site;
  const settings = pluginSettings(site);
  const isBlock = shapeOf(cut) !== 'inline';
  const original = serializerFor(cut, isBlock);
  const { lines, height } = limitsOf(root, settings);
  const textOf = (name: 'expandText' | 'userCollapseText'): string => {
    const label = settings[name];
    return typeof label === 'string'
      ? label
      : labelFor(
          site,
          name,
          countsOf(() => cut),
        );
  };
  // The callback gets what the functions among the options answer.
  const offered = {
    ...settings,
    maxLines: orNull(lines),
    maxHeight: orNull(height),
    maxItems: orNull(itemLimitOf(root, settings)),
    expandText: textOf('expandText'),
    userCollapseText: textOf('userCollapseText'),
  };

  const edits: Partial<Html> = {};
  // The public type leaves out the speeds that switch an effect off.
  const slice = { ...offered, summary: '', details: '' } as ExpanderSlice;
  for (const part of ['summary', 'details'] as const) {
    Object.defineProperty(slice, part, {
      get: () => edits[part] ?? original()[part],
      set(value: string) {
        edits[part] = value;
      },
    });
  }
  const returned = attempt(() => settings.onSlice!.call(root, slice)) as Partial<ExpanderSlice> | undefined;
  if (!isWaiting()) return settings;

  const isReplaced = returned !== slice && returned?.details !== undefined;
  const result = (isReplaced ? returned : slice) as Values;
  const options = Object.fromEntries(Object.keys(table).map((name) => [name, result[name]]));
  const changed = checkOptions(table, options, offered);
  const merged = Object.keys(changed).length ? { ...settings, ...changed } : settings;

  const { summary, details } = isReplaced ? returned : edits;
  if ((summary ?? details) === undefined) return merged;
  const html = { summary: String(summary ?? original().summary), details: String(details ?? original().details) };
  const keepsDetails = html.details === original().details;
  if (keepsDetails && html.summary === original().summary) return merged;
  // What the callback adds is in the content already, unless it was in the summary of a block.
  if (cameRewritten(root) && !(isBlock && keepsDetails)) return merged;
  // As the default prefix, a space stands for the white space that was at the cut.
  if (!isBlock && settings.detailPrefix === ' ' && /^\s/.test(original().details)) html.summary += ' ';
  rewrite({ ...site, settings: merged }, html, isBlock);
  return merged;
}
