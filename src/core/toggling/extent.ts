// The room that an element takes. A fixed height, as in a slide, keeps its last child's margin from collapsing
// through it, so that margin counts as the element's own.
import { computedStyle } from '../../dom/built-ins';
import { childNodesOf, isBlank, isElement, isText } from '../../dom/nodes';
import type { Extent } from '../element/effect';
import { type Box, isBlock, isInFlow, readBox } from '../locate/boxes';
import { pixels } from '../locate/frame';

export function extentOf(root: HTMLElement): Extent {
  const style = computedStyle(root);
  const margins = [pixels(style, 'margin-bottom'), ...marginsAt(root.getBoundingClientRect().bottom, root)];
  return { height: style.height, marginBottom: `${Math.max(0, ...margins) + Math.min(0, ...margins)}px` };
}

/** The margins of the last blocks in `parent`, as far as those end at `edge`. */
function marginsAt(edge: number, parent: HTMLElement): number[] {
  const ofEmptyBlocks: number[] = [];
  for (const box of boxesFromEnd(parent)) {
    if (!box) break;
    const { element, style } = box;
    const { bottom, height } = element.getBoundingClientRect();
    const margin = pixels(style, 'margin-bottom');
    if (height) return Math.abs(bottom - edge) < 0.1 ? [...ofEmptyBlocks, margin, ...marginsAt(edge, element)] : [];
    ofEmptyBlocks.push(pixels(style, 'margin-top'), margin);
  }
  return [];
}

/** The blocks in the flow of `parent`, last first. `undefined` stands for a line of text. */
function* boxesFromEnd(parent: HTMLElement): Generator<Box | undefined> {
  for (const node of childNodesOf(parent).reverse()) {
    if (isText(node) && !isBlank(node)) yield;
    if (!isElement(node)) continue;
    const box = readBox(node);
    if (box.display === 'contents') yield* boxesFromEnd(node);
    else if (!isInFlow(box) || box.style.float !== 'none') continue;
    else if (isBlock(box)) yield box;
    else if (node.offsetWidth) yield;
  }
}
