/** Text, or a function of the element that returns it. */
export type ExpanderText = string | ((this: HTMLElement, element: HTMLElement) => string | null | undefined);

/** How much a cut hides. Each number is worked out only if it is read, so read it before the function returns. */
export interface ExpanderCounts {
  /** The children that are hidden whole, as in `{{count}}`. */
  readonly items: number;
  /** The hidden words, as `showWordCount` counts them. */
  readonly words: number;
  /** The hidden characters, as `slicePoint` counts them. */
  readonly characters: number;
}

type LabelFunction<Result> = (this: HTMLElement, element: HTMLElement, hidden: ExpanderCounts) => Result;

/** The HTML of a link, or a function that returns it. The function is called again whenever the cut moves. */
export type ExpanderLabel = string | LabelFunction<string>;

/** The `aria-label` of a link, or a function that returns it, or that returns nothing for none. */
export type ExpanderAriaLabel = string | LabelFunction<string | null | undefined>;

/** A number, or a function of the element that is asked again when its size changes. `null` is no limit. */
export type ExpanderLimit = number | null | ((this: HTMLElement, element: HTMLElement) => number | null);

/** A selector of the first match after the element in its parent, or a function of the element. */
export type ExpanderTrigger = string | ((this: HTMLElement, element: HTMLElement) => Element | null | undefined);

/** The options that the plugin and the core have in common, each with a value. */
export interface SharedSettings {
  /**
   * Characters in the summary. `0` hides everything. Beside a `max…` option it applies only if the call or the element gives it.
   * @default 100
   */
  slicePoint: number | `${number}`;
  /**
   * Cut just before this text or HTML, such as `'<br><br>'` or `'<!--more-->'`, if it comes before `slicePoint`.
   * @default null
   */
  sliceOn: string | null;
  /**
   * Move the word at the cut to the details.
   * @default true
   */
  preserveWords: boolean;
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
   * Lines of the collapsed content, with its link, or rows of a wrapping flex or grid container. The cut follows the layout.
   * @default null
   */
  maxLines: number | null;
  /**
   * Height in pixels of the collapsed content, with its link and without the element's padding. The cut follows the layout.
   * @default null
   */
  maxHeight: number | null;
  /**
   * Content that is over `maxItems`, `maxLines` or `maxHeight` by no more than this, in that limit's unit, is not cut by it.
   * @default 0
   */
  tolerance?: number;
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
   * HTML of the more link. `{{count}}` is the number of children that are hidden whole. A call may also give a function.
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
  expandLabel: ExpanderAriaLabel | null;
  /**
   * Makes the more link a plain link to the full text on another page.
   * @default null
   */
  expandUrl: ExpanderText | null;
  /**
   * In block content, put the more link after the summary's last block, not in it.
   * @default false
   */
  expandAfterSummary: boolean;
  /**
   * Add the link that collapses again.
   * @default true
   */
  userCollapse: boolean;
  /**
   * HTML of the less link. A call may also give a function.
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
  collapseLabel: ExpanderAriaLabel | null;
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
   * Milliseconds from the end of expanding until the element collapses by itself. `0` and `Infinity` mean never.
   * @default 0
   */
  collapseTimer: number;
  /**
   * Open at once, with `beforeExpand` and `afterExpand`, without an effect and without moving focus.
   * @default false
   */
  startExpanded: boolean;
  /**
   * Let find-in-page and text-fragment links reach collapsed text and open it.
   * @default false
   */
  findable: boolean;
  /**
   * Print the whole text, without the links. With `false`, paper shows what the screen shows.
   * @default true
   */
  printWhole?: boolean;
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
   * Runs before the collapse effect. `byUser` is true if the less link or the trigger asked for it.
   * @default null
   */
  onCollapse: ((this: HTMLElement, byUser: boolean) => void) | null;
  /**
   * Runs when collapsing has ended.
   * @default null
   */
  afterCollapse: ((this: HTMLElement) => void) | null;
  /**
   * The page's own button, which toggles the element in place of the links. A call may also give the button itself.
   * @default null
   */
  trigger?: ExpanderTrigger | null;
}

/** What a call may give for an option, beyond the type of its setting. */
type AlsoGiven<Name, Button> = Name extends 'maxItems' | 'maxLines' | 'maxHeight'
  ? ExpanderLimit
  : Name extends 'trigger'
    ? Button | ((this: HTMLElement, element: HTMLElement) => Button | null | undefined)
    : Name extends 'expandText' | 'userCollapseText'
      ? ExpanderLabel
      : never;

/** Settings as a call gives them. `undefined` means not given. */
export type OptionsOf<Settings, Button = Element> = {
  [Name in keyof Settings]?: Settings[Name] | AlsoGiven<Name, Button> | undefined;
};
