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
  /** When the element has become cut, at set-up too. Not when the cut only moves. */
  'expander:cut': ExpanderEvent;
  /** When the element no longer needs its cut. Not for `suspend` or `destroy`. */
  'expander:uncut': ExpanderEvent;
}

declare global {
  interface GlobalEventHandlersEventMap extends ExpanderEventMap {}
}
