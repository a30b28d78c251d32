import { matches } from '../../dom/built-ins';
import { names } from '../marks/tags';
import { followsLayout } from '../options/settings';
import { graphemeStart } from '../../text/characters';
import { beforePauses, startsWithEllipsis } from '../../text/punctuation';
import { arrangesChildren, type Box, boxesAround, isBlock, UNSPOKEN } from './boxes';
import type { Flow, Run } from './flow';
import { hasTinyFont, hidesOverflow } from './looks';

/** Where the summary ends. It holds until the content changes, so it is used at once and never kept. */
export interface Cut {
  flow: Flow;
  /** The summary's length in the flow's text. */
  end: number;
  /** The last node of the summary. None if the summary is empty. */
  node?: ChildNode;
  /** The box that the node is in. */
  box: Box;
  /** If the node is text, how much of it the summary has. */
  offset: number;
  /** The block that the more link is tucked into, if there is one. */
  host?: HTMLElement;
  /** For a cut between children. */
  items?: Items;
  /** Elements that the author has named as the details. */
  given?: HTMLElement[];
}

/** What the links' holder has to know of the items that it stands beside. */
export interface Standing {
  /** How they stand: on lines, in the rows of a flex or grid container, or otherwise. */
  standing: 'inline' | 'rows' | 'block';
  /** Styles that keep the links' holder from being taller than the items beside it. */
  holderStyle?: Record<string, string>;
}

export interface Items extends Standing {
  shown: HTMLElement[];
  hidden: HTMLElement[];
  /** The elements between them that are no items, such as `br`. */
  separators: Set<Node>;
  /** Whether white space between them takes room of its own. */
  showsBlanks: boolean;
}

export function runBefore({ runs }: Flow, offset: number): Run | undefined {
  let index = runs.length - 1;
  while (index >= 0 && runs[index].start >= offset) index--;
  return runs[index];
}

/** The nearest offset at or before `offset` where a summary may end: not after white space, nor inside anything whole. */
export function summaryEnd(flow: Flow, offset: number): number {
  const { text } = flow;
  const end = text.slice(0, graphemeStart(text, offset)).trimEnd().length;
  const whole = runBefore(flow, end)?.whole;
  if (!whole) return end;
  const isAtItsEnd = whole.end < Infinity && !text.slice(end, whole.end).trim();
  return isAtItsEnd ? whole.end : text.slice(0, whole.start).trimEnd().length;
}

/** Leaves a comma, full stop or the like to the details, where the ellipsis would follow it. */
export function beforeEllipsis(flow: Flow, end: number): number {
  const earlier = beforePauses(flow.text, end);
  const isMovable = earlier < end && !runBefore(flow, earlier + 1)?.whole && !runBefore(flow, end)?.whole;
  return isMovable && startsWithEllipsis(flow.settings.expandPrefix) ? earlier : end;
}

/** The cut for an offset that `summaryEnd` gave. */
export function cutAt(flow: Flow, end: number): Cut {
  const { settings } = flow;
  const last = runBefore(flow, end);
  const run = last?.whole ?? last;
  const box = run?.box ?? flow.box;
  return {
    flow,
    end,
    node: run?.node,
    box,
    offset: end - (run?.start ?? 0),
    host: settings.expandAfterSummary ? undefined : findHost(flow, box, end),
  };
}

export const comesAfter = (item: Element, node: Node): boolean =>
  node.compareDocumentPosition(item) === node.DOCUMENT_POSITION_FOLLOWING;

const LISTS = names('dl ol ul');

const isList = ({ element, tag }: Box): boolean => LISTS.has(tag) || element.getAttribute('role') === 'list';

/** A link is not put into these, but after them. */
export const refusesLinks = (box: Box, clipsSideways = true): boolean =>
  matches(box.element, `a,label,h1,h2,h3,h4,h5,h6,pre,${UNSPOKEN}`) ||
  (isBlock(box) && hidesOverflow(box, clipsSideways));

/** Whether a link can stand among the box's own text. */
export const takesLinks = (box: Box): boolean =>
  isBlock(box) && !arrangesChildren(box) && !isList(box) && !hasTinyFont(box);

/** The innermost block around the cut that can take a link. */
function findHost(flow: Flow, innermost: Box, end: number): HTMLElement | undefined {
  let host: HTMLElement | undefined;
  for (let box = innermost; box.parent; box = box.parent) {
    // A search by layout shortens a line until the link is within its box.
    if (refusesLinks(box, !followsLayout(flow.settings))) host = undefined;
    // After a cell's last word the link follows the table, as it does after any row.
    else if (!host && takesLinks(box) && (box.display !== 'table-cell' || goesOn(flow, box, end))) host = box.element;
  }
  return host;
}

const goesOn = ({ text, runs }: Flow, box: Box, end: number): boolean =>
  runs.some(
    (run) =>
      run.end > end && text.slice(Math.max(run.start, end), run.end).trim() && boxesAround(run.box).includes(box),
  );

export function earlier(first: Cut | undefined, second: Cut | undefined): Cut | undefined {
  return first && second && second.end < first.end ? second : (first ?? second);
}
