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
