// Whether an element can be seen, and whether its boxes have changed since it was measured.
import type { View } from '../shadow/view';

const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement): string => `${offsetWidth} ${offsetHeight} `;

/** The width keeps its fraction, because a fraction of a pixel can move a word to the next line. */
const textSizeOf = ({ content, style }: View): string => `${style.width} ${content.offsetHeight} `;

export const contentSizesOf = (view: View, textSize = textSizeOf(view)): string => textSize + sizeOf(view.gauge);

export const buttonSizeOf = ({ measurement, button }: View): string => (measurement.isCut ? sizeOf(button) : '');

export const sizesOf = (view: View, textSize?: string): string => contentSizesOf(view, textSize) + buttonSizeOf(view);

export const hasContentResized = (view: View): boolean => !view.measurement.sizes?.startsWith(textSizeOf(view));

/** Every read has a cost, so the likeliest change is looked at first. */
export function hasResized(view: View): boolean {
  const textSize = textSizeOf(view);
  const { sizes } = view.measurement;
  return !sizes?.startsWith(textSize) || sizes !== sizesOf(view, textSize);
}

/** An element that is hidden, or is being printed, is not measured and stays as it is. */
export const isLaidOut = ({ gauge, content }: View): boolean => gauge.checkVisibility() && content.checkVisibility();

export const isVisible = ({ gauge, content }: View): boolean =>
  gauge.checkVisibility({ contentVisibilityAuto: true }) && content.checkVisibility();

/** Whether `content-visibility: auto` skips the element, because it is far from the viewport. */
export const isSkipped = (view: View): boolean => !isVisible(view) && isLaidOut(view);
