import type { ExpanderLimit, SharedSettings } from '../../../types/shared-options';
import * as kind from './kinds';

/** What a string from a `data-expander` attribute becomes: a visitor may have written it. `undefined` refuses it. */
export type Guard = (value: string) => string | undefined;

export type Row = readonly [usual: unknown, kind: kind.Kind, fromAttribute: Guard];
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
  slicePoint: [100, kind.whole, asWritten],
  sliceOn: [null, kind.marker, asWritten],
  preserveWords: [true, kind.flag, asWritten],
  normalizeWhitespace: [true, kind.flag, asWritten],
  widow: [4, kind.count, asWritten],
  maxWords: [null, kind.countLimit, asWritten],
  maxItems: [null, kind.countLimit, asWritten],
  maxLines: [null, kind.layoutLimit, asWritten],
  maxHeight: [null, kind.layoutLimit, asWritten],
  keepWhole: [null, kind.selector, asWritten],
  showWordCount: [false, kind.flag, asWritten],
  wordCountText: [' ({{count}} words)', kind.string, asText],
  expandText: ['read more', kind.string, asText],
  expandPrefix: ['… ', kind.string, asText],
  expandLabel: [null, kind.textOfElement, asWritten],
  expandUrl: [null, kind.textOfElement, asWebAddress],
  expandAfterSummary: [false, kind.flag, asWritten],
  userCollapse: [true, kind.flag, asWritten],
  userCollapseText: ['read less', kind.string, asText],
  userCollapsePrefix: [' ', kind.string, asText],
  collapseLabel: [null, kind.textOfElement, asWritten],
  trigger: [null, kind.selectorOrFunction, refused],
  moreClass: ['read-more', kind.string, asWritten],
  lessClass: ['read-less', kind.string, asWritten],
  moreLinkClass: ['more-link', kind.string, asWritten],
  lessLinkClass: ['less-link', kind.string, asWritten],
  collapseTimer: [0, kind.count, asWritten],
  expandEffect: [null, kind.callback, refused],
  expandSpeed: [250, kind.count, asWritten],
  collapseEffect: [null, kind.callback, refused],
  collapseSpeed: [200, kind.count, asWritten],
  startExpanded: [false, kind.flag, asWritten],
  findable: [false, kind.flag, asWritten],
  beforeExpand: [null, kind.callback, refused],
  afterExpand: [null, kind.callback, refused],
  onCollapse: [null, kind.callback, refused],
  afterCollapse: [null, kind.callback, refused],
};

export const defaultsOf = (table: Table): Options =>
  Object.fromEntries(Object.entries(table).map(([name, [usual]]) => [name, usual])) as unknown as Options;
