import { matches } from '../../dom/built-ins';
import { isElement, isText } from '../../dom/nodes';
import { ADDED, isExpander, isOneOf, kindOf, WRAPPERS } from '../marks/marks';
import { names } from '../marks/tags';
import type { Settings } from '../options/settings';
import { hasVisibleText, OBJECT, visibleEnd } from '../../text/characters';
import { type Box, isBlock, isInFlow, isOneBox, isPositioned, isWhole, readBox } from './boxes';
import { hasTinyText, isInvisible, isSpacer } from './looks';

/** The content to find a cut in. */
export interface Content {
  /** The box of the element that is set up. */
  box: Box;
  settings: Settings;
  /** All of its text and items, once a label has had them counted. The trials of one search share this. */
  all: { text?: string; items?: HTMLElement[] };
}

export const contentOf = ({ root, settings }: { root: HTMLElement; settings: Settings }): Content => ({
  box: readBox(root),
  settings,
  all: {},
});

/** A stretch of a flow's text, and the node that it comes from. */
export interface Run {
  node: ChildNode;
  /** The box that the node is in. */
  box: Box;
  start: number;
  end: number;
  /** The run of the outermost element around this one that is never cut. It spans all the text in that element. */
  whole?: Run;
  /** Of a whole element: its own box is measured, and not the runs in it. */
  isOneBox?: boolean;
  /** A block starts or ends just before it. */
  isAtBoundary: boolean;
}

/** The start of the content as one string, so that the text rules need no DOM. */
export interface Flow extends Content {
  text: string;
  runs: Run[];
  /** Whether this is all of the content. */
  isComplete: boolean;
  /** The offset of the first marker, or `Infinity`. */
  marker: number;
}

/** Asked on entering each node and on leaving each element, with the offset in the text. */
type MarkerTest = (node: Node, isLeaving: boolean, offset: number) => unknown;

const TAKES_NO_ROOM = names('wbr p col');

/**
 * Reads about `budget` code units. A line break or block boundary reads as a newline, and an empty or never-cut element
 * as `OBJECT`. Our links, spacers, and what is invisible or positioned are passed over, and our wrappers read through.
 */
export function readFlow(content: Content, budget: number, isMarker?: MarkerTest): Flow {
  const { settings } = content;
  const root = content.box.element;
  const runs: Run[] = [];
  let text = '';
  let marker = Infinity;
  let box = content.box;
  let whole: Run | undefined;
  let isAtBoundary = false;

  function add(node: ChildNode, part: string): Run {
    if (isAtBoundary && text && part[0] > ' ') text += '\n';
    const run = { node, box, start: text.length, end: (text += part).length, whole, isAtBoundary };
    isAtBoundary = false;
    runs.push(run);
    return run;
  }

  /** Returns whether to read the element's children. */
  function enter(element: HTMLElement): boolean {
    const kind = whole ? null : kindOf(element);
    if (isOneOf(kind, ADDED)) return false;
    if (isOneOf(kind, WRAPPERS)) return true;

    const entered = readBox(element, box);
    if (!isInFlow(entered)) return false;
    isAtBoundary ||= isBlock(entered);
    if (isInvisible(entered) || isSpacer(element)) return false;
    if (entered.tag === 'br') {
      add(element, '\n');
    } else if (!whole && (isWhole(entered, settings.keepWhole) || isExpander(element))) {
      whole = add(element, OBJECT);
      whole.whole = whole;
      whole.end = Infinity;
      whole.isOneBox = isOneBox(entered) || !element.firstChild || matches(element, 'details:not([open])');
    } else if (isObject(entered)) {
      add(element, OBJECT);
    }
    box = entered;
    return true;
  }

  function visit(node: Node, isLeaving: boolean): void {
    if (marker === Infinity && isMarker?.(node, isLeaving, text.length)) marker = text.length;
  }

  function leave(node: ChildNode): void {
    visit(node, true);
    if (whole?.node === node) {
      whole.end = text.length;
      whole = undefined;
    }
    if (box.element !== node) return;
    isAtBoundary ||= isBlock(box);
    box = box.parent!;
  }

  let node = root.firstChild;
  while (node && text.length < budget) {
    visit(node, false);
    if (isText(node)) {
      const part = readText(node, box);
      if (part) add(node, part.slice(0, budget - text.length));
    } else if (isElement(node)) {
      if (enter(node) && node.firstChild) {
        node = node.firstChild;
        continue;
      }
      leave(node);
    }
    while (!node.nextSibling && node.parentNode !== root) {
      node = node.parentElement!;
      leave(node);
    }
    node = node.nextSibling;
  }
  return { box: content.box, settings, all: content.all, text, runs, isComplete: text.length < budget, marker };
}

/** Editors fill blank paragraphs and gaps with no-break spaces. Those read as ordinary spaces, so that they count as one. */
function readText({ data }: Text, box: Box): string {
  const isFiller = !hasVisibleText(data);
  if (isFiller && !data.includes('\xa0')) return data;
  if (hasTinyText(box)) return '';
  return isFiller ? ' '.repeat(data.length) : data;
}

/** Empty, as an image is, or with nothing but a positioned child, as an icon's label or a video's frame has. */
function isObject({ element, tag }: Box): boolean {
  const child = element.firstElementChild as HTMLElement | null;
  if (!child) return !element.firstChild && !TAKES_NO_ROOM.has(tag);
  const isOnlyChild =
    !child.nextElementSibling && !child.previousSibling?.nodeValue?.trim() && !child.nextSibling?.nodeValue?.trim();
  return isOnlyChild && isPositioned(readBox(child));
}

/** The offset after the last thing in the flow that can be seen, and is not a closing rule. */
export function seenEnd({ text, runs }: Flow): number {
  let end = visibleEnd(text);
  for (let index = runs.length - 1; index >= 0 && runs[index].end >= end; index--) {
    const run = runs[index];
    if (run.node.nodeName === 'HR' && run.end === end) end = visibleEnd(text.slice(0, run.start));
  }
  return end;
}
