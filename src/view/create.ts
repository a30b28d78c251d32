import { ownElements } from '../registry';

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
  if (element) element.style.display = isShown ? display : 'none';
}
