import { followsLayout, measure } from './cut/lines';
import type { Expander } from './expander';
import { recut } from './recut';

// What can change the lines, or let them be measured, without resizing anything: an image, or the end of a transform.
const PAGE_EVENTS = ['load', 'transitionend', 'animationend'];
const MOST_PASSES = 3;

// Weak, so that an element removed without jQuery can be collected.
const followed = new Set<WeakRef<Expander>>();
const records = new WeakMap<Expander, { reference: WeakRef<Expander>; size: string }>();
let observer: ResizeObserver | undefined;
let frame = 0;

/** Starts or stops following the layout of elements that have just been cut, as their options ask. */
export function follow(set: Expander[]): void {
  for (const expander of set) {
    unfollow(expander);
    if (!followsLayout(expander.settings)) continue;
    const { root } = expander;
    const reference = new WeakRef(expander);
    if (!observer) {
      observer = new ResizeObserver(schedule);
      listen('addEventListener');
    }
    followed.add(reference);
    records.set(expander, { reference, size: sizeOf(expander) });
    observer.observe(root);
    // An element that shrinks to fit its summary does not grow when its parent does.
    if (root.parentElement) observer.observe(root.parentElement);
  }
}

export function unfollow(expander: Expander): void {
  const record = records.get(expander);
  if (!record) return;
  records.delete(expander);
  observer!.unobserve(expander.root);
  forget(record.reference);
}

function forget(reference: WeakRef<Expander>): void {
  followed.delete(reference);
  if (followed.size) return;
  observer!.disconnect();
  observer = undefined;
  listen('removeEventListener');
  cancelAnimationFrame(frame);
  frame = 0;
}

function listen(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of PAGE_EVENTS) document[method](type, schedule, true);
  document.fonts[method]('loadingdone', onFontsLoaded);
}

function allFollowed(): Expander[] {
  for (const reference of followed) if (!reference.deref()) forget(reference);
  return [...followed].map((reference) => reference.deref()!);
}

function onFontsLoaded(): void {
  for (const expander of allFollowed()) records.get(expander)!.size = '';
  schedule();
}

/** Cutting inside the observer's callback would resize what it observes, which is a "ResizeObserver loop" error. */
function schedule(): void {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    followChanges(allFollowed());
  });
}

/** Empty while the element cannot be measured. */
function sizeOf({ root }: Expander): string {
  return root.getBoundingClientRect().width
    ? [root.offsetWidth, root.scrollHeight, root.offsetHeight, root.parentElement?.clientWidth].join()
    : '';
}

/** Cuts again those of the set whose size has changed since their cut. */
export function followChanges(set: Expander[]): void {
  const isShut = (expander: Expander): boolean => !expander.view || !expander.expanded;
  const hasChanged = (expander: Expander): boolean => {
    const record = records.get(expander);
    if (!record || expander.finish || ['', record.size].includes(sizeOf(expander))) return false;
    // Open content is left in peace, unless it now fits and must lose its link.
    return isShut(expander) || !measure(expander.root, expander.settings).overflows;
  };

  // One element's cut can resize another. The last pass accepts every size, so that two cannot take turns for ever.
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    const changed = set.filter(hasChanged);
    if (!changed.length) return;
    recut(changed);
    for (const expander of pass < MOST_PASSES ? changed : set.filter(isShut)) {
      const record = records.get(expander);
      if (record) record.size = sizeOf(expander);
    }
  }
}
