/// <reference types="jquery" />

/** The name of a jQuery method, called as `$details[name](speed, done)`, or a function called in the same way. */
export type ExpanderEffect =
  | 'slideDown'
  | 'slideUp'
  | 'fadeIn'
  | 'fadeOut'
  | 'show'
  | 'hide'
  | (string & {})
  | ((this: JQuery, speed: ExpanderSpeed, done: () => void) => void);

/** Milliseconds, or a name in `$.fx.speeds`. */
export type ExpanderSpeed = number | 'fast' | 'slow' | (string & {});

/** Text, or a function of the element that returns it. */
export type ExpanderText = string | ((this: HTMLElement, element: HTMLElement) => string | null | undefined);

/** What `onSlice` receives: the element's options, and the two parts of its content. */
export interface ExpanderSlice extends ExpanderSettings {
  /** The HTML before the cut. */
  summary: string;
  /** The HTML after the cut. For block content, the whole. */
  details: string;
}

/** Every option, with a value. */
export interface ExpanderSettings {
  /**
   * Characters in the summary. `0` hides everything. Beside a `max…` option it applies only if the call or the element gives it.
   * @default 100
   */
  slicePoint: number | `${number}`;
  /**
   * Cut before this text, or before the first tag or comment that starts so, if it comes before `slicePoint`.
   * @default null
   */
  sliceOn: string | null;
  /**
   * Move the word at the cut to the details.
   * @default true
   */
  preserveWords: boolean;
  /**
   * Removed from the end of the summary, in place of the built-in word rule.
   * @default null
   */
  wordEnd: RegExp | null;
  /**
   * Count leading white space as nothing and a run of it as one character, and tidy the summary in the same way.
   * @default true
   */
  normalizeWhitespace: boolean;
  /**
   * Do not cut if fewer words than this would be hidden. For `maxLines` and `maxHeight` it applies only if given.
   * @default 4
   */
  widow: number;
  /**
   * Words in the summary.
   * @default null
   */
  maxWords: number | null;
  /**
   * Children to show of a list, table body, flex or grid container.
   * @default null
   */
  maxItems: number | null;
  /**
   * Lines of the collapsed content, with its link. The cut follows the layout.
   * @default null
   */
  maxLines: number | null;
  /**
   * Height in pixels of the collapsed content, with its link and without the element's padding. The cut follows the layout.
   * @default null
   */
  maxHeight: number | null;
  /**
   * A selector of further elements never to cut inside.
   * @default null
   */
  keepWhole: string | null;
  /**
   * Append `wordCountText` to the more link.
   * @default false
   */
  showWordCount: boolean;
  /**
   * HTML in which `{{count}}` is the number of hidden words.
   * @default ' ({{count}} words)'
   */
  wordCountText: string;
  /**
   * HTML between the summary and the details. The default only stands for white space that was there.
   * @default ' '
   */
  detailPrefix: string;
  /**
   * HTML of the more link. With `maxItems`, `{{count}}` is the number of hidden items.
   * @default 'read more'
   */
  expandText: string;
  /**
   * HTML before the more link.
   * @default '… '
   */
  expandPrefix: string;
  /**
   * The more link's `aria-label`.
   * @default null
   */
  expandLabel: ExpanderText | null;
  /**
   * Makes the more link a plain link to the full text on another page.
   * @default null
   */
  expandUrl: ExpanderText | null;
  /**
   * In block content, make the more link the last child of the summary, outside its last block.
   * @default false
   */
  expandAfterSummary: boolean;
  /**
   * Add the link that collapses again.
   * @default true
   */
  userCollapse: boolean;
  /**
   * HTML of the less link.
   * @default 'read less'
   */
  userCollapseText: string;
  /**
   * HTML before the less link.
   * @default ' '
   */
  userCollapsePrefix: string;
  /**
   * The less link's `aria-label`.
   * @default null
   */
  collapseLabel: ExpanderText | null;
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
   * Class names of the span around the more link.
   * @default 'read-more'
   */
  moreClass: string;
  /**
   * Class names of the span around the less link.
   * @default 'read-less'
   */
  lessClass: string;
  /**
   * Class names of the more link.
   * @default 'more-link'
   */
  moreLinkClass: string;
  /**
   * Class names of the less link.
   * @default 'less-link'
   */
  lessLinkClass: string;
  /**
   * Milliseconds from the end of expanding until the element collapses by itself. `0` is never.
   * @default 0
   */
  collapseTimer: number;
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
   * Open at once, with `beforeExpand` and `afterExpand`, without an effect and without moving focus.
   * @default false
   */
  startExpanded: boolean;
  /**
   * Let find-in-page and text-fragment links reach collapsed text and open it. jQuery's `:hidden` then counts the details as visible.
   * @default false
   */
  findable: boolean;
  /**
   * Runs for an element that will be cut, before it is changed. Rewrite `summary` or `details`, in place or in a
   * returned object that has `details`, to show other HTML.
   * @default null
   */
  onSlice: ((this: HTMLElement, options: ExpanderSlice) => unknown) | null;
  /**
   * Runs before the expand effect.
   * @default null
   */
  beforeExpand: ((this: HTMLElement) => void) | null;
  /**
   * Runs when expanding has ended.
   * @default null
   */
  afterExpand: ((this: HTMLElement) => void) | null;
  /**
   * Runs before the collapse effect. `byUser` is true if the less link asked for it.
   * @default null
   */
  onCollapse: ((this: HTMLElement, byUser: boolean) => void) | null;
  /**
   * Runs when collapsing has ended.
   * @default null
   */
  afterCollapse: ((this: HTMLElement) => void) | null;
}

/** The options of a call. `undefined` means not given. */
export type ExpanderOptions = { [Name in keyof ExpanderSettings]?: ExpanderSettings[Name] | undefined };
