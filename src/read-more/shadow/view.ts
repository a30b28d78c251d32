// The shadow tree of one element, and what we know of it. `shadow.css` says what each box is for.
import type { Ending } from '../geometry/ending';

type Boxes = Record<'slider' | 'body' | 'text' | 'content' | 'button' | 'ellipsis' | 'spacer' | 'gauge', HTMLElement>;

export interface View extends Boxes {
  host: HTMLElement;
  labels: Record<'more' | 'less', HTMLSlotElement>;
  states: CustomStateSet;
  /** `waiting` until it is first visible. While it is `measuring`, the button and the ellipsis are laid out. */
  phase: 'waiting' | 'measuring' | 'measured';
  isCut: boolean;
  /** Undefined unless the element was cut and closed when it was last measured. */
  ending?: Ending;
  /** The items that the ending hides. Undefined until they are needed. */
  hiddenItems?: readonly Element[];
  /** The number in the label. It stays while the element is open, and is shown again as it closes. */
  count?: number;
  /** The `max-height` of content that fits. If the content then grows, this keeps it from moving the page before it is cut. */
  leeway?: number;
  /** The greatest width that an ending has asked for since the content changed. It never shrinks, or it could alternate. */
  leastWidth: number;
  /** How the end of the open text is aligned, as `alignmentOf` gives it. */
  alignment?: number;
  /** Whether the label is wider than the element, and so has to wrap. */
  isLabelWide?: boolean;
  /** Whether the element's parent has `overflow-wrap: anywhere`, which our own `break-word` must not weaken. */
  wrapsAnywhere?: boolean;
  /** The sizes of its boxes when it was last measured. */
  sizes?: string;
  /** Whether it has changed since it was last measured. */
  isStale: boolean;
  /** An element inside this one that the reader has just opened, and that this one must not clip. */
  reached?: Element;
  /** Whether the parser may still have been adding to its content when it was last measured. */
  isIncomplete?: boolean;
  /** Whether it was visible at the end of the last notice of a resize. */
  wasVisible?: boolean;
  mutations?: MutationObserver;
  slide?: Animation;
  isToggleQueued?: boolean;
}

/** The state of an element that cannot be measured. */
export const SHOWN_WHOLE: Partial<View> = {
  isCut: false,
  ending: undefined,
  hiddenItems: undefined,
  leeway: undefined,
};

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
  root.append((template ??= createTree()).cloneNode(true));
  const find = <Box extends HTMLElement>(id: string): Box => root.getElementById(id) as Box;
  return {
    host,
    slider: find('slider'),
    body: find('body'),
    text: find('text'),
    content: find('content'),
    button: find('button'),
    ellipsis: find('ellipsis'),
    spacer: find('spacer'),
    gauge: find('gauge'),
    labels: { more: find('more'), less: find('less') },
    states: host.attachInternals().states,
    phase: 'waiting',
    isCut: false,
    isStale: true,
    leastWidth: 0,
  };
}

/** The height in CSS pixels, with its fraction. Transforms do not affect it. */
export const cssHeightOf = (box: HTMLElement): number => parseFloat(getComputedStyle(box).height);
