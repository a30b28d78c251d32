import type { ExpanderLimit, SharedSettings } from '../../../types/shared-options';
import * as parse from './parsers';

/** What a string from a `data-expander` attribute becomes: a visitor may have written it. `undefined` refuses it. */
export type Guard = (value: string) => string | undefined;

export type Row = readonly [usual: unknown, parse: parse.Parser, fromAttribute: Guard];
export type Table = Record<string, Row>;

export const asWritten: Guard = (value) => value;
export const asText: Guard = (value) => value.replaceAll('<', '&lt;');
export const refused: Guard = () => undefined;
const asWebAddress: Guard = (value) =>
  /^https?:/.test(new URL(value, 'http://relative').protocol) ? value : undefined;

/** Options that have been checked. What an effect and a speed are is up to each entry. */
export interface Options extends Required<Omit<SharedSettings, 'maxLines' | 'maxHeight'>> {
  slicePoint: number;
  maxLines: ExpanderLimit;
  maxHeight: ExpanderLimit;
  expandEffect: unknown;
  expandSpeed: unknown;
  collapseEffect: unknown;
  collapseSpeed: unknown;
}

export const TABLE: Record<keyof Options, Row> = {
  slicePoint: [100, parse.whole, asWritten],
  sliceOn: [null, parse.marker, asWritten],
  preserveWords: [true, parse.flag, asWritten],
  normalizeWhitespace: [true, parse.flag, asWritten],
  widow: [4, parse.count, asWritten],
  maxWords: [null, parse.countLimit, asWritten],
  maxItems: [null, parse.countLimit, asWritten],
  maxLines: [null, parse.layoutLimit, asWritten],
  maxHeight: [null, parse.layoutLimit, asWritten],
  keepWhole: [null, parse.selector, asWritten],
  showWordCount: [false, parse.flag, asWritten],
  wordCountText: [' ({{count}} words)', parse.string, asText],
  expandText: ['read more', parse.string, asText],
  expandPrefix: ['… ', parse.string, asText],
  expandLabel: [null, parse.textOfElement, asWritten],
  expandUrl: [null, parse.textOfElement, asWebAddress],
  expandAfterSummary: [false, parse.flag, asWritten],
  userCollapse: [true, parse.flag, asWritten],
  userCollapseText: ['read less', parse.string, asText],
  userCollapsePrefix: [' ', parse.string, asText],
  collapseLabel: [null, parse.textOfElement, asWritten],
  trigger: [null, parse.selectorOrFunction, refused],
  moreClass: ['read-more', parse.string, asWritten],
  lessClass: ['read-less', parse.string, asWritten],
  moreLinkClass: ['more-link', parse.string, asWritten],
  lessLinkClass: ['less-link', parse.string, asWritten],
  collapseTimer: [0, parse.count, asWritten],
  expandEffect: [null, parse.callback, refused],
  expandSpeed: [250, parse.count, asWritten],
  collapseEffect: [null, parse.callback, refused],
  collapseSpeed: [200, parse.count, asWritten],
  startExpanded: [false, parse.flag, asWritten],
  findable: [false, parse.flag, asWritten],
  beforeExpand: [null, parse.callback, refused],
  afterExpand: [null, parse.callback, refused],
  onCollapse: [null, parse.callback, refused],
  afterCollapse: [null, parse.callback, refused],
};

export const defaultsOf = (table: Table): Options =>
  Object.fromEntries(Object.entries(table).map(([name, [usual]]) => [name, usual])) as unknown as Options;
