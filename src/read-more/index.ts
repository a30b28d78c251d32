// The entry that defines `<read-more>`. On a server, and in a browser that is too old, it does nothing.
import { defineElement } from './element';

// Of all that the element cannot do without, `:state()` came last to each browser. jsdom and happy-dom have no layout,
// whatever a polyfill adds to them, and happy-dom claims to support any CSS.
const isSupported = (): boolean =>
  typeof CustomStateSet !== 'undefined' &&
  typeof document !== 'undefined' &&
  !!document.fonts &&
  'getAnimations' in document &&
  CSS.supports('selector(:state(cut))');

if (isSupported() && !customElements.get('read-more')) defineElement();
