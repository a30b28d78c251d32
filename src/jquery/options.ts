import type { ExpanderSettings, ExpanderSpeed } from '../../types/options';
import * as parse from '../core/options/parsers';
import type { Settings } from '../core/options/settings';
import { asText, refused, TABLE, type Guard, type RowsFor, type Table } from '../core/options/table';
import { trigger } from './trigger';

type OwnName = 'inPlace' | 'wordEnd' | 'detailPrefix' | 'summaryClass' | 'detailClass' | 'onSlice';
type EffectName = 'expandEffect' | 'collapseEffect';
type SpeedName = 'expandSpeed' | 'collapseSpeed';

/** A speed that is switched off goes to jQuery as the page gave it. */
export type Speed = ExpanderSpeed | parse.Off;

/** The engine's settings, when they came through the plugin. */
export type PluginSettings = Settings &
  Required<Pick<ExpanderSettings, OwnName | EffectName>> &
  Record<SpeedName, Speed>;

export const pluginSettings = ({ settings }: { settings: Settings }): PluginSettings => settings as PluginSettings;

export const SLIDES = ['slideDown', 'slideUp', 'slideToggle'];
export const SWITCHES = ['show', 'hide', 'toggle'];
export const BUILT_IN_EFFECTS: unknown[] = [...SLIDES, ...SWITCHES, 'fadeIn', 'fadeOut', 'fadeToggle'];

export const namedSpeed = ($: JQueryStatic, name: string | number): number | undefined =>
  ($.fx as { speeds?: Record<string, number> } | undefined)?.speeds?.[name];

const pattern = parse.orNull((value, refuse) =>
  typeof (value as RegExp).exec === 'function' ? (value as RegExp) : refuse('a RegExp'),
);
const booleanOrNull: parse.Parser<boolean | null> = (value, refuse) =>
  value === null ? null : parse.boolean(value, () => refuse('true, false or null'));
const builtInOnly: Guard = (name, refuse) =>
  BUILT_IN_EFFECTS.includes(name) ? name : refuse(`one of ${BUILT_IN_EFFECTS.join(', ')}`);

/** The core's options, and those that exist for the original's pages. */
export function tableFor($: JQueryStatic): Table {
  const effect = parse.orFunction((value, refuse) => {
    const isName =
      typeof value === 'string' && (typeof $.fn[value as 'show'] === 'function' || BUILT_IN_EFFECTS.includes(value));
    return isName ? value : refuse('the name of a jQuery method such as "fadeIn", or a function');
  });
  const speed: parse.Parser<Speed> = (value, refuse) => {
    // jQuery takes "normal" for its default speed, and slim builds know no names.
    const isName =
      typeof value === 'string' && (['slow', 'normal', 'fast'].includes(value) || namedSpeed($, value)! >= 0);
    return isName || parse.isOff(value)
      ? value
      : parse.whole('milliseconds')(value, (takes) => refuse(`${takes}, "fast" or "slow"`));
  };
  const rows: RowsFor<Pick<PluginSettings, OwnName | EffectName | SpeedName | 'trigger'>> = {
    inPlace: [null, booleanOrNull],
    wordEnd: [null, pattern, refused],
    detailPrefix: [' ', parse.string, asText],
    summaryClass: ['summary', parse.string],
    detailClass: ['details', parse.string],
    expandEffect: ['slideDown', effect, builtInOnly],
    expandSpeed: [250, speed],
    collapseEffect: ['slideUp', effect, builtInOnly],
    collapseSpeed: [200, speed],
    trigger: [null, trigger, refused],
    onSlice: [null, parse.callback, refused],
  };
  return { ...TABLE, ...rows };
}
