// Whether an inline element may stay in two halves while it is open.
import { computedStyle, hasLayout, matches } from '../../dom/built-ins';

const SIDES = ['left', 'right'];
const SPACING = SIDES.flatMap((side) => [`padding-${side}`, `margin-${side}`, `border-${side}-width`]);
// A selector such as `.review > b` or `:first-child` may reach only one half.
const LOOKS = ['color', 'background-color', 'font-size', 'font-weight', 'font-style', 'font-family'];

/** Whether the page's rules give the two halves of an inline element different looks. */
export function looksDiffer(element: HTMLElement, twin: HTMLElement): boolean {
  const [style, twinStyle] = [computedStyle(element), computedStyle(twin)];
  return LOOKS.some((name) => style.getPropertyValue(name) !== twinStyle.getPropertyValue(name));
}

/** Whether an inline element would look or act differently for being in two halves. */
export function showsHalves(element: HTMLElement): boolean {
  if (matches(element, 'label,[id],[dir],bdi')) return true;
  const style = computedStyle(element);
  const hasContent = (pseudo: string): boolean => /["(]|quote/.test(computedStyle(element, pseudo).content);
  return (
    (style.display || 'inline') !== 'inline' ||
    (style.unicodeBidi || 'normal') !== 'normal' ||
    SPACING.some((name) => parseFloat(style.getPropertyValue(name))) ||
    // jsdom has no pseudo-elements, and logs an error if it is asked.
    (hasLayout(element) && ['::before', '::after'].some(hasContent))
  );
}
