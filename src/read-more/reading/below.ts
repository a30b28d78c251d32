// Placing the button below the content.
import { type Ending, type Label } from '../geometry/ending';
import { widthOf } from '../geometry/rect';
import type { View } from '../shadow/view';
import type { Button } from './labels';
import type { Ruler } from './ruler';
import { pixels } from './styles';

/** The things that are read once, and are then used by every step of finding an ending. */
export interface EndingTools {
  view: View;
  ruler: Ruler;
  /** Undefined if the page hides it. */
  button?: Button;
  /** How much of the line the button needs. For a label with a count, it is the widest of the labels that were tried. */
  buttonWidth: number;
  hasCount: boolean;
}

export interface Below {
  /** Where the content is clipped. */
  height: number;
  /** The empty height above that, which the button may use. */
  blank: number;
  /** As `alignmentOf` gives it. */
  alignment: number;
  /** The ellipsis, if it found no room on the last line and goes before the button. */
  lead?: { ellipsis: Label; length: number; isRtl: boolean };
}

type Placed = Pick<Ending, 'heightBelow' | 'button' | 'ellipsis'>;

export function placeBelow({ view, ruler, button }: EndingTools, { height, blank, alignment, lead }: Below): Placed {
  // A button that the page has put in the flow takes its own room.
  if (!button?.isOursToPlace) return { heightBelow: 0 };
  const body = ruler.boxOf(view.body);
  const { paddingBottom, borderBottomWidth, marginBottom } = getComputedStyle(view.text);
  // A negative margin is our own, and only makes up for the bleed.
  const margin = Math.max(pixels(marginBottom), 0);
  const heightBelow = Math.max(button.outerHeight - blank, 0);
  const y = height + pixels(paddingBottom, borderBottomWidth) + margin + heightBelow - button.outerHeight - body.top;

  const free = widthOf(body) - button.outerWidth;
  const before = lead && lead.length <= free ? lead : undefined;
  const left = alignment * Math.max(free - (before?.length ?? 0), 0);
  const placed = {
    heightBelow,
    button: { x: before?.isRtl === false ? left + before.length : left, y },
  };
  if (!before) return placed;
  const x = before.isRtl ? left + button.outerWidth + before.length - before.ellipsis.width : left;
  return { ...placed, ellipsis: { x, y: y + button.margin!.y + button.baseline - before.ellipsis.baseline } };
}
