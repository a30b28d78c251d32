import { computedStyle } from '../../dom/built-ins';
import { childNodesOf, isElement, isText } from '../../dom/nodes';
import type { Limits } from '../options/limits';
import { type Box, boxesAround, isBlock, isPositioned, readBox } from './boxes';
import type { Flow, Run } from './flow';
import { type Frame, pixels, readFrame } from './frame';
import { addToLines, clientRects, type Line, linesWith, type Rect, textRects } from './rects';

/** How the start of the content lies on its lines, as far as the limit. */
export interface Layout {
  flow: Flow;
  /** How much of the flow's text was to be measured. */
  end: number;
  frame: Frame;
  /** The rectangles of the runs that are on lines. */
  rects: { run: Run; pieces: Rect[] }[];
  /** The lines that are within the limit, and the first that is not. */
  lines: Line[];
  /** How many lines are within the limit. The last of them may be too wide. */
  lineCount: number;
  /** The box of the last run that is within the limit. */
  lastBox: Box;
  /** How far down the lines reach. */
  bottom: number;
  overflows: boolean;
}

/** Measures the flow's text up to `end`. */
export function measure(flow: Flow, end: number, limits: Limits): Layout {
  const frame = readFrame(flow.box, limits);
  const layout: Layout = {
    flow,
    end,
    frame,
    rects: [],
    lines: [],
    lineCount: 0,
    lastBox: flow.box,
    bottom: frame.top,
    overflows: false,
  };
  const spills = spillsSideways(flow.box);

  for (const run of frame.width ? flow.runs : []) {
    if (run.start >= end) break;
    const isAside = isBesideText(run, frame);
    // Nothing can be done about a float that comes before all text.
    if (isAside && !layout.lines.length) continue;

    const rects = frame.unfold(rectsOf(run, end));
    const lineHeight = limits.height < Infinity && isText(run.node) ? pixels(run.box.style, 'line-height') : NaN;
    if (!isAside) layout.rects.push({ run, pieces: rects });
    for (const rect of rects) {
      if (!isAside) addToLines(layout.lines, rect);
      layout.bottom = Math.max(layout.bottom, lineHeight ? rect.middle + (lineHeight * frame.scale) / 2 : rect.bottom);
      layout.overflows = isBeyond(layout.lines, layout.bottom, frame, limits);
      layout.lineCount = layout.lines.length - Number(layout.overflows && !isAside);
      if (layout.overflows) return layout;
      layout.lastBox = run.box;
      layout.overflows = spills && !run.whole && isText(run.node) && sticksOut(rect, run.box, frame);
      if (layout.overflows) return layout;
    }
  }
  return layout;
}

const spillsSideways = ({ element }: Box): boolean => element.scrollWidth > element.clientWidth;

// Browsers round the place of text within its line.
const isBeyond = (lines: Line[], bottom: number, frame: Frame, limits: Limits): boolean =>
  lines.length > limits.lines || bottom > frame.limit + 1;

/** A float that leaves no room beside it is a column of the text, not an aside. */
function isBesideText({ node, box }: Run, frame: Frame): boolean {
  const isFloat = (element: Element, style: CSSStyleDeclaration): boolean =>
    style.float !== 'none' && element.getBoundingClientRect().width < frame.width * 0.9;
  return (
    (isElement(node) && isFloat(node, computedStyle(node))) ||
    boxesAround(box).some((outer) => isBlock(outer) && isFloat(outer.element, outer.style))
  );
}

function rectsOf(run: Run, end: number): Rect[] {
  const { node, whole } = run;
  if (whole && whole.isOneBox !== (run === whole)) return [];
  return isText(node) ? textRects(node, Math.min(run.end, end) - run.start) : clientRects(node as Element);
}

/** The box whose lines the content of `box` is on. */
export function lineBoxOf(box: Box): Box {
  while (box.parent && !box.element.clientWidth) box = box.parent;
  return box;
}

/** Whether a piece of a line reaches out of its block, where no scrolling brings it into sight. */
function sticksOut(rect: Rect, box: Box, frame: Frame): boolean {
  const { element, style } = lineBoxOf(box);
  if (element.scrollWidth <= element.clientWidth || /auto|scroll/.test(style.overflowX)) return false;
  const [block] = frame.unfold(clientRects(element));
  return rect.right > block.right + 1 || rect.left < block.left - 1;
}

/** The rectangles of what is in the span around a link. */
export function linkRects(span: HTMLElement, frame: Frame): Rect[] {
  const isOnLines = (node: Node): boolean => !isElement(node) || !isPositioned(readBox(node));
  const parts = isOnLines(span) ? childNodesOf(span).filter(isOnLines) : [];
  return frame.unfold(
    parts.flatMap((node) => (isText(node) ? textRects(node, node.length) : isElement(node) ? clientRects(node) : [])),
  );
}

/** Whether the link ends just where the last line within the limit was. That spares measuring the lines again. */
export function endsLastLine({ flow, frame, lines, lineCount }: Layout, span: HTMLElement): boolean {
  if (frame.limit < Infinity || frame.isInColumns || !lineCount) return false;
  const end = clientRects(span.lastElementChild ?? span).pop();
  if (!end) return false;
  const middle = end.middle - flow.box.element.getBoundingClientRect().top + frame.top;
  return lines[lineCount - 1].some((rect) => Math.abs(rect.middle - middle) < 0.5) && !spillsSideways(flow.box);
}

/** The same, with fresh rectangles if cutting other elements has moved this one since. */
export function upToDate(layout: Layout, limits: Limits): Layout {
  const { left, top } = layout.flow.box.element.getBoundingClientRect();
  return left === layout.frame.left && top === layout.frame.top ? layout : measure(layout.flow, layout.end, limits);
}

/** Whether all that was measured, and after it the link's rectangles, keep to the limits with their margins. */
export function fitsWith(layout: Layout, link: Rect[], limits: Limits): boolean {
  const { flow, frame, lastBox } = layout;
  if (layout.overflows) return false;
  const lines = linesWith(layout.lines, link);
  let bottom = Math.max(layout.bottom, ...link.map((rect) => rect.bottom));
  if (lines.length > limits.lines || link.some((rect) => sticksOut(rect, lastBox, frame))) return false;
  if (frame.limit === Infinity || !lines.length) return true;

  for (const { element, style } of boxesAround(lastBox)) {
    const [last] = frame.unfold(clientRects(element).slice(-1));
    if (last) bottom = Math.max(bottom, last.bottom + pixels(style, 'margin-bottom') * frame.scale);
  }
  // The element's own edge is exact, unless something other than its content has set its height.
  const edge = frame.bottom - pixels(flow.box.style, 'border-bottom-width', 'padding-bottom') * frame.scale;
  const leading = link[0]?.height ?? 4;
  const isEdgeExact = edge < bottom + leading && edge > bottom - lines[lines.length - 1][0].height;
  return (isEdgeExact ? edge : bottom) <= frame.limit + 0.1;
}
