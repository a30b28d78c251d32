import type { View } from './view';

/**
 * A mask that fades the text out on both sides of the button, and so needs to know no background and no direction.
 * If the page has put the button below the text, it leaves all as it is.
 */
export function fadeFor({ button: { offsetLeft: left, offsetTop: top, offsetWidth: width } }: View): string {
  if (!width) return '';
  const right = left + width;
  const above = `linear-gradient(#000 ${top}px, #0000 0)`;
  const beside = `linear-gradient(90deg, #000 ${left - 64}px, #0000 ${left}px ${right}px, #000 ${right + 64}px)`;
  return `${above}, ${beside}`;
}
