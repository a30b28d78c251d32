import type { Settings } from '../options/resolve';
import { isElement, isText } from '../shared/nodes';
import { OBJECT } from './characters';
import { displayOf, isBlock, isWhole } from './elements';

/** A stretch of a flow's text, and the node that it comes from. */
export interface Run {
  node: ChildNode;
  start: number;
  end: number;
  /** The run of the outermost element around this one that is never cut. It spans all the text in that element. */
  whole?: Run;
}

/** The start of an element's content as one string, so that the text rules need no DOM. */
export interface Flow {
  root: HTMLElement;
  text: string;
  runs: Run[];
  /** Whether this is all of the content. */
  isComplete: boolean;
  /** Whether any of what was read is in a block. */
  hasBlocks: boolean;
  /** The offset of the first marker, or `Infinity`. */
  marker: number;
}

/**
 * Reads about `budget` code units. A line break or block boundary reads as a newline, and an empty or
 * never-cut element as `OBJECT`. `isMarker` is asked on entering each node and on leaving each element.
 */
export function readFlow(
  root: HTMLElement,
  { keepWhole, showWordCount, layoutWidow }: Settings,
  budget: number,
  isMarker?: (node: Node, isLeaving?: boolean) => boolean,
): Flow {
  const runs: Run[] = [];
  const openBlocks: boolean[] = [];
  let text = '';
  let marker = Infinity;
  let atBoundary = false;
  let hasBlocks = false;
  let whole: Run | undefined;
  let node = root.firstChild;
  // These two count words wherever the cut falls.
  if (showWordCount || layoutWidow) budget = Infinity;

  const add = (source: ChildNode, part: string): Run => {
    if (atBoundary && text && part[0] > ' ') text += '\n';
    atBoundary = false;
    const run = { node: source, start: text.length, end: (text += part).length, whole };
    runs.push(run);
    return run;
  };
  const noteMarker = (candidate: Node, isLeaving?: boolean): void => {
    if (marker > text.length && isMarker?.(candidate, isLeaving)) marker = text.length;
  };

  while (node && text.length < budget) {
    noteMarker(node);
    if (isText(node)) {
      if (node.length) add(node, node.data.slice(0, budget - text.length));
    } else if (isElement(node)) {
      const display = displayOf(node);
      if (display !== 'none') {
        const block = isBlock(display);
        hasBlocks ||= block;
        atBoundary ||= block;
        if (node.localName === 'br') {
          add(node, '\n');
        } else if (!whole && isWhole(node, keepWhole)) {
          whole = add(node, OBJECT);
          whole.whole = whole;
          whole.end = Infinity;
        } else if (!node.firstChild && !/^(wbr|p|col)$/.test(node.localName)) {
          add(node, OBJECT);
        }
        if (node.firstChild) {
          openBlocks.push(block);
          node = node.firstChild;
          continue;
        }
        atBoundary ||= block;
      }
    }

    for (;;) {
      if (whole?.node === node) {
        whole.end = text.length;
        whole = undefined;
      }
      if (node.nextSibling || !openBlocks.length) break;
      node = node.parentElement!;
      atBoundary = openBlocks.pop() || atBoundary;
      noteMarker(node, true);
    }
    node = node.nextSibling;
  }
  return { root, text, runs, isComplete: text.length < budget, hasBlocks, marker };
}
