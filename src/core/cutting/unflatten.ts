import { computedStyle } from '../../dom/built-ins';
import { pathTo } from '../../dom/nodes';
import { pin } from '../../dom/styles';

/**
 * Lines cannot be measured under a transform that flattens them, and nothing tells us when it ends. So it is set aside
 * for now, by animations, which leave the page's styles alone. Cancel them afterwards.
 */
export function unflatten(roots: HTMLElement[]): Animation[] {
  const around = new Set(roots.filter(isFlattened).flatMap((root) => pathTo(root)));
  return [...around]
    .filter(isTransformed)
    .flatMap((element) => pin(element, { transform: 'scale(1)', scale: 1 }) ?? []);
}

function isFlattened(root: HTMLElement): boolean {
  const { width, height } = root.getBoundingClientRect();
  return width * height < (root.offsetWidth * root.offsetHeight) / 2;
}

function isTransformed(element: HTMLElement): boolean {
  const { transform, scale } = computedStyle(element);
  return /\d/.test(transform + scale);
}
