import { computedStyle } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { pin } from '../../dom/styles';

/**
 * Lines cannot be measured under a transform that flattens or squashes them, and nothing tells us when it ends. So it
 * is set aside for now, by animations, which leave the page's styles alone. Cancel them afterwards.
 */
export function unflatten(roots: HTMLElement[]): Animation[] {
  const around = new Set(roots.filter(isDistorted).flatMap((root) => pathTo(root)));
  return [...around]
    .filter(isTransformed)
    .flatMap((element) => pin(element, { transform: 'scale(1)', scale: 1 }) ?? []);
}

function isDistorted(root: HTMLElement): boolean {
  const { width, height } = root.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = root;
  // The offsets are rounded.
  const isSquashed = Math.abs(height * offsetWidth - width * offsetHeight) > width + height + offsetWidth;
  return isSquashed || width * height < (offsetWidth * offsetHeight) / 2;
}

function isTransformed(element: HTMLElement): boolean {
  const { transform, scale } = computedStyle(element);
  return /\d/.test(transform + scale);
}
