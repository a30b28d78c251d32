import { uniqueId } from '../../dom/attributes';
import type { Links } from '../markup/links';
import type { Applied, Markup } from '../markup/markup';
import type { Site } from '../markup/site';
import type { Resolver } from '../options/resolver';
import type { Settings } from '../options/settings';
import type { Options } from '../options/table';
import type { Effect, Extent } from './effect';

export type State = 'collapsed' | 'expanding' | 'expanded' | 'collapsing';

/** All that we know of one element that is set up. What its content looks like is told by the marks. */
export interface Expander extends Site {
  entry: Entry;
  /** The options of the calls. */
  given: Partial<Options>;
  /** The settings before `onSlice` changed any. */
  ownSettings: Settings;
  /**
   * Changed through `setState`, which shows it. A copy takes it from its markup, which shows it already.
   * Content that fits for now remembers that it was expanded.
   */
  state: State;
  /** What the page was told last. After it has `replaced` cut content, either event is news. */
  announced: 'cut' | 'uncut' | 'replaced';
  /** There while the content is cut, whether it is open or closed. */
  cut?: CutRecord;
  /** While it is not cut: the links for the next cut, with whatever the page did to them. */
  spareLinks?: Links;
  /** The text of content that needed no cut, to tell when the page has replaced it. */
  uncutText?: string;
  /** There with `maxLines`, `maxHeight`, or a function as `maxItems`. */
  size?: Size;
  /** While it is open in a table: what keeps the cells of its row at their widths. */
  columnPins?: Animation[];
  /** Whether it is past its first cut, for which alone `startExpanded` holds. */
  hasStarted?: boolean;
  trigger?: HTMLElement;
  /** The latest, whether or not it is over. */
  change?: Change;
  /** From `suspend` until `refresh`, the content is the page's alone. */
  isSuspended?: boolean;
  /** What had focus when it was suspended, and its cut then. */
  lastFocused?: HTMLElement | null;
  lastCut?: CutRecord;
  /** Whether `onSlice` is running, and the text that it last left. */
  isSlicing?: boolean;
  slicedText?: string;
}

/** What the plugin, or the core's own entry, gives the engine. */
export interface Entry {
  /** Returns what merges the options of a call with the defaults and with an element's own. */
  resolver: (given: Partial<Options>) => Resolver;
  markup: Markup;
  /** The effect that the settings ask for. None if the change is to be made at once. */
  effectOf: (settings: Settings, isExpanding: boolean) => Effect | undefined;
  /** Makes a link or trigger work. */
  listenTo: (control: HTMLElement) => void;
  slicer?: Slicer;
  afterCut?: (set: Expander[]) => void;
}

/** Calls `onSlice`, which may change any content and the settings. */
export interface Slicer {
  /** Skips those without an `onSlice`. Takes content that is whole, and leaves it so. */
  callFor: (set: Expander[]) => void;
  /** Whether the text or the width is no longer what `onSlice` saw. */
  isOutdated: (expander: Expander) => boolean;
}

/** What is kept of a cut that has been made. A copy does not know where it fell. */
export interface CutRecord extends Pick<Applied, 'summary' | 'firstPart'> {
  links: Links;
  /** The length of the summary. */
  end?: number;
  hiddenItems?: number;
  /** The page has hidden the summary, so that its content has gone to the details. */
  hasYielded?: boolean;
}

/** The sizes that a cut by layout was made for. */
export interface Size {
  /** The width of the whole content. If the summary's differs, the element shrinks to fit. */
  wholeWidth: number;
  shrinksToFit?: boolean;
  /** Most of the content is far beyond the limit. */
  isLong: boolean;
  /** The element's width at its cut, and with it all else that would call for a new one. */
  width?: number;
  signature?: string;
}

/** One expanding or collapsing. */
export interface Change {
  expander: Expander;
  isExpanding: boolean;
  byUser: boolean;
  /** What had focus in the element before. */
  focused: HTMLElement | null;
  wasConnected: boolean;
  /** None if the change is made at once. */
  effect?: Effect;
  /** The slide takes its time, so that callbacks keep their order, but it is neither measured nor drawn. */
  isUnseen?: boolean;
  /** What a slide starts from. */
  from?: Extent;
  /** While collapsing: what the reader has opened below, which has to stay in place. */
  reader?: HTMLElement;
  /** Whether the content is arranged as it will be at the end. */
  isArranged?: boolean;
  /** While collapsing: the text and width that the cut was found for. */
  cutIsFor?: string;
  /** The browser's search has a match in the parts, which would lose its highlight if they were unwrapped. */
  keepsParts?: boolean;
  /** Stops the effect. */
  stop?: () => void;
  isOver?: boolean;
  /** What `collapseTimer` calls, once this change has ended. */
  onTimer(): void;
  timer?: number;
}

/** The state that was asked for last, which an effect may still be working towards. */
export const isExpanded = ({ state }: Expander): boolean => state === 'expanded' || state === 'expanding';

export const isChanging = ({ state }: Expander): boolean => state === 'expanding' || state === 'collapsing';

export const createExpander = (
  root: HTMLElement,
  entry: Entry,
  given: Partial<Options>,
  settings: Settings,
): Expander => ({
  root,
  key: uniqueId(),
  entry,
  given,
  settings,
  ownSettings: settings,
  state: 'collapsed',
  announced: 'uncut',
});
