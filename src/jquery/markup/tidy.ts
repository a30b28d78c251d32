// As the original does, the summary's white space is collapsed in its text, as CSS does on the screen.
import { collapsesWhiteSpace, isBlock } from '../../core/locate/boxes';
import type { Cut } from '../../core/locate/cut';
import { isAdded } from '../../core/marks/marks';
import { isBlank, isText, textNodesIn } from '../../dom/nodes';

/** On the details: a list of edits. It is read only beside a key of this page's. */
const SPACES = 'data-expander-spaces';
/** The offset of an edit that has emptied the very first node, which a copy will not have. */
const BEFORE_ALL = -1;

/** At this offset of the tidied summary, `kept` spaces stand for this white space. */
type Edit = [offset: number, original: string, kept: number];

interface LooseText {
  node: Text;
  /** Whether its leading white space is unseen. */
  trimsStart: boolean;
}

export function findLooseText({ flow, end }: Cut): LooseText[] {
  const loose: LooseText[] = [];
  if (!flow.settings.normalizeWhitespace || !/^\s|\s\s|[\t\n]/.test(flow.text.slice(0, end))) return loose;
  let isAfterSpace = isBlock(flow.box);
  for (const { node, start, whole, box } of flow.runs) {
    if (start >= end) break;
    // A detached element has no computed style, so its white space may yet be shown.
    const isLoose = !whole && isText(node) && collapsesWhiteSpace(box);
    const isFirstNode = box === flow.box && !node.previousSibling;
    if (isLoose) loose.push({ node, trimsStart: isAfterSpace && (isFirstNode || !isBlank(node)) });
    isAfterSpace = isLoose && /[ \t\n]$/.test(node.data);
  }
  return loose;
}

/** Returns the edits, with offsets in the node. */
export function tidyNode({ node, trimsStart }: LooseText): Edit[] {
  const edits: Edit[] = [];
  let removed = 0;
  const tidied = node.data.replace(/^[ \t\n]+|[ \t\n]{2,}|[\t\n]/g, (space, index: number) => {
    const kept = trimsStart && !index ? '' : ' ';
    if (space !== kept) edits.push([index - removed, space, kept.length]);
    removed += space.length - kept.length;
    return kept;
  });
  if (edits.length) node.data = tidied;
  return edits;
}

const summaryText = (summary: Element, details: Element): Text[] =>
  textNodesIn(summary, (element) => element === details || isAdded(element));

/** `summary` is the element whose text starts with the summary. */
export function tidy(looseText: LooseText[], summary: Element, details: Element): void {
  if (!looseText.length) return;
  const editsByNode = new Map(looseText.map((loose) => [loose.node, tidyNode(loose)]));
  const edits: Edit[] = [];
  let start = 0;
  for (const node of summaryText(summary, details)) {
    for (const [offset, original, kept] of editsByNode.get(node) ?? []) {
      edits.push([node.length ? start + offset : BEFORE_ALL, original, kept]);
    }
    start += node.length;
  }
  if (edits.length) details.setAttribute(SPACES, JSON.stringify(edits));
}

/** An edit is only undone where it is sure not to show, since the page may have changed the text. */
export function untidy(summary: Element, details: Element): void {
  const edits = JSON.parse(details.getAttribute(SPACES) ?? '[]') as Edit[];
  if (!edits.length) return;
  details.removeAttribute(SPACES);
  const nodes = summaryText(summary, details);
  const text = nodes.map(({ data }) => data).join('');
  let start = text.length;
  let node: Text | undefined;

  for (const [offset, original, kept] of edits.reverse()) {
    while (start > offset && nodes.length) start -= (node = nodes.pop()!).length;
    if (offset === BEFORE_ALL) {
      if (isText(summary.firstChild)) summary.firstChild.insertData(0, original);
      else summary.insertBefore(summary.ownerDocument.createTextNode(original), summary.firstChild);
    } else if (offset < text.length && (kept ? text[offset] === ' ' : offset === start || text[offset - 1] === ' ')) {
      node?.replaceData(offset - start, kept, original);
    }
  }
}
