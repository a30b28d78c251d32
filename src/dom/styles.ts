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

/** Keeps the author's `style` in another attribute. Whatever that held may have been forged, so it never stays. */
export const saveStyle = (element: Element, attribute: string): void =>
  writeAttribute(element, attribute, element.getAttribute('style'));

export function overrideStyle(element: HTMLElement, properties: Record<string, string>): void {
  const style = inlineStyle(element);
  for (const name in properties) style.setProperty(name, properties[name], 'important');
}

/** Takes back our overrides. A property that is no longer important is the page's own change, and stays. */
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
