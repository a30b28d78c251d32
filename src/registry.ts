import type { Expander } from './expander';

/** Every element that is set up, whether or not it is cut. */
export const expanders = new WeakMap<Node, Expander>();

/** The elements that the plugin made. They are never set up themselves, whatever selector they match. */
export const ownElements = new WeakSet<Node>();

/** False once the element is destroyed, as any callback may have done. */
export const isLive = (expander: Expander): boolean => expanders.get(expander.root) === expander;
