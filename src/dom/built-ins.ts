// A form's fields hide its properties of the same name. So on an element of the author's, those whose name a field
// might have (`style`, `matches`, `focus`…) are reached through here, and `id` and `hidden` as attributes.

export const builtIn = <Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] =>
  Reflect.get(Object.getPrototypeOf(node) as Target, name, node);

export const contains = (parent: Node, node: Node | null | undefined): boolean =>
  builtIn(parent, 'contains').call(parent, node ?? null);

export const matches = (element: Element, selector: string): boolean =>
  builtIn(element, 'matches').call(element, selector);

export const closest = (element: Element, selector: string): HTMLElement | null =>
  builtIn(element, 'closest').call(element, selector) as HTMLElement | null;

export const childrenOf = (element: Element): HTMLElement[] => [...builtIn(element, 'children')] as HTMLElement[];

export function findAll(scope: ParentNode, selector: string): HTMLElement[] {
  const list = scope.querySelectorAll<HTMLElement>(selector);
  const found: HTMLElement[] = [];
  // By index, since a list's iterator is several times slower.
  for (let index = 0, { length } = list; index < length; index++) found.push(list[index]);
  return found;
}

export function inlineStyle(element: HTMLElement): CSSStyleDeclaration {
  // Asked of every element that is hidden in place, and the way round is slow.
  const { style } = element;
  return style && 'cssText' in style ? style : builtIn(element, 'style');
}

/** The node's own window, which in an iframe or in jsdom is not the global one. */
export const windowOf = (node: Node): typeof window =>
  ((node.ownerDocument ?? (node as Document)).defaultView as typeof window | null) ?? window;

export const computedStyle = (element: Element, pseudo?: string): CSSStyleDeclaration =>
  windowOf(element).getComputedStyle(element, pseudo);

/** False in jsdom and happy-dom. Measuring something would cost a layout. */
export const hasLayout = ({ ownerDocument }: Element): boolean => 'getAnimations' in ownerDocument;
