// Measuring a set of elements. Each step is taken for the whole set, and reads come before writes, so that the elements
// share their layouts.
import { unflatten } from '../dom/unflatten';
import { keepFocus } from './focus';
import { lettersByLook } from './reading/labels';
import { putRulerAway } from './reading/ruler';
import { render, renderState } from './render';
import { readContent, resultOf } from './results';
import { hasResized, isLaidOut, isVisible, sizesOf } from './sizes';
import { SHOWN_WHOLE, type View } from './view';
import { innermostFirst } from './views';

/** Reading an element that `content-visibility` skips costs a layout. Beyond this many, they wait until they come near. */
const MOST_SKIPPED = 32;

function thoseToMeasure(all: View[]): View[] {
  const visible = all.filter(isVisible);
  const others = all.length - visible.length;
  return others && others <= MOST_SKIPPED ? all.filter(isLaidOut) : visible;
}

/** What the page has to be told, once nothing is being written any more. */
export interface News {
  measured: View[];
  firstSeen: View[];
  /** The elements whose `cut` has changed. */
  changed: View[];
  /** The elements whose boxes were resized by what we wrote. */
  unsettled: View[];
}

/** With `settles`, or if its label wraps, an element is measured again at once if what we wrote has resized it. */
export function update(all: View[], { settles = false } = {}): News {
  const waiting = all.filter(({ phase }) => phase === 'waiting');
  // This comes before any layout, so that the content is laid out only once: whole, and not under the clamp.
  for (const view of waiting) enter(view, 'measuring');
  const views = thoseToMeasure(all);
  const shown = new Set(views);
  for (const view of all) view.isStale = !shown.has(view);
  for (const view of waiting) if (!shown.has(view)) enter(view, 'waiting');

  const wereCut = views.map(({ isCut }) => isCut);
  innermostFirst(views).forEach(measure);
  const unsettled = views.filter((view) => (settles || view.isLabelWide) && hasResized(view));
  settle(unsettled);
  views.forEach(keepFocus);
  return {
    measured: views,
    unsettled,
    firstSeen: waiting.filter((view) => shown.has(view)),
    changed: views.filter(({ isCut }, index) => isCut !== wereCut[index]),
  };
}

const MOST_PASSES = 3;

/**
 * Cutting can change the layout that it depends on, as when it takes a scrollbar away or moves the element to another
 * column. Content that fits only while it is cut would take turns for ever, so it is shown whole.
 */
function settle(views: View[]): void {
  const undecided = new Set<View>();
  for (let pass = 0; views.length && pass < MOST_PASSES; pass++) {
    const wereCut = views.filter(({ isCut }) => isCut);
    innermostFirst(views).forEach(measure);
    for (const view of wereCut) if (!view.isCut) undecided.add(view);
    views = views.filter((view) => !undecided.has(view) && hasResized(view));
  }
  for (const view of undecided) render(Object.assign(view, { leeway: undefined }));
  for (const view of [...views, ...undecided]) view.sizes = sizesOf(view);
}

function measure(views: View[]): void {
  const pins = unflatten(views.map(({ content }) => content));
  const readings = views.map((view) => attempt(() => readContent(view)));
  views.forEach((view, index) => {
    view.isCut = !!readings[index]?.cut;
    // The page may style the labels by this state, so it is set before they are read.
    renderState(view);
    if (view.isCut && hidesLabels(view)) enter(view, 'measuring');
  });
  const results = readings.map((reading, index) => reading && attempt(() => resultOf(views[index], reading)));
  for (const pin of pins) pin.cancel();
  putRulerAway();
  lettersByLook.clear();
  views.forEach((view, index) => {
    renderState(Object.assign(view, results[index] ?? SHOWN_WHOLE));
    enter(view, 'measured');
  });
}

/** The content may be any markup, such as a form whose fields hide its methods. It must not stop the other elements. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function enter(view: View, phase: View['phase']): void {
  view.phase = phase;
  render(view);
}

/** The labels have no size while they are hidden. */
const hidesLabels = ({ button, ellipsis }: View): boolean => !!(button.hidden || ellipsis.hidden);
