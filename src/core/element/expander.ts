import { uniqueId } from '../../dom/attributes';
import type { Links } from '../markup/links';
import type { Applied } from '../markup/markup';
import type { Site } from '../markup/site';
import type { Settings } from '../options/settings';
import type { Options } from '../options/table';
import type { Effect, Entry } from './entry';

export type State = 'collapsed' | 'expanding' | 'expanded' | 'collapsing';

/** One element that is set up. It knows the state; what the content looks like is told by the marks. */
export interface Expander extends Site {
  entry: Entry;
  /** The options of the calls. */
  given: Partial<Options>;
  /** The settings before `onSlice` changed any. */
  ownSettings: Settings;
  /** Only `setState` writes it. Content that fits for now remembers that it was expanded. */
  state: State;
  /** There while the content is cut, whether it is open or closed. */
  cut?: Place;
  trigger?: HTMLElement;
  /** The latest, whether or not it is over. */
  change?: Change;
  /** From `suspend` until `refresh`, the content is the page's alone. */
  isSuspended?: boolean;
  /** What had focus when it was suspended. */
  lastFocused?: HTMLElement | null;
  /** What the page was told last. Unset when it has replaced cut content, so that either event is sent. */
  isKnownAsCut?: boolean;
}

/** What is kept of a cut that has been made. A copy does not know where it fell. */
export interface Place extends Pick<Applied, 'summary' | 'firstPart'> {
  links: Links;
  /** The length of the summary. */
  end?: number;
  hiddenItems?: number;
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
  /** The height that a slide starts from. */
  fromHeight: string;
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
): Expander => ({ root, key: uniqueId(), entry, given, settings, ownSettings: settings, state: 'collapsed' });
