/** Computed values. */
export type Extent = Record<'height' | 'marginBottom', string>;

export interface Scene {
  root: HTMLElement;
  /** What collapsing hides. */
  parts: HTMLElement[];
  isExpanding: boolean;
  /** Nobody would see a slide, so only its time has to pass. */
  isUnseen?: boolean;
  /** For a slide, the room that the element takes before and after. */
  from?: Extent;
  to?: Extent;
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
