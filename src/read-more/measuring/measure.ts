// One measurement of a set of elements. Each step is taken for the whole set, and reads come before writes, so that the
// elements share their layouts.
import { unflatten } from '../../dom/unflatten';
import { lettersByLook } from '../reading/labels';
import { putRulerAway } from '../reading/ruler';
import { render, renderLabelTexts, renderState } from '../shadow/render';
import { type ContentReading, readContent, resultOf } from './results';
import { SHOWN_WHOLE, type View } from '../shadow/view';

interface Measurement {
  view: View;
  /** These two are undefined if the element could not be read. */
  reading?: ContentReading;
  result?: Partial<View>;
}

export function measure(views: View[]): void {
  const pins = unflatten(views.map(({ content }) => content));
  const all: Measurement[] = views.map((view) => ({ view, reading: attempt(() => readContent(view)) }));
  for (const { view, reading } of all) {
    view.isCut = !!reading?.cut;
    // The page may style the labels by this state, so it is set before they are read.
    renderState(view);
    if (reading?.items) showCount(view, 1);
    if (view.isCut && hidesLabels(view)) enter(view, 'measuring');
  }
  readResults(all);
  for (const pin of pins) pin.cancel();
  putRulerAway();
  lettersByLook.clear();
  for (const { view, result } of all) {
    renderState(Object.assign(view, result ?? SHOWN_WHOLE));
    enter(view, 'measured');
  }
}

const MOST_LABELS = 6;

/**
 * A count changes the width of its label, and that can push out one more item. So labels are tried from the narrowest,
 * and the room for the button only ever grows. That way the count cannot alternate between two numbers.
 */
function readResults(all: Measurement[]): void {
  for (let left = all, tries = 0; left.length && tries < MOST_LABELS; tries++) {
    for (const one of left) one.result = one.reading && attempt(() => resultOf(one.view, one.reading!, one.result));
    left = left.filter(({ view, result }) => result?.hiddenItems && result.hiddenItems.length !== view.count);
    for (const { view, result } of left) showCount(view, result!.hiddenItems!.length);
  }
}

function showCount(view: View, count: number): void {
  view.count = count;
  renderLabelTexts(view);
}

/** The content may be any markup, such as a form whose fields hide its methods. It must not stop the other elements. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function enter(view: View, phase: View['phase']): void {
  view.phase = phase;
  render(view);
}

/** The labels have no size while they are hidden. */
const hidesLabels = ({ button, ellipsis }: View): boolean => !!(button.hidden || ellipsis.hidden);
