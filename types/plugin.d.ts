/// <reference types="jquery" />
import type { ExpanderDefaults, ExpanderOptions } from './options.js';

export type * from './events.js';
export type * from './options.js';

export interface ExpanderStatic {
  readonly version: string;
  /** Read at each call. Edit it, or replace it whole. */
  get defaults(): ExpanderDefaults;
  set defaults(defaults: ExpanderOptions);
  /**
   * Sets up every match, now and as it arrives by parser or script, before it is painted.
   * @returns A function that stops watching.
   */
  watch(selector: string, options?: ExpanderOptions): () => void;
}

/** The methods that return the set. */
type ChainedMethod = 'init' | 'refresh' | 'expand' | 'collapse' | 'toggle' | 'suspend' | 'destroy';

export interface ExpanderPlugin<TSet> {
  /** Shortens each element and adds the links. Does nothing where the same content is set up already. */
  (options?: ExpanderOptions): TSet;
  /** `init` sets up. `refresh` cuts again with the options merged in, and keeps the open state. */
  (method: 'init' | 'refresh', options?: ExpanderOptions): TSet;
  /** Acts as a click would, with `byUser` false. Does nothing where the state is so already. */
  (method: 'expand' | 'collapse' | 'toggle'): TSet;
  /**
   * Gives the content back as `destroy` does, but keeps the options and the open state. Call it before a typesetter
   * or another script rewrites the content, and `refresh` afterwards.
   */
  (method: 'suspend'): TSet;
  /** Puts the content back as it was. */
  (method: 'destroy'): TSet;
  /** Whether the first element is expanded. */
  (method: 'isExpanded'): boolean;
  /** Options or a method that is chosen at run time. */
  (first: ExpanderOptions | ChainedMethod | undefined): TSet;
  /** Any of those. The compiler explains a mistake by the last overload, so this one has the options and the methods. */
  (
    first?:
      ExpanderOptions | 'init' | 'refresh' | 'expand' | 'collapse' | 'toggle' | 'isExpanded' | 'suspend' | 'destroy',
  ): TSet | boolean;
  /** The same object as `$.expander.defaults`. */
  get defaults(): ExpanderDefaults;
  set defaults(defaults: ExpanderOptions);
}

declare global {
  interface JQuery<TElement = HTMLElement> {
    /** Shortens content and adds "read more" and "read less". */
    expander: ExpanderPlugin<this>;
  }

  interface JQueryStatic {
    expander: ExpanderStatic;
  }
}
