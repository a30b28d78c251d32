// The markup of one section.
import { isOurId, splitNames, uniqueId, writeAttribute, writeAttributes } from '../dom/attributes';
import { borrow, giveBack, giveBackClasses } from '../dom/borrow';
import { computedStyle, matches } from '../dom/built-ins';
import { childNodesOf, isElement, isText, matchesIn, moveSiblings } from '../dom/nodes';
import { openers, setHidden } from './hiding';
import type { Options } from './options';

export interface Section {
  trigger: HTMLElement;
  button: HTMLElement;
  content: HTMLElement;
  expanded?: boolean;
  putBack(this: void): void;
}

const BUTTON = 'data-expander-button';
const SECTION = 'data-expander-section';
/** On a heading while it folds. The same in every copy of the library, and not copied with the markup. */
const FOLDS = Symbol.for('jquery-expander.trigger');

type Heading = HTMLElement & { [FOLDS]?: boolean };

// Older accordions put a link to nowhere in each heading. That one is part of the button.
const INTERACTIVE = `a[href]:not([href="#"]),input,select,textarea,button:not([${BUTTON}])`;

/** A heading's level. Other triggers rank below all headings. */
const rankOf = (element: Element): number => Number(/^h([1-6])$/.exec(element.localName)?.[1] ?? 7);

/** Wraps the trigger's nodes in a button, and what follows it in the content. A copy has both already. */
export function createSection(trigger: Heading, options: Options): Section | undefined {
  const rank = rankOf(trigger);
  // A higher heading ends the section even if it does not fold itself.
  const endsSection = (node: Node): boolean =>
    isElement(node) &&
    (rankOf(node) < rank || matchesIn(node, options.trigger).some((element) => rankOf(element) <= rank));
  const parts: Node[] = [];
  let end = trigger.nextSibling;
  for (; end && !endsSection(end); end = end.nextSibling) {
    if (isElement(end) || (isText(end) && end.data.trim())) parts.push(end);
  }
  // An inner container may have folded it.
  if (!parts.length || trigger[FOLDS]) return;
  trigger[FOLDS] = true;

  const parent = trigger.parentNode as HTMLElement;
  // A link or control cannot work inside a button, so that stops before the first.
  const control = childNodesOf(trigger).find((node) => matchesIn(node, INTERACTIVE).length) ?? null;
  const button = matches(trigger, 'button') ? trigger : wrap(trigger, trigger.firstChild, control, 'button', BUTTON);
  // A wrapper around a `dd` would not be valid.
  const isDefinition = parts.length === 1 && (parts[0] as Element).localName === 'dd';
  const content = isDefinition ? (parts[0] as HTMLElement) : wrap(parent, trigger.nextSibling, end, 'div', SECTION);

  // A `dd` in a copy is not hidden by its author.
  if (content.hasAttribute(SECTION)) setHidden(content, false);
  // A copy has the id that we gave its source.
  if (isOurId(content.getAttribute('id') ?? '')) content.removeAttribute('id');
  const id = content.getAttribute('id') || uniqueId();
  const [triggerClass, contentClass] = [trigger, content].map((element) => element.getAttribute('class'));
  const contentLoan = borrow(content, {
    id,
    hidden: null,
    // The stylesheet lets the children of a flex or grid container's section keep their places.
    [SECTION]: /flex|grid/.test(computedStyle(parent).display) ? 'contents' : '',
  });
  const buttonLoan = borrow(button, {
    type: 'button',
    [BUTTON]: control ? 'inline' : '',
    'aria-controls': id,
    'aria-expanded': '',
  });
  if (control && !button.textContent.trim()) writeAttribute(button, 'aria-label', trigger.textContent.trim());

  const putBack = (): void => {
    trigger[FOLDS] = false;
    openers.delete(content);
    giveBackClasses(trigger, `${options.triggerOpenClass} ${options.triggerClosedClass}`, triggerClass);
    giveBackClasses(content, `${options.revealedContentClass} ${options.hiddenContentClass}`, contentClass);
    giveBack(button, buttonLoan);
    giveBack(content, contentLoan);
    if (button !== trigger) unwrapPlainly(button);
    if (!isDefinition) unwrapPlainly(content);
  };
  return { trigger, button, content, putBack };
}

function wrap(parent: HTMLElement, first: Node | null, end: Node | null, tag: string, mark: string): HTMLElement {
  if (isElement(first) && matches(first, `${tag}[${mark}]`)) return first;
  const wrapper = parent.insertBefore(parent.ownerDocument.createElement(tag), first);
  moveSiblings(first, end, wrapper);
  return wrapper;
}

function unwrapPlainly(wrapper: HTMLElement): void {
  if (wrapper.parentNode) moveSiblings(wrapper.firstChild, null, wrapper.parentNode, wrapper);
  wrapper.remove();
}

export function renderSection({ trigger, button, content, expanded }: Section, options: Options): void {
  const swap = ({ classList }: Element, open: string, closed: string): void => {
    classList.remove(...splitNames(`${open} ${closed}`));
    classList.add(...splitNames(expanded ? open : closed));
  };
  swap(trigger, options.triggerOpenClass, options.triggerClosedClass);
  swap(content, options.revealedContentClass, options.hiddenContentClass);
  setHidden(content, !expanded);
  writeAttributes(button, { 'aria-expanded': String(expanded) });
}
