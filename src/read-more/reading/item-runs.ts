// Inline boxes and floats that stand in rows with no text between them. Any others are a part of the prose.
import { builtIn } from '../../dom/built-ins';
import { isBlank, isElement, isText } from '../../dom/nodes';
import type { LayoutChild } from './children';
import { placeItems, rowPieces, type WalkTools } from './item-rows';
import { isPictureSized, SHOWS_ITSELF } from './pieces';
import { isOutOfFlow } from './roles';
import type { ReadItem, ReadPiece, Scope } from './scope';
import { pixels } from './styles';

/** A label before the items, or the text of an inline tag, has no more characters than this. */
const SHORT = 40;

/** `left` and `right` are floats. */
type Standing = 'inline' | 'left' | 'right';

export interface ItemRun {
  pieces: ReadPiece[];
  /** The index of the first node after it. */
  end: number;
}

/** The run that starts a line at `nodes[start]`, and reaches to the next block or line break. */
export function itemRunAt(nodes: Node[], start: number, scope: Scope, tools: WalkTools): ItemRun | undefined {
  const children: LayoutChild[] = [];
  let standing: Standing | undefined;
  let hasLabel = false;
  let end = start;
  for (; end < nodes.length; end++) {
    const found = classify(nodes[end]);
    if (!found) continue;
    if (found === 'break') break;
    const isLabel = !found.standing && !children.length && found.child.node.textContent.trim().length <= SHORT;
    if (!isLabel && (!found.standing || found.standing !== (standing ??= found.standing))) return;
    hasLabel ||= isLabel;
    children.push(found.child);
  }
  const isInline = standing === 'inline';
  if (children.length - Number(hasLabel) < 2 || (hasLabel && !isInline)) return;

  const isRtl = isInline ? scope.style.direction === 'rtl' : standing === 'right';
  const placed = placeItems(children, scope, tools);
  const pieces = rowPieces(placed, { kind: isInline ? 'inline' : 'floats', isRtl }, scope, tools);
  const standSideBySide = pieces.length < placed.length;
  const isInProse = isInline ? isReordered(pieces, placed) : flowsBeside(nodes[end], pieces.at(-1), tools);
  return standSideBySide && !isInProse && !arePictures(placed) ? { pieces, end } : undefined;
}

/** Returns undefined for what has no place in the flow. A child without `standing` is text. */
function classify(node: Node): { child: LayoutChild; standing?: Standing } | 'break' | undefined {
  if (!isElement(node)) return isText(node) && !isBlank(node) && node.data !== '\xa0' ? { child: { node } } : undefined;
  const style = getComputedStyle(node);
  const { display } = style;
  const child = { node, style };
  if (display === 'none') return;
  if (node.localName === 'br') return 'break';
  if (display === 'inline' && !SHOWS_ITSELF.test(node.localName)) {
    const isTag = node.textContent.length <= SHORT && pixels(style.paddingLeft, style.borderLeftWidth) > 0;
    if (isTag) return { child, standing: 'inline' };
    // A link or a list item may only wrap the tag.
    const only = builtIn(node, 'childElementCount') === 1 && !hasOwnText(node) && classify(node.firstElementChild!);
    return only && only !== 'break' && only.standing ? only : { child };
  }
  if (display.startsWith('inline')) return { child, standing: 'inline' };
  if (display === 'contents' || display === 'ruby') return { child };
  if (isOutOfFlow(style)) return;
  const { float } = style;
  if (float === 'none') return 'break';
  const isRight = float === 'right' || float === (style.direction === 'rtl' ? 'inline-start' : 'inline-end');
  return { child, standing: isRight ? 'right' : 'left' };
}

const hasOwnText = ({ childNodes }: Element): boolean => [...childNodes].some((node) => isText(node) && !isBlank(node));

/** Tags whose text runs against the line stand in the opposite order, and only the rules for words skip none of them. */
function isReordered(pieces: ReadPiece[], placed: ReadItem[]): boolean {
  const indexes = new Map(placed.map((item, index) => [item, index]));
  const order = pieces.flatMap(({ row }) => row?.items ?? []).map((item) => indexes.get(item)!);
  return order.some((index, at) => index < order[at - 1]);
}

/** Whether the block after some floats has text, and starts beside them. */
const flowsBeside = (next: Node | undefined, lastRow: ReadPiece | undefined, { ruler }: WalkTools): boolean =>
  isElement(next) && !!next.textContent.trim() && ruler.boxOf(next).top < (lastRow?.bottom ?? 0) - 1;

/** Two pictures side by side illustrate a text, and are held by the height limit. It takes more to make a gallery. */
const arePictures = (items: ReadItem[]): boolean =>
  items.length < 3 &&
  items.some(
    ({ node, style, box }) => isElement(node) && SHOWS_ITSELF.test(node.localName) && isPictureSized(box, style!),
  );
