/// <reference types="jquery" />
import type * as types from './plugin.js';

/** Installs `$.fn.expander` on the given jQuery. */
declare function expander(jQuery: JQueryStatic): void;

declare namespace expander {
  type ExpanderOptions = types.ExpanderOptions;
  type ExpanderDefaults = types.ExpanderDefaults;
  type ExpanderSettings = types.ExpanderSettings;
  type ExpanderSlice = types.ExpanderSlice;
  type ExpanderEffect = types.ExpanderEffect;
  type ExpanderSpeed = types.ExpanderSpeed;
  type ExpanderText = types.ExpanderText;
  type ExpanderLabel = types.ExpanderLabel;
  type ExpanderAriaLabel = types.ExpanderAriaLabel;
  type ExpanderCounts = types.ExpanderCounts;
  type ExpanderLimit = types.ExpanderLimit;
  type ExpanderTrigger = types.ExpanderTrigger;
  type ExpanderEvent = types.ExpanderEvent;
}

export = expander;
