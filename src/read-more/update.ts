// Measuring a set. Each step is taken for all of it, and reads come before writes, so that it shares its layouts.
import { unflatten } from '../dom/unflatten';
import { keepFocus } from './focus';
import { lettersByLook } from './reading/labels';
import { readCut, type Reading } from './reading/read-cut';
import { readEnding } from './reading/read-ending';
import { putRulerAway } from './reading/ruler';
import { looksOpen, render, renderState } from './render';
import { cssHeightOf, type View } from './view';

/** What a notice of a resize is compared with. The button counts only where there is one. */
export const sizesOf = (view: View): string => contentSizesOf(view) + buttonSizeOf(view);

const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement): string => `${offsetWidth} ${offsetHeight} `;
/** A fraction of a pixel in width can move a word to the next line. */
const contentSizesOf = ({ content, gauge }: View): string =>
  `${getComputedStyle(content).width} ${content.offsetHeight} ${sizeOf(gauge)}`;
const buttonSizeOf = ({ isCut, button }: View): string => (isCut ? sizeOf(button) : '');

/** What is hidden, or on paper, stays as it is. */
export const isVisible = ({ gauge }: View): boolean => gauge.checkVisibility({ contentVisibilityAuto: true });

/** Reading what `content-visibility` skips costs a layout each. Beyond this many, they wait until they come near. */
const MOST_SKIPPED = 32;

function thoseToMeasure(all: View[]): View[] {
  const visible = all.filter(isVisible);
  const others = all.length - visible.length;
  return others && others <= MOST_SKIPPED ? all.filter(({ gauge }) => gauge.checkVisibility()) : visible;
}

/** What the page has to hear of, once nothing is being written any more. */
export interface News {
  firstSeen: View[];
  /** Those whose `cut` has changed. */
  changed: View[];
}

export function update(all: View[]): News {
  const waiting = all.filter(({ phase }) => phase === 'waiting');
  // Before any layout, so that the content is laid out only once: whole, and not under the clamp.
  for (const view of waiting) enter(view, 'measuring');
  const views = thoseToMeasure(all);
  const shown = new Set(views);
  for (const view of all) view.isStale = !shown.has(view);
  for (const view of waiting) if (!shown.has(view)) enter(view, 'waiting');

  const pins = unflatten(views.map(({ content }) => content));
  const readings = views.map(readContent);
  const changed = views.filter((view, index) => view.isCut !== !!readings[index].cut);
  for (const view of changed) view.isCut = !view.isCut;

  // The page may style the labels by it.
  changed.forEach(renderState);
  for (const view of views) if (view.isCut && hidesLabels(view)) enter(view, 'measuring');
  views.forEach((view, index) => readLabelsAndEnding(view, readings[index]));
  for (const pin of pins) pin.cancel();
  putRulerAway();
  lettersByLook.clear();

  for (const view of views) enter(view, 'measured');
  views.forEach(keepFocus);
  return { firstSeen: waiting.filter((view) => shown.has(view)), changed };
}

function enter(view: View, phase: View['phase']): void {
  view.phase = phase;
  render(view);
}

/** They have no size while they are hidden. */
const hidesLabels = ({ button, ellipsis }: View): boolean => !!(button.hidden || ellipsis.hidden);

function readContent(view: View): Reading {
  const reading = readCut(view);
  const { lines, height, lineHeight } = reading.limits;
  // So that content which outgrows the limit does not move the page before it is cut.
  view.leeway = reading.cut ? undefined : Math.max(cssHeightOf(view.content), Math.min(lines * lineHeight, height));
  view.sizes = contentSizesOf(view);
  return reading;
}

function readLabelsAndEnding(view: View, { cut, limits }: Reading): void {
  view.sizes += buttonSizeOf(view);
  if (!cut) view.ending = undefined;
  if (!cut || looksOpen(view)) return;
  view.ending = readEnding(view, cut, limits);
  view.leastWidth = Math.max(view.leastWidth, view.ending.width);
}
