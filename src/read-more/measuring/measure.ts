// One measurement of a set of elements. Each step is taken for the whole set, and reads come before writes, so that the
// elements share their layouts.
import { attempt } from '../../dom/errors';
import { unflatten } from '../../dom/unflatten';
import { countBelow } from '../reading/items';
import { lettersByLook } from '../reading/labels';
import { putRulerAway, Ruler } from '../reading/ruler';
import { surroundingsByParent } from '../reading/surroundings';
import { type Measurement, SHOWN_WHOLE } from '../shadow/measurement';
import { renderLabelTexts, renderState, show } from '../shadow/render';
import type { View } from '../shadow/view';
import { type ContentReading, readContent, resultOf } from './results';

interface Job {
  view: View;
  /** These two are undefined if the element could not be read. */
  reading?: ContentReading;
  result?: Measurement;
}

export function measure(views: View[]): void {
  const pins: Animation[] = [];
  const jobs = views.map((view): Job => ({
    view,
    reading: tryToRead(view, () => readContent(view, rulerFor(view, pins))),
  }));
  jobs.forEach(showLabels);
  readResults(jobs);
  for (const pin of pins) pin.cancel();
  putRulerAway();
  lettersByLook.clear();
  surroundingsByParent.clear();
  for (const { view, result } of jobs) {
    view.isStale = false;
    show(view, 'measured', result ?? SHOWN_WHOLE);
  }
}

/** Adds to `pins` whatever sets aside a transform that the content could not be measured under. */
function rulerFor({ content, style }: View, pins: Animation[]): Ruler {
  const ruler = new Ruler(content, style);
  const added = ruler.isTransformed() ? unflatten([content]) : [];
  pins.push(...added);
  return added.length ? new Ruler(content, style) : ruler;
}

/** The labels have no size while they are hidden, and the page may style them by whether the content is cut. */
function showLabels({ view, reading }: Job): void {
  const isCut = !!reading?.cut;
  if (isCut !== view.measurement.isCut) view.measurement = { ...view.measurement, isCut };
  renderState(view);
  if (reading?.items) showCount(view, countBelow(reading.items, reading.cut!) || 1);
  if (isCut && (view.button.hidden || view.ellipsis.hidden)) show(view, 'measuring');
}

const MOST_LABELS = 6;

/**
 * A count changes the width of its label, and that can push out one more item. So the label is written and read again
 * until the count stays the same. The room for it only ever grows meanwhile, so the count cannot alternate.
 */
function readResults(jobs: Job[]): void {
  for (let left = jobs, tries = 0; left.length && tries < MOST_LABELS; tries++) {
    for (const job of left)
      job.result = job.reading && tryToRead(job.view, () => resultOf(job.view, job.reading!, job.result));
    left = left.filter(({ view, result }) => result && result.count !== view.measurement.count);
    for (const { view, result } of left) showCount(view, result!.count);
  }
}

function showCount(view: View, count: number | undefined): void {
  view.measurement = { ...view.measurement, count };
  renderLabelTexts(view);
}

const reported = new WeakSet<View>();

/** The content may be any markup, such as a form whose fields hide its methods. It must not stop the other elements. */
function tryToRead<Value>(view: View, read: () => Value): Value | undefined {
  return attempt(read, (error) => {
    if (!reported.has(view))
      console.error('read-more: this content cannot be measured, so it is shown whole', view.host, error);
    reported.add(view);
  });
}
