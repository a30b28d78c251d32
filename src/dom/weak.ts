export interface Reference<Target> {
  deref(): Target | undefined;
}

/** Without `WeakRef`, in Safari 14.0, the target is held for good. */
export const weakly = <Target extends object>(target: Target): Reference<Target> =>
  typeof WeakRef === 'undefined' ? { deref: () => target } : new WeakRef(target);
