/// <reference types="jquery" />
import type { OptionsOf, SharedSettings } from './shared-options.js';

export type {
  ExpanderAriaLabel,
  ExpanderCounts,
  ExpanderLabel,
  ExpanderLimit,
  ExpanderText,
  ExpanderTrigger,
} from './shared-options.js';

/**
 * The name of a jQuery method, called as `$details[name](speed, done)`, or a function called in the same way.
 * `speed` has the type that jQuery's effects ask for, though it may be any name in `$.fx.speeds`.
 */
export type ExpanderEffect =
  | 'slideDown'
  | 'slideUp'
  | 'fadeIn'
  | 'fadeOut'
  | 'show'
  | 'hide'
  | (string & {})
  | ((this: JQuery, speed: JQuery.Duration, done: () => void) => void);

/** Milliseconds, or a name in `$.fx.speeds`. */
export type ExpanderSpeed = number | 'fast' | 'slow' | (string & {});

/** What `onSlice` receives: the element's options, and the two parts of its content. */
export interface ExpanderSlice extends ExpanderSettings {
  /** The HTML before the cut. */
  summary: string;
  /** The HTML after the cut. For block content, the whole. */
  details: string;
}

/** Every option, with a value. */
export interface ExpanderSettings extends SharedSettings {
  /**
   * Hide the remainder where it stands, without `.summary` and `.details`, so that no element of yours moves.
   * With `null`, the plugin does so wherever those wrappers would do harm.
   * @default null
   */
  inPlace?: boolean | null;
  /**
   * Removed from the end of the summary, in place of the built-in word rule.
   * @default null
   */
  wordEnd: RegExp | null;
  /**
   * HTML between the summary and the details. The default only stands for white space that was there.
   * @default ' '
   */
  detailPrefix: string;
  /**
   * Class names of the summary of block content.
   * @default 'summary'
   */
  summaryClass: string;
  /**
   * Class names of the details. An element of the content that has them already is used as the details.
   * @default 'details'
   */
  detailClass: string;
  /**
   * The effect that shows the details.
   * @default 'slideDown'
   */
  expandEffect: ExpanderEffect;
  /**
   * How long expanding takes. `0` completes synchronously.
   * @default 250
   */
  expandSpeed: ExpanderSpeed;
  /**
   * The effect that hides the details.
   * @default 'slideUp'
   */
  collapseEffect: ExpanderEffect;
  /**
   * How long collapsing takes. `0` completes synchronously.
   * @default 200
   */
  collapseSpeed: ExpanderSpeed;
  /**
   * Runs for an element that will be cut, before it is changed. Rewrite `summary` or `details`, in place or in a
   * returned object that has `details`, to show other HTML.
   * @default null
   */
  onSlice: ((this: HTMLElement, options: ExpanderSlice) => unknown) | null;
}

/** The options of a call. `undefined` means not given. */
export type ExpanderOptions = OptionsOf<ExpanderSettings, Element | JQuery<Element>>;

type AllOptions = { [Name in keyof ExpanderOptions]-?: Exclude<ExpanderOptions[Name], undefined> };

/** What `$.expander.defaults` holds at first: a value for every option. */
export interface ExpanderDefaults extends Omit<AllOptions, 'slicePoint'> {
  get slicePoint(): number;
  set slicePoint(characters: ExpanderSettings['slicePoint']);
}
