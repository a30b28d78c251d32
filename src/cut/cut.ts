import type { Settings } from '../options/resolve';
import { pathTo } from '../shared/nodes';
import { graphemeStart } from './characters';
import { arrangesChildren, displayOf, holdsBlocks, isBlock } from './elements';
import type { Flow, Run } from './flow';
import { findLooseText, type LooseText } from './tidy';
import { wordEnds } from './words';

/** Where the summary ends, and all that splitting must know of styles, so that it never has to read them. */
export interface Cut {
  /** The summary's length in the flow's text. */
  end: number;
  /** The last node of the summary. None if the summary is empty. */
  node?: ChildNode;
  /** If that node is text, how much of it the summary has. */
  offset: number;
  /** The number of hidden words, if `showWordCount` needs it. */
  hiddenWords: number;
  /** For block content, the inline `display` of the summary and the details. */
  blockDisplay?: string;
  /** The block that the more link is tucked into. */
  host?: HTMLElement;
  /** What to tidy in the summary. */
  looseText?: LooseText;
  /** The author's elements that are the details: marked with the detail class, or beyond `maxItems`. */
  presets?: HTMLElement[];
  items?: HTMLElement[];
}

const runBefore = (flow: Flow, offset: number): Run | undefined => flow.runs.findLast((run) => run.start < offset);

/** The nearest offset at or before `offset` where a summary may end: not after white space, nor inside anything whole. */
export function summaryEnd(flow: Flow, offset: number): number {
  const { text } = flow;
  const end = text.slice(0, graphemeStart(text, offset)).trimEnd().length;
  const whole = runBefore(flow, end)?.whole;
  if (!whole) return end;
  return whole.end < Infinity && !text.slice(end, whole.end).trim()
    ? whole.end
    : text.slice(0, whole.start).trimEnd().length;
}

/** The cut for an offset that `summaryEnd` gave. */
export function cutAt(flow: Flow, end: number, settings: Settings): Cut {
  const { root } = flow;
  const last = runBefore(flow, end);
  const node = (last?.whole ?? last)?.node;
  const display = displayOf(root);
  const blockDisplay = arrangesChildren(display) ? 'contents' : holdsBlocks(root) ? '' : undefined;
  return {
    end,
    node,
    offset: end - (last?.start ?? 0),
    hiddenWords: settings.showWordCount ? wordEnds(flow.text.slice(end), Infinity).length : 0,
    blockDisplay,
    host: node && blockDisplay !== undefined && !settings.expandAfterSummary ? findHost(node, root) : undefined,
    looseText: settings.normalizeWhitespace ? findLooseText(flow, end, isBlock(display)) : undefined,
  };
}

/** The innermost block around the node that can take a link at its end. */
function findHost(node: Node, root: Element): HTMLElement | undefined {
  let host: HTMLElement | undefined;
  for (const element of pathTo(node.parentNode, root).reverse()) {
    if (element.matches('a,label,h1,h2,h3,h4,h5,h6,table,pre')) break;
    const display = displayOf(element);
    if (isBlock(display) && !arrangesChildren(display) && !element.matches('ul,ol,dl')) host = element;
  }
  return host;
}

export function earlier(first: Cut | undefined, second: Cut | undefined): Cut | undefined {
  return first && second && second.end < first.end ? second : (first ?? second);
}
