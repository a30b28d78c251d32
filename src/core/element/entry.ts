import type { Markup } from '../markup/markup';
import type { Site } from '../markup/site';
import type { Resolver } from '../options/resolver';
import type { Settings } from '../options/settings';
import type { Options } from '../options/table';

/** What the plugin, or the core's own entry, gives the engine. */
export interface Entry {
  /** Returns what merges the options of a call with the defaults and with an element's own. */
  resolver(given: Partial<Options>): Resolver;
  markup: Markup;
  /** The effect that the settings ask for. None if the change is to be made at once. */
  effectOf(settings: Settings, isExpanding: boolean): Effect | undefined;
  /** Makes a link or trigger work. */
  listenTo(this: void, control: HTMLElement): void;
  slicer?: Slicer;
  afterCut?(set: Site[]): void;
}

/** Calls `onSlice`, which may change any content and the settings. */
export interface Slicer {
  /** Skips those without an `onSlice`. Takes content that is whole, and leaves it so. */
  callFor(set: Site[]): void;
  /** Whether the text or the width is no longer what `onSlice` saw. */
  isOutdated(site: Site): boolean;
}

export interface Scene {
  root: HTMLElement;
  /** What collapsing hides. */
  parts: HTMLElement[];
  isExpanding: boolean;
  /** For a slide, the element's computed height before and after. */
  heights: [from: string, to: string];
}

export interface Effect {
  /**
   * A `slide` animates the element, while the parts are shown. The others show or hide the parts themselves.
   * Only the page's `own` are played out of sight and under reduced motion too.
   */
  kind: 'slide' | 'built-in' | 'own';
  /** Calls `done` at the end. Returns what stops it. */
  play(scene: Scene, done: () => void): (() => void) | void;
}
