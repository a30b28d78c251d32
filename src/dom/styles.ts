// Inline styles. Inline and `!important` beats any stylesheet, and needs none of our own.
import { writeAttribute } from './attributes';
import { builtIn, hasLayout, inlineStyle } from './built-ins';

/** A declaration of its own, which applies to nothing. */
export function parseStyle({ ownerDocument }: Element, cssText: string | null): CSSStyleDeclaration {
  const { style } = ownerDocument.createElement('i');
  if (cssText) style.cssText = cssText;
  return style;
}

/** The `style` attribute, unless a strict CSP has kept it from applying. */
export function appliedStyle(element: HTMLElement): string | null {
  const spelling = element.getAttribute('style');
  return spelling && !inlineStyle(element).length && parseStyle(element, spelling).length ? null : spelling;
}

/** Before an element is cloned, when Chromium would apply that style to it and to the clone. */
export const dropBlockedStyle = (element: HTMLElement): void => writeAttribute(element, 'style', appliedStyle(element));

export function overrideStyle(element: HTMLElement, properties: Record<string, string>): void {
  const style = inlineStyle(element);
  for (const name in properties) style.setProperty(name, properties[name], 'important');
}

/** Gives these properties the values that they had in `spelling`. If all is then as it was, it is spelt so again. */
export function giveBackProperties(element: HTMLElement, spelling: string | null, names: string[]): void {
  const [style, own] = [inlineStyle(element), parseStyle(element, spelling)];
  for (const name of names) style.setProperty(name, own.getPropertyValue(name), own.getPropertyPriority(name));
  const meaning = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();
  if (meaning(style) === meaning(own)) writeAttribute(element, 'style', spelling);
  else if (!style.length) writeAttribute(element, 'style', null);
}

/** Gives the element these values until the animation is cancelled, without touching its `style`. */
export const pin = (element: HTMLElement, values: PropertyIndexedKeyframes): Animation | undefined =>
  hasLayout(element) ? builtIn(element, 'animate').call(element, values, { fill: 'both' }) : undefined;
