import { ownElements } from '../registry';
import { uniqueId } from '../shared/attributes';

export function create(tag: string, className?: string): HTMLElement {
  const element = document.createElement(tag);
  if (className) element.className = className;
  ownElements.add(element);
  return element;
}

/** Plain text never goes through the parser, which Trusted Types would refuse. */
export function appendHtml(element: Element, html: string): HTMLElement {
  if (/<|&\S/.test(html)) element.insertAdjacentHTML('beforeend', html);
  else if (html) element.append(html);
  return element as HTMLElement;
}

export const parseHtml = (html: string): ChildNode[] => [...appendHtml(create('div'), html).childNodes];

export function setDisplay(element: HTMLElement | undefined, isShown: boolean, display = ''): void {
  const value = isShown ? display : 'none';
  // Reaching for `style` creates an object, which most links never need.
  if (element && (value || element.hasAttribute('style'))) element.style.display = value;
}

/** Hidden from the start, so that the browser does no work for what moves into it. */
export function createDetails(tag: string, className: string): HTMLElement {
  const details = create(tag, className);
  details.id = uniqueId();
  setDisplay(details, false);
  return details;
}
