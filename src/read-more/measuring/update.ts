// Bringing a set of elements up to date: which of them to measure, in what order, and how often.
import { keepFocus } from '../shadow/focus';
import { measure } from './measure';
import { show } from '../shadow/render';
import { hasContentResized, hasResized, isLaidOut, isVisible, sizesOf } from './sizes';
import { isCut, type View } from '../shadow/view';
import { innermostFirst } from '../shadow/views';

/** Reading an element that `content-visibility` skips costs a layout. Beyond this many, they wait until they come near. */
const MOST_SKIPPED = 32;

function thoseToMeasure(all: View[]): View[] {
  const visible = all.filter(isVisible);
  const others = all.length - visible.length;
  return others && others <= MOST_SKIPPED ? all.filter(isLaidOut) : visible;
}

/** What an update has found. The page is told about it only after all writes are done. */
export interface News {
  measured: View[];
  /** The elements whose content may not have been measured before. */
  firstSeen: View[];
  /** The elements whose `cut` has changed. */
  changed: View[];
  /** The elements whose boxes were resized by what we wrote. */
  unsettled: View[];
}

/** With `settles`, or if its label wraps, an element is measured again at once if what we wrote has resized it. */
export function update(all: View[], { settles = false } = {}): News {
  const waiting = all.filter(({ phase }) => phase === 'waiting');
  const fresh = all.filter(({ phase, measurement }) => phase === 'waiting' || measurement.isIncomplete);
  // This comes before any layout, so that the content is laid out only once: whole, and not under the clamp.
  for (const view of waiting) show(view, 'measuring');
  const views = thoseToMeasure(all);
  const shown = new Set(views);
  for (const view of all) view.isStale ||= !shown.has(view);
  for (const view of waiting) if (!shown.has(view)) show(view, 'waiting');

  const wereCut = views.map(isCut);
  innermostFirst(views).forEach(measure);
  const unsettled = views.filter((view, index) => {
    const hasNewLook = view.measurement.isLabelWide || (settles && isCut(view) !== wereCut[index]);
    // If the look is the same, our writes cannot have resized the gauge or the button.
    return hasNewLook ? hasResized(view) : settles && hasContentResized(view);
  });
  settle(unsettled);
  views.forEach(keepFocus);
  return {
    measured: views,
    unsettled,
    firstSeen: fresh.filter((view) => shown.has(view)),
    changed: views.filter((view, index) => isCut(view) !== wereCut[index]),
  };
}

const MOST_PASSES = 3;

/**
 * Cutting can change the layout that it depends on, as when it takes a scrollbar away or moves the element to another
 * column. Content that fits only while it is cut would take turns for ever, so it is shown whole. A page
 * avoids the scrollbar's case with `scrollbar-gutter: stable`.
 */
function settle(views: View[]): void {
  const undecided = new Set<View>();
  for (let pass = 0; views.length && pass < MOST_PASSES; pass++) {
    const wereCut = views.filter(isCut);
    innermostFirst(views).forEach(measure);
    for (const view of wereCut) if (!isCut(view)) undecided.add(view);
    views = views.filter((view) => !undecided.has(view) && hasResized(view));
  }
  for (const view of undecided) show(view, 'measured', { ...view.measurement, leeway: undefined });
  for (const view of [...views, ...undecided]) view.measurement = { ...view.measurement, sizes: sizesOf(view) };
}
