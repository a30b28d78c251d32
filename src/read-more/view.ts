// The shadow tree of one element, and what we know of it. `shadow.css` says what each box is for.
import type { ReadMoreElement } from '../../types/read-more';

export interface View {
  host: ReadMoreElement;
  /** The host's custom states. It has `cut` while the content is over the limit. */
  states: CustomStateSet;
  frame: HTMLElement;
  body: HTMLElement;
  clip: HTMLElement;
  content: HTMLElement;
  button: HTMLElement;
  gauge: HTMLElement;
  /** The height that stands in for the clamp while the clip is full. */
  limit?: number;
  /** The sizes at the last measuring. */
  signature?: string;
  /** Whether it has been on show. */
  wasSeen?: boolean;
  slide?: Animation;
}

/** Trusted Types would refuse HTML. */
function create(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function createFrame(): HTMLElement {
  const labels = ['more', 'less'].map((name) => create('slot', { name }, `read ${name}`));
  const button = create('button', { type: 'button', part: 'button', ariaExpanded: 'false', hidden: true }, ...labels);
  const clip = create('div', { id: 'clip', part: 'text' }, create('div', { id: 'content' }, create('slot', {})));
  return create('div', {}, create('div', { id: 'body' }, clip, button, create('div', { id: 'gauge' })));
}

/** Cloning is faster than building. */
let template: HTMLElement | undefined;

export function createView(host: ReadMoreElement): View {
  template ??= createFrame();
  const frame = host.attachShadow({ mode: 'open' }).appendChild(template.cloneNode(true) as HTMLElement);
  const [body, clip, content, button, gauge] = frame.querySelectorAll<HTMLElement>('div, button');
  return { host, states: host.attachInternals().states, frame, body, clip, content, button, gauge };
}

/** In CSS pixels with their fractions, whatever the transforms. */
export const heightOf = (box: HTMLElement): number => parseFloat(getComputedStyle(box).height);

/** Without a height, the browser's own clamp holds. */
export function clipAt({ clip }: View, height?: number): void {
  clip.className = height === undefined ? '' : 'full';
  clip.style.maxHeight = height === undefined ? '' : `${height}px`;
}

/** Closing keeps the open look until its slide has ended. */
export function showLook({ host, frame, slide }: View): void {
  frame.className = host.open || slide ? 'open' : '';
}
