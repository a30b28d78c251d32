// The sizes of the ellipsis and the button, as the page has styled them.
import { isText, textNodesIn } from '../../dom/nodes';
import { startsWithEllipsis } from '../../text/punctuation';
import type { Label } from '../geometry/ending';
import { heightOf, middleOf, widthOf } from '../geometry/rect';
import type { View } from '../shadow/view';
import type { Ruler } from './ruler';
import { sidesOf } from './styles';

interface Letters {
  baseline: number;
  /** Pages that were written before the element had an ellipsis put one in the label. */
  hasEllipsis: boolean;
}

export interface Button extends Label, Letters {
  /** These two include its margins. */
  outerWidth: number;
  outerHeight: number;
  /** False if the page has put it in the flow, below the text. */
  isOursToPlace: boolean;
}

/** In any usual font, the baseline is about this share of the letters' height below their middle. */
export const baselineOf = (middle: number, letters: number): number => middle + 0.3 * letters;

/** Measuring a label's letters is slow, and most labels on a page are alike. This cache is emptied after each set. */
export const lettersByLook = new Map<string, Letters>();

/** Returns undefined if the page hides the label. */
function readLabel(label: HTMLElement, text: Text | undefined, ruler: Ruler): (Label & Letters) | undefined {
  const rect = ruler.boxOf(label);
  const [width, height] = [widthOf(rect), heightOf(rect)];
  if (!height) return;
  const look = `${Math.round(width * 10)} ${Math.round(height * 10)} ${text?.data}`;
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

export function readButton(view: View, ruler: Ruler): Button | undefined {
  const { button, labels } = view;
  const label = readLabel(button, firstTextIn(labels.more), ruler);
  const style = getComputedStyle(button);
  if (!label || (style.visibility !== 'visible' && view.style.visibility === 'visible')) return;
  const { top, right, bottom, left } = sidesOf(style.margin);
  return Object.assign(label, {
    margin: { x: left, y: top },
    outerWidth: left + label.width + right,
    outerHeight: top + label.height + bottom,
    isOursToPlace: style.position === 'absolute',
  });
}

/** Whether the label is too wide for the element. Once it wraps, it is exactly as wide as the element. */
export function isLabelWide({ button, body, measurement: { isLabelWide: wraps } }: View): boolean {
  return button.offsetWidth > body.offsetWidth + (wraps ? -1 : 1);
}

function firstTextIn(slot: HTMLSlotElement): Text | undefined {
  for (const node of slot.assignedNodes({ flatten: true })) {
    const text = isText(node) ? node : textNodesIn(node).find(({ data }) => data.trim());
    if (text) return text;
  }
}
