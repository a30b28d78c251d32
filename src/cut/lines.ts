import type { Settings } from '../options/resolve';
import { isElement, isText, pathTo } from '../shared/nodes';
import { OPAQUE } from './elements';
import { readFlow, type Flow, type Run } from './flow';
import { addToLines, clientRects, textRects, type Line, type Rect } from './rects';

/** How an element's content lies on its lines, as far as the limit. */
export interface Layout {
  flow: Flow;
  /** The rectangles of the runs that are on lines. */
  rects: Map<Run, Rect[]>;
  /** How many lines are within the limit. */
  lineCount: number;
  /** The last node that is within the limit. */
  lastNode: Node;
  overflows: boolean;
  /** Screen pixels to a CSS pixel, under transforms. */
  scale: number;
}

export const followsLayout = ({ maxLines, maxHeight }: Settings): boolean => !!(maxLines ?? maxHeight);

export function measure(root: HTMLElement, settings: Settings): Layout {
  for (let budget = 600; ; budget *= 4) {
    const layout = measureFlow(readFlow(root, settings, budget), settings);
    if (layout.overflows || layout.flow.isComplete) return layout;
  }
}

function measureFlow(flow: Flow, { maxLines, maxHeight }: Settings): Layout {
  const { root } = flow;
  const box = root.getBoundingClientRect();
  // `offsetWidth` is rounded.
  const scale = Math.abs(box.width - root.offsetWidth) < 1 ? 1 : box.width / root.offsetWidth;
  const pixels = (element: Element, property: string): number =>
    parseFloat(getComputedStyle(element).getPropertyValue(property)) * scale;
  const limit = maxHeight
    ? box.top + pixels(root, 'border-top-width') + pixels(root, 'padding-top') + maxHeight * scale
    : Infinity;
  const layout: Layout = { flow, rects: new Map(), lineCount: 0, lastNode: root, overflows: false, scale };
  const lines: Line[] = [];
  let bottom = box.top;
  // Blank lines at the end are not worth hiding a word for.
  const end = flow.isComplete ? flow.text.trimEnd().length : Infinity;

  // Hidden, detached or scaled to nothing, the content has no lines to measure.
  for (const run of box.width ? flow.runs : []) {
    const { node } = run;
    if (run.start >= end) break;
    // Only blocks can be floated or positioned out of the lines.
    const elements = flow.hasBlocks ? pathTo(node, root).filter(isElement) : [];
    if (elements.some((element) => /absolute|fixed/.test(getComputedStyle(element).position))) continue;
    // A float that leaves no room beside it is a column of the text, not an aside.
    const isFloat = elements.some(
      (element) =>
        getComputedStyle(element).float !== 'none' && element.getBoundingClientRect().width < box.width * 0.9,
    );
    // Nothing can be done about a float that comes before all text.
    if (isFloat && !lines.length) continue;

    const rects = rectsOf(run, end);
    const lineHeight = maxHeight && isText(node) ? pixels(node.parentElement!, 'line-height') : NaN;
    if (!isFloat) layout.rects.set(run, rects);
    for (const rect of rects) {
      if (!isFloat) addToLines(lines, rect);
      bottom = Math.max(bottom, lineHeight ? rect.middle + lineHeight / 2 : rect.bottom);
      // Browsers round the place of text within its line.
      layout.overflows = lines.length > (maxLines ?? Infinity) || bottom > limit + 1;
      layout.lineCount = lines.length - Number(layout.overflows && !isFloat);
      if (layout.overflows) return layout;
      layout.lastNode = node;
    }
  }

  if (maxHeight && lines.length) {
    for (const element of pathTo(layout.lastNode, root).filter(isElement)) {
      bottom = Math.max(bottom, element.getBoundingClientRect().bottom + pixels(element, 'margin-bottom'));
    }
    // The element's own edge is exact, unless something other than its content has made it taller.
    const edge = box.bottom - pixels(root, 'border-bottom-width') - pixels(root, 'padding-bottom');
    layout.overflows = (edge < bottom + 4 ? edge : bottom) > limit + 0.1;
  }
  return layout;
}

function rectsOf(run: Run, end: number): Rect[] {
  const { node, whole } = run;
  const isOneBox =
    whole && (!whole.node.firstChild || (whole.node as Element).matches(`${OPAQUE},details:not([open])`));
  // Either a whole element's own box is measured, or the runs in it.
  if (whole && isOneBox !== (whole === run)) return [];
  return isText(node) ? textRects(node, Math.min(run.end, end) - run.start) : clientRects(node as Element);
}
