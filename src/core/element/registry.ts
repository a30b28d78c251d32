import { uniqueId } from '../../dom/attributes';
import { claimRoot } from '../../dom/claims';
import { type Expander, isChanging } from './expander';

const byRoot = new WeakMap<Node, Expander>();
/** Weak, so that an element can be collected however the page removes it. */
const byKey = new Map<string, WeakRef<Expander>>();
let sweepAt = 1000;

export function register(expander: Expander): Expander {
  byRoot.set(expander.root, expander);
  claimRoot(expander.root);
  // A copy has the key of its source.
  byKey.set(expander.isCopy ? uniqueId() : expander.key, new WeakRef(expander));
  if (byKey.size > sweepAt) sweepAt = allExpanders().length * 2 + 1000;
  return expander;
}

export function unregister(expander: Expander): void {
  byRoot.delete(expander.root);
  claimRoot(expander.root, false);
  if (expanderWithKey(expander.key) === expander) byKey.delete(expander.key);
}

export const expanderAt = (root: Node): Expander | undefined => byRoot.get(root);
export const expanderWithKey = (key: string): Expander | undefined => byKey.get(key)?.deref();

export const isRegistered = (expander: Expander): boolean => byRoot.get(expander.root) === expander;

/** False once the element is destroyed or suspended, as any callback may have done. */
export const isLive = (expander: Expander): boolean => isRegistered(expander) && !expander.isSuspended;

export const isAtRest = (expander: Expander): boolean => isLive(expander) && !isChanging(expander);

export function allExpanders(): Expander[] {
  const all: Expander[] = [];
  for (const [key, reference] of byKey) {
    const expander = reference.deref();
    if (expander && isRegistered(expander)) all.push(expander);
    else byKey.delete(key);
  }
  return all;
}
