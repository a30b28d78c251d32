// The entry that defines `<read-more>`. On a server, and in a browser that is too old, it does nothing.
import { defineElement } from './element';

// Every browser with `:state()` has the rest. happy-dom claims to support any CSS, and has no custom states.
const isSupported = (): boolean => typeof CustomStateSet !== 'undefined' && CSS.supports('selector(:state(cut))');

if (isSupported() && !customElements.get('read-more')) defineElement();
