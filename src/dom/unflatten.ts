import { computedStyle } from './built-ins';
import { layoutPathOf } from './nodes';
import { pin } from './styles';

/**
 * Lines cannot be measured under a transform that flattens or squashes them, and nothing tells us when it ends. So it
 * is set aside for now, by animations, which leave the page's styles alone. Cancel them afterwards.
 */
export function unflatten(roots: HTMLElement[]): Animation[] {
  const around = new Set(roots.filter(isDistorted).flatMap(layoutPathOf));
  return [...around]
    .filter(isTransformed)
    .flatMap((element) => pin(element, { transform: 'scale(1)', scale: 1, rotate: '0deg' }) ?? []);
}

function isDistorted(root: HTMLElement): boolean {
  const { width, height } = root.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = root;
  // The offsets are rounded.
  const isSquashed = Math.abs(height * offsetWidth - width * offsetHeight) > width + height + offsetWidth;
  return isSquashed || width * height < (offsetWidth * offsetHeight) / 2;
}

function isTransformed(element: HTMLElement): boolean {
  const { transform, scale, rotate } = computedStyle(element);
  return /\d/.test(transform + scale + rotate);
}
