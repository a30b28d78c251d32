import type { Box } from './boxes';
import type { Cut } from './cut';
import type { Steps } from './steps';

/** How a search by layout changes the page. */
export interface Trials {
  /** There is so much text that what lies beyond the reading should be hidden before the page is laid out. */
  isLong: boolean;
  /** Shows the content collapsed at the cut, and gives the span around its more link. */
  show(cut: Cut): Steps<HTMLElement>;
  /** Shows the content whole again. */
  showWhole(): Steps<void>;
  /** How wide the more link would be in that block, in CSS pixels. */
  linkWidth(block: Box): Steps<number>;
}
