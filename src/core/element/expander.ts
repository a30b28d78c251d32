import { uniqueId } from '../../dom/attributes';
import type { Links } from '../markup/links';
import type { Markup, Site } from '../markup/markup';
import type { Resolver } from '../options/resolver';
import type { Settings } from '../options/settings';
import type { Options } from '../options/table';
import type { Effect } from './effect';

export type State = 'collapsed' | 'expanding' | 'expanded' | 'collapsing';

/** What an entry gives the engine. */
export interface Entry {
  /** Returns what merges the options of a call with the defaults and with an element's own. */
  resolver(given: Partial<Options>): Resolver;
  markup: Markup;
  /** The effect that the settings ask for. None if the change is to be made at once. */
  effect(settings: Settings, isExpanding: boolean): Effect | undefined;
  reviewer?: Reviewer;
}

/** Lets the page see each new cut before it is made, and change the content or the settings. */
export interface Reviewer {
  isWanted(expander: Expander): boolean;
  /** Takes content that is whole, and leaves it so. It may change any content, so cuts are found again. */
  review(set: Expander[]): void;
  /** Whether the content is no longer what was reviewed. */
  isOutdated(expander: Expander): boolean;
}

/** One expanding or collapsing. */
export interface Change {
  isExpanding: boolean;
  byUser: boolean;
  /** What had focus in the element before. */
  focused: HTMLElement | null;
  wasConnected: boolean;
  /** Whether the content is arranged as it will be at the end. */
  isArranged?: boolean;
  /** While collapsing: the text and width that the cut was found for. */
  cutIsFor?: string;
  /** The browser's search has a match in the parts, which would lose its highlight if they were unwrapped. */
  keepsParts?: boolean;
  /** What `collapseTimer` calls, once this change has ended. */
  collapse(): void;
  /** Stops the effect. */
  stop?: () => void;
  isOver?: boolean;
}

export interface Place {
  end: number;
  hiddenItems?: number;
}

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

/** One element that is set up. It knows the state; what the content looks like is told by the marks. */
export interface Expander extends Site {
  entry: Entry;
  /** The options of the calls. */
  given: Partial<Options>;
  /** The settings before any review. */
  ownSettings: Settings;
  /** Content that fits for now remembers that it was expanded. */
  state: State;
  isCut: boolean;
  /** Kept while nothing is cut, and with them whatever the page did to them. */
  links?: Links;
  trigger?: HTMLElement;
  /** Makes a link or trigger of this element work. */
  listenTo: (control: HTMLElement) => void;
  /** The latest, whether or not it is over. */
  change?: Change;
  /** Where the latest cut fell. */
  place?: Place;
  /** For following the layout. */
  size?: Size;
  timer?: number;
  /** The text of content that needed no cut, to tell when the page has replaced it. */
  uncutText?: string;
  hasBeenCut?: boolean;
  /** Its markup is a copy of what we made. */
  isCopy?: boolean;
  isInReview?: boolean;
}

/** The state that was asked for last, which an effect may still be working towards. */
export const isExpanded = ({ state }: Expander): boolean => state === 'expanded' || state === 'expanding';

export const isChanging = ({ state }: Expander): boolean => state === 'expanding' || state === 'collapsing';

export const wantsReview = (expander: Expander): boolean => !!expander.entry.reviewer?.isWanted(expander);

/** The fields that set-up writes are there from the start, since adding them later is slow. */
export const createExpander = (
  root: HTMLElement,
  entry: Entry,
  given: Partial<Options>,
  settings: Settings,
  listenTo: Expander['listenTo'],
): Expander => ({
  root,
  key: uniqueId(),
  entry,
  given,
  settings,
  ownSettings: settings,
  listenTo,
  state: 'collapsed',
  isCut: false,
  links: undefined,
  place: undefined,
  size: undefined,
  uncutText: undefined,
  hasBeenCut: false,
});
