/// <reference types="jquery" />
import type * as types from './sections.js';

/** Installs triggers and `$.fn.expanderSections` on the given jQuery. */
declare function disclosure(jQuery: JQueryStatic): void;

declare namespace disclosure {
  type SectionsOptions = types.SectionsOptions;
  type SectionsFilter = types.SectionsFilter;
  type ExpanderEvent = types.ExpanderEvent;
}

export = disclosure;
