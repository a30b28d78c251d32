import type { Ending } from '../geometry/ending';

/** All that one measurement has found out about an element. The next one replaces it, and nothing changes it. */
export type Measurement = Readonly<{
  isCut: boolean;
  /** Undefined unless the element was cut and closed. */
  ending?: Ending;
  /** The items that the ending hides, if the label counts them. */
  hiddenItems?: readonly Element[];
  /** The number in the label. It stays while the element is open, and is shown again as it closes. */
  count?: number;
  /** The `max-height` of content that fits. If the content then grows, this keeps it from moving the page before it is cut. */
  leeway?: number;
  /** The greatest width that an ending has asked for since the content changed. It never shrinks, or it could alternate. */
  leastWidth: number;
  /** How the end of the open text is aligned, as `alignmentOf` gives it. */
  alignment?: number;
  /** Whether the label is wider than the element, and so has to wrap. */
  isLabelWide?: boolean;
  /** Whether the element's parent has `overflow-wrap: anywhere`, which our own `break-word` must not weaken. */
  wrapsAnywhere?: boolean;
  /** Whether a line of the page takes its baseline from the element. */
  isInLine?: boolean;
  /** The sizes of its boxes. */
  sizes?: string;
  /** Whether the parser may still have been adding to its content. */
  isIncomplete?: boolean;
}>;

/** For an element that has not been measured, or cannot be. */
export const SHOWN_WHOLE: Measurement = { isCut: false, leastWidth: 0 };
