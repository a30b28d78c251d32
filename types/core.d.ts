import type { OptionsOf, SharedSettings } from './shared-options.js';

export type * from './dom-events.js';
export type {
  ExpanderAriaLabel,
  ExpanderCounts,
  ExpanderLabel,
  ExpanderLimit,
  ExpanderText,
  ExpanderTrigger,
} from './shared-options.js';

/** Shows or hides the hidden parts, which are `this`, and then calls `done`. */
export type ExpanderEffect = (this: HTMLElement[], speed: number, done: () => void) => void;

/** Every option, with a value. */
export interface ExpanderSettings extends SharedSettings {
  /** An effect of your own in place of the slide. Default: `null`. */
  expandEffect: ExpanderEffect | null;
  /** Milliseconds for expanding. `0` completes synchronously. Default: `250`. */
  expandSpeed: number;
  /** An effect of your own in place of the slide. Default: `null`. */
  collapseEffect: ExpanderEffect | null;
  /** Milliseconds for collapsing. `0` completes synchronously. Default: `200`. */
  collapseSpeed: number;
}

/** The options of a call. `undefined` means not given. */
export type ExpanderOptions = OptionsOf<ExpanderSettings>;

/** Commands for the elements of one call. Each does nothing where the state is so already. */
export interface Expanders {
  expand(): void;
  collapse(): void;
  toggle(): void;
  /**
   * Gives the content back as `destroy` does, but keeps the options and the open state. Call it before a typesetter
   * or another script rewrites the content, and `refresh` afterwards.
   */
  suspend(): void;
  /** Cuts again with the options merged in, also after `suspend`, and keeps the open state. */
  refresh(options?: ExpanderOptions): void;
  /** Whether the first element is expanded. */
  isExpanded(): boolean;
  /** Puts the content back as it was. */
  destroy(): void;
}

/** Shortens each element in place and adds the links. Does nothing where the same content is set up already. */
export function expander(target: string | Element | Iterable<Element>, options?: ExpanderOptions): Expanders;

/**
 * Sets up every match, now and as it arrives by parser or script, before it is painted.
 * @returns A function that stops watching.
 */
export function watch(selector: string, options?: ExpanderOptions): () => void;
