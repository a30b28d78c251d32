import type { ExpanderLabel, ExpanderLimit, SharedSettings } from '../../../types/shared-options';
import * as parse from './parsers';

/** What a string from a `data-expander` attribute becomes: a visitor may have written it. */
export type Guard = (value: string, refuse: parse.Refuse) => string;

/** Without a guard, an attribute's value is taken as it is written. */
export type Row<Value = unknown> = readonly [usual: Value, parse: parse.Parser<Value>, fromAttribute?: Guard];
/** A row for each option, whose default and parser are of the option's type. */
export type RowsFor<Shape> = { [Name in keyof Shape]-?: Row<Shape[Name]> };
export type Table = Record<string, Row>;

export const asText: Guard = (value) => value.replaceAll('<', '&lt;');
export const refused: Guard = (_value, refuse) => refuse('only null (give any other value in the call)');
const asWebAddress: Guard = (value, refuse) =>
  /^https?:/.test(new URL(value, 'http://relative').protocol) ? value : refuse('an http or https address');

/** Options that have been checked. What an effect and a speed are is up to each entry. */
export interface Options extends Required<
  Omit<SharedSettings, 'maxItems' | 'maxLines' | 'maxHeight' | 'expandText' | 'userCollapseText'>
> {
  slicePoint: number;
  expandText: ExpanderLabel;
  userCollapseText: ExpanderLabel;
  maxItems: ExpanderLimit;
  maxLines: ExpanderLimit;
  maxHeight: ExpanderLimit;
  expandEffect: unknown;
  expandSpeed: unknown;
  collapseEffect: unknown;
  collapseSpeed: unknown;
}

export const TABLE: RowsFor<Options> = {
  slicePoint: [100, parse.whole('characters')],
  sliceOn: [null, parse.marker],
  preserveWords: [true, parse.flag],
  normalizeWhitespace: [true, parse.flag],
  widow: [4, parse.count('words')],
  maxWords: [null, parse.orNull(parse.whole('words'))],
  maxItems: [null, parse.limit('maxItems')],
  maxLines: [null, parse.limit('maxLines')],
  maxHeight: [null, parse.limit('maxHeight')],
  tolerance: [0, parse.count('items, lines or pixels')],
  keepWhole: [null, parse.selector],
  showWordCount: [false, parse.flag],
  wordCountText: [' ({{count}} words)', parse.string, asText],
  expandText: ['read more', parse.label, asText],
  expandPrefix: ['… ', parse.string, asText],
  expandLabel: [null, parse.textOfElement],
  expandUrl: [null, parse.textOfElement, asWebAddress],
  expandAfterSummary: [false, parse.flag],
  userCollapse: [true, parse.flag],
  userCollapseText: ['read less', parse.label, asText],
  userCollapsePrefix: [' ', parse.string, asText],
  collapseLabel: [null, parse.textOfElement],
  trigger: [null, parse.trigger, refused],
  moreClass: ['read-more', parse.string],
  lessClass: ['read-less', parse.string],
  moreLinkClass: ['more-link', parse.string],
  lessLinkClass: ['less-link', parse.string],
  collapseTimer: [0, parse.count('milliseconds')],
  expandEffect: [null, parse.callback, refused],
  expandSpeed: [250, parse.count('milliseconds')],
  collapseEffect: [null, parse.callback, refused],
  collapseSpeed: [200, parse.count('milliseconds')],
  startExpanded: [false, parse.flag],
  findable: [false, parse.flag],
  printWhole: [true, parse.boolean],
  beforeExpand: [null, parse.callback, refused],
  afterExpand: [null, parse.callback, refused],
  onCollapse: [null, parse.callback, refused],
  afterCollapse: [null, parse.callback, refused],
};

export const defaultsOf = (table: Table): Options =>
  Object.fromEntries(Object.entries(table).map(([name, [usual]]) => [name, usual])) as unknown as Options;
