// Measuring a set of elements. Each step is taken for the whole set, and reads come before writes, so that the elements
// share their layouts.
import { unflatten } from '../dom/unflatten';
import { keepFocus } from './focus';
import { lettersByLook } from './reading/labels';
import { readCut, type Reading } from './reading/read-cut';
import { readEnding } from './reading/read-ending';
import { putRulerAway } from './reading/ruler';
import { looksOpen, render, renderState } from './render';
import { buttonSizeOf, contentSizesOf, isVisible } from './sizes';
import { cssHeightOf, type View } from './view';

/** Reading an element that `content-visibility` skips costs a layout. Beyond this many, they wait until they come near. */
const MOST_SKIPPED = 32;

function thoseToMeasure(all: View[]): View[] {
  const visible = all.filter(isVisible);
  const others = all.length - visible.length;
  return others && others <= MOST_SKIPPED ? all.filter(({ gauge }) => gauge.checkVisibility()) : visible;
}

/** What the page has to be told, once nothing is being written any more. */
export interface News {
  firstSeen: View[];
  /** The elements whose `cut` has changed. */
  changed: View[];
}

export function update(all: View[]): News {
  const waiting = all.filter(({ phase }) => phase === 'waiting');
  // This comes before any layout, so that the content is laid out only once: whole, and not under the clamp.
  for (const view of waiting) enter(view, 'measuring');
  const views = thoseToMeasure(all);
  const shown = new Set(views);
  for (const view of all) view.isStale = !shown.has(view);
  for (const view of waiting) if (!shown.has(view)) enter(view, 'waiting');

  const wereCut = views.map(({ isCut }) => isCut);
  measure(views);
  views.forEach(keepFocus);
  return {
    firstSeen: waiting.filter((view) => shown.has(view)),
    changed: views.filter(({ isCut }, index) => isCut !== wereCut[index]),
  };
}

function measure(views: View[]): void {
  const pins = unflatten(views.map(({ content }) => content));
  const readings = views.map(readContent);
  views.forEach((view, index) => {
    view.isCut = !!readings[index].cut;
    // The page may style the labels by this state, so it is set before they are read.
    renderState(view);
    if (view.isCut && hidesLabels(view)) enter(view, 'measuring');
  });
  const results = views.map((view, index) => resultOf(view, readings[index]));
  for (const pin of pins) pin.cancel();
  putRulerAway();
  lettersByLook.clear();
  views.forEach((view, index) => enter(Object.assign(view, results[index]), 'measured'));
}

function enter(view: View, phase: View['phase']): void {
  view.phase = phase;
  render(view);
}

/** The labels have no size while they are hidden. */
const hidesLabels = ({ button, ellipsis }: View): boolean => !!(button.hidden || ellipsis.hidden);

interface ContentReading extends Reading {
  leeway?: number;
  sizes: string;
}

function readContent(view: View): ContentReading {
  const { limits, cut } = readCut(view);
  const { lines, height, lineHeight } = limits;
  const leeway = cut ? undefined : Math.max(cssHeightOf(view.content), Math.min(lines * lineHeight, height));
  return { limits, cut, leeway, sizes: contentSizesOf(view) };
}

type Result = Pick<View, 'ending' | 'leeway' | 'leastWidth' | 'sizes'>;

function resultOf(view: View, { cut, limits, leeway, sizes }: ContentReading): Result {
  const ending = cut && !looksOpen(view) ? readEnding(view, cut, limits) : undefined;
  const leastWidth = Math.max(view.leastWidth, ending?.width ?? 0);
  return { ending, leeway, leastWidth, sizes: sizes + buttonSizeOf(view) };
}
