// The shadow tree of one element, and what we know of it. `shadow.css` says what each box is for.
import { childNodesOf } from '../../dom/nodes';
import { type Measurement, SHOWN_WHOLE } from './measurement';

type BoxName = 'slider' | 'body' | 'text' | 'content' | 'button' | 'ellipsis' | 'spacer' | 'gauge';

export interface View extends Readonly<Record<BoxName | 'host', HTMLElement>> {
  readonly labels: Record<'more' | 'less', HTMLSlotElement>;
  readonly states: CustomStateSet;
  /** The computed style of `content`. It is live, and is read at every measurement. */
  readonly style: CSSStyleDeclaration;
  /** `waiting` until it is first visible. While it is `measuring`, the button and the ellipsis are laid out. */
  phase: 'waiting' | 'measuring' | 'measured';
  measurement: Measurement;
  /** Whether it has changed since it was last measured. */
  isStale: boolean;
  slide?: Animation;
}

/** The tree is built from nodes, because Trusted Types would refuse a string of HTML. */
function create(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

function createTree(): HTMLElement {
  const box = (id: string, ...children: Node[]): HTMLElement => create('div', { id }, ...children);
  const label = (name: string): HTMLElement => create('slot', { id: name, name }, `read ${name}`);
  const button = { id: 'button', part: 'button', type: 'button', 'aria-expanded': 'false', hidden: '' };
  const body = box(
    'body',
    create('div', { id: 'text', part: 'text' }, box('content', create('slot', {}))),
    create('button', button, label('more'), label('less')),
    create('span', { id: 'ellipsis', part: 'ellipsis', 'aria-hidden': 'true', hidden: '' }, '…'),
    box('spacer', box('gauge')),
  );
  return create('div', { id: 'slider', class: 'waiting' }, body);
}

/** Cloning is faster than building. */
let template: HTMLElement | undefined;

export function createView(host: HTMLElement): View {
  const root = host.attachShadow({ mode: 'open' });
  const slider = root.appendChild((template ??= createTree()).cloneNode(true)) as HTMLElement;
  const body = slider.firstChild as HTMLElement;
  const [text, button, ellipsis, spacer] = childNodesOf(body) as HTMLElement[];
  const content = text.firstChild as HTMLElement;
  return {
    host,
    slider,
    body,
    text,
    content,
    button,
    ellipsis,
    spacer,
    gauge: spacer.firstChild as HTMLElement,
    labels: { more: button.firstChild as HTMLSlotElement, less: button.lastChild as HTMLSlotElement },
    style: getComputedStyle(content),
    states: host.attachInternals().states,
    phase: 'waiting',
    measurement: SHOWN_WHOLE,
    isStale: true,
  };
}

/** The height in CSS pixels, with its fraction. Transforms do not affect it. */
export const cssHeightOf = (box: HTMLElement): number => parseFloat(getComputedStyle(box).height);

export const isCut = ({ measurement }: View): boolean => measurement.isCut;
