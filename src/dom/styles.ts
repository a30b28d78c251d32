// Overriding an inline style reversibly. Inline and `!important` beats any stylesheet, and needs none of our own.
import { writeAttribute } from './attributes';
import { inlineStyle } from './built-ins';

let scratch: CSSStyleDeclaration | undefined;

/** Valid until the next call. */
export function parseStyle(near: Element, cssText: string): CSSStyleDeclaration {
  scratch ??= near.ownerDocument.createElement('i').style;
  scratch.cssText = cssText;
  return scratch;
}

/** The `style` attribute, unless a strict CSP has kept it from applying. */
export function appliedStyle(element: HTMLElement): string | null {
  const spelling = element.getAttribute('style');
  return spelling && !inlineStyle(element).length && parseStyle(element, spelling).length ? null : spelling;
}

/** Before an element is cloned, when Chromium would apply that style to it and to the clone. */
export const dropBlockedStyle = (element: HTMLElement): void => saveStyle(element, 'style');

/** Keeps the author's `style` in another attribute. Whatever that held may have been forged, so it never stays. */
export const saveStyle = (element: HTMLElement, attribute: string): void =>
  writeAttribute(element, attribute, appliedStyle(element));

export function overrideStyle(element: HTMLElement, properties: Record<string, string>): void {
  const style = inlineStyle(element);
  for (const name in properties) style.setProperty(name, properties[name], 'important');
}

/** Takes back our overrides. A property that is not important is the page's own, or was never ours, and stays. */
export function restoreStyle(element: HTMLElement, names: string[], savedIn: string): void {
  if (!element.hasAttribute('style')) return;
  const style = inlineStyle(element);
  const spelling = element.getAttribute(savedIn);
  const saved = parseStyle(element, spelling ?? '');
  for (const name of names) {
    if (!style.getPropertyPriority(name)) continue;
    style.setProperty(name, saved.getPropertyValue(name), saved.getPropertyPriority(name));
  }
  respellStyle(element, spelling);
}

/** Writes `style` as it was once spelt, if it has the same meaning now. */
export function respellStyle(element: HTMLElement, spelling: string | null): void {
  const meaning = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();
  const isSame = meaning(inlineStyle(element)) === meaning(parseStyle(element, spelling ?? ''));
  if (isSame) writeAttribute(element, 'style', spelling);
  else if (!inlineStyle(element).length) writeAttribute(element, 'style', null);
}
