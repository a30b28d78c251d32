/// <reference types="jquery" />
export type * from './events.js';

export interface SectionsOptions {
  /**
   * A selector of the headings. Each folds what follows it.
   * @default 'h3'
   */
  trigger?: string | undefined;
  /**
   * Whether the sections start open, or a selector of the headings or wrappers of those that do.
   * @default false
   */
  startExpanded?: boolean | string | undefined;
  /**
   * Opening a section closes the others.
   * @default false
   */
  exclusive?: boolean | undefined;
  /**
   * Class names of an open section's heading.
   * @default 'triggerOpen'
   */
  triggerOpenClass?: string | undefined;
  /**
   * Class names of a closed section's heading.
   * @default 'triggerClosed'
   */
  triggerClosedClass?: string | undefined;
  /**
   * Class names of an open section's content.
   * @default 'revealedContent'
   */
  revealedContentClass?: string | undefined;
  /**
   * Class names of a closed section's content.
   * @default 'hiddenContent'
   */
  hiddenContentClass?: string | undefined;
}

/** Picks sections by their heading, or by the wrapper around it. */
export type SectionsFilter = string | Element | Element[] | JQuery;

declare global {
  interface JQuery<TElement = HTMLElement> {
    /** Folds each container to its headings. */
    expanderSections(options?: SectionsOptions): this;
    /** Opens or closes all sections, or those that match. */
    expanderSections(method: 'expand' | 'collapse', filter?: SectionsFilter): this;
    /** Puts the content back as it was. */
    expanderSections(method: 'destroy'): this;
    /** Any of those. The compiler explains a mistake by the last overload, so this one has the options and the methods. */
    expanderSections(first?: SectionsOptions | 'expand' | 'collapse' | 'destroy'): this;
  }
}
