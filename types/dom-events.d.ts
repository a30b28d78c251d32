export interface ExpanderEventDetail {
  /** True if a link or trigger asked for the change; false for a method, the timer, a search or a URL fragment. */
  byUser: boolean;
}

export type ExpanderEvent = CustomEvent<ExpanderEventDetail>;

export interface ExpanderEventMap {
  /** Before expanding. Cancelable. */
  'expander:expand': ExpanderEvent;
  /** When expanding has ended. */
  'expander:expanded': ExpanderEvent;
  /** Before collapsing. Cancelable. */
  'expander:collapse': ExpanderEvent;
  /** When collapsing has ended. */
  'expander:collapsed': ExpanderEvent;
}

declare global {
  interface GlobalEventHandlersEventMap extends ExpanderEventMap {}
}
