// The sizes of the ellipsis and the button, as the page has styled them.
import { isText, textNodesIn } from '../../dom/nodes';
import { startsWithEllipsis } from '../../text/punctuation';
import type { Label } from '../geometry/ending';
import { heightOf, middleOf, widthOf } from '../geometry/rect';
import type { View } from '../view';
import type { Ruler } from './ruler';
import { pixels } from './styles';

interface Letters {
  baseline: number;
  /** Pages that were written before the element had an ellipsis put one in the label. */
  hasEllipsis: boolean;
}

export interface Button extends Label, Letters {
  /** With its margins. */
  outerHeight: number;
  /** False if the page has given it a place of its own, below the text. */
  isOursToPlace: boolean;
}

/** In any usual font, the baseline is about this share of the letters' height below their middle. */
export const baselineOf = (middle: number, letters: number): number => middle + 0.3 * letters;

/** Finding the letters in a label is dear, and most labels of a page are alike. It is emptied after each set. */
export const lettersByLook = new Map<string, Letters>();

/** None if the page hides it. */
function readLabel(label: HTMLElement, text: Text | undefined, ruler: Ruler): (Label & Letters) | undefined {
  const rect = ruler.boxOf(label);
  const [width, height] = [widthOf(rect), heightOf(rect)];
  if (!height) return;
  const look = `${width.toFixed(1)} ${height.toFixed(1)} ${text?.data}`;
  if (!lettersByLook.has(look)) {
    const letters = text ? ruler.textBox(text, 0, text.length) : rect;
    const starts = [text?.data ?? '', getComputedStyle(label, '::before').content];
    lettersByLook.set(look, {
      baseline: baselineOf(middleOf(letters), heightOf(letters)) - rect.top,
      hasEllipsis: starts.some((start) => startsWithEllipsis(start.replace(/^"/, ''))),
    });
  }
  const { baseline, hasEllipsis } = lettersByLook.get(look)!;
  return { width, height, baseline, hasEllipsis };
}

export const readEllipsis = ({ ellipsis }: View, ruler: Ruler): Label | undefined =>
  readLabel(ellipsis, ellipsis.firstChild as Text, ruler);

export function readButton({ button, labels, content }: View, ruler: Ruler): Button | undefined {
  const label = readLabel(button, firstTextIn(labels.more), ruler);
  const style = getComputedStyle(button);
  if (!label || (style.visibility !== 'visible' && getComputedStyle(content).visibility === 'visible')) return;
  const [top = 0, right = top, bottom = top, left = right] = style.margin.split(' ').map((length) => pixels(length));
  const isOursToPlace = style.position === 'absolute';
  return Object.assign(label, { margin: { x: left, y: top }, outerHeight: top + label.height + bottom, isOursToPlace });
}

function firstTextIn(slot: HTMLSlotElement): Text | undefined {
  for (const node of slot.assignedNodes({ flatten: true })) {
    const text = isText(node) ? node : textNodesIn(node).find(({ data }) => data.trim());
    if (text) return text;
  }
}
