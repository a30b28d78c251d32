// The entry that defines `<read-more>`. On a server, and in a browser that is too old, it does nothing.
import { defineElement } from './element';

// Of the features that the element needs, `:state()` was the last to arrive in every browser. The other checks rule out
// jsdom and happy-dom. They have no layout, but a polyfill can add `CustomStateSet`, and happy-dom claims to support any CSS.
const isSupported = (): boolean =>
  typeof CustomStateSet !== 'undefined' &&
  typeof document !== 'undefined' &&
  !!document.fonts &&
  'getAnimations' in document &&
  CSS.supports('selector(:state(cut))');

if (isSupported() && !customElements.get('read-more')) defineElement();
