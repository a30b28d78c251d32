import { computedStyle, matches } from '../../dom/built-ins';

const SIDES = ['left', 'right'];
const SPACING = SIDES.flatMap((side) => [`padding-${side}`, `margin-${side}`, `border-${side}-width`]);
// A selector such as `.review > b` or `:first-child` may reach only one half.
const LOOKS = ['color', 'background-color', 'font-size', 'font-weight', 'font-style', 'font-family'];

/** Whether an inline element would look or act differently in two halves. */
export function showsSeam(element: HTMLElement, twin: HTMLElement): boolean {
  if (matches(element, 'label,[id],[dir],bdi')) return true;
  const [style, twinStyle] = [computedStyle(element), computedStyle(twin)];
  const hasContent = (pseudo: string): boolean => /["(]|quote/.test(computedStyle(element, pseudo).content);
  return (
    (style.display || 'inline') !== 'inline' ||
    (style.unicodeBidi || 'normal') !== 'normal' ||
    SPACING.some((name) => parseFloat(style.getPropertyValue(name))) ||
    LOOKS.some((name) => style.getPropertyValue(name) !== twinStyle.getPropertyValue(name)) ||
    // jsdom has no pseudo-elements, and logs an error if it is asked.
    (!!element.getAnimations && ['::before', '::after'].some(hasContent))
  );
}
