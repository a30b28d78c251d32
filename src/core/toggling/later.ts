import type { Change } from '../element/expander';

/** A timer that `halt` cancels. It waits while the element is suspended, and lets the element be collected. */
export function later(change: Change, delay: number, action: (change: Change) => void): void {
  change.timer = setTimeout(onDue, delay, new WeakRef(change), action);
}

function onDue(reference: WeakRef<Change>, action: (change: Change) => void): void {
  const change = reference.deref();
  if (!change?.expander.root.isConnected) return;
  if (change.expander.isSuspended) later(change, 50, action);
  else action(change);
}
