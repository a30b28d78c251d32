import { splitNames, uniqueId, writeAttributes } from '../dom/attributes';
import { borrow, borrowClasses, giveBack } from '../dom/borrow';
import { computedStyle, findAll, matches } from '../dom/built-ins';
import { isElement, isText, moveSiblings } from '../dom/nodes';
import { unwrap } from '../dom/seams';
import { createButton } from './heading-button';
import { setHidden } from './hiding';
import type { Options } from './options';
import type { Undo } from './undo';

export interface Section {
  trigger: HTMLElement;
  button: HTMLElement;
  content: HTMLElement;
  expanded: boolean;
}

/** A heading's level. Other triggers rank below all headings. */
const rankOf = (element: Element): number => Number(/^h([1-6])$/.exec(element.localName)?.[1] ?? 7);

/** Wraps the trigger's nodes in a button, and what follows it in the content. Nothing is done if nothing follows. */
export function createSection(trigger: HTMLElement, options: Options, undos: Undo[]): Section | undefined {
  const rank = rankOf(trigger);
  // A higher heading ends the section even if it does not fold itself.
  const endsSection = (node: Node): boolean =>
    isElement(node) &&
    (rankOf(node) < rank ||
      [node, ...findAll(node, options.trigger)].some(
        (element) => matches(element, options.trigger) && rankOf(element) <= rank,
      ));
  const parts: Node[] = [];
  let end = trigger.nextSibling;
  for (; end && !endsSection(end); end = end.nextSibling) {
    if (isElement(end) || (isText(end) && end.data.trim())) parts.push(end);
  }
  if (!parts.length) return;

  const parent = trigger.parentElement!;
  const wrapParts = (): HTMLElement => {
    const wrapper = parent.insertBefore(trigger.ownerDocument.createElement('div'), trigger.nextSibling);
    moveSiblings(wrapper.nextSibling, end, wrapper);
    undos.push(() => unwrap(wrapper));
    return wrapper;
  };
  // A wrapper around a `dd` would not be valid.
  const content = parts.length === 1 && parts[0].nodeName === 'DD' ? (parts[0] as HTMLElement) : wrapParts();
  const button = trigger.matches('button') ? trigger : createButton(trigger, undos);
  const id = content.id || uniqueId();
  const section = { trigger, button, content, expanded: false };

  borrowClasses(trigger, `${options.triggerOpenClass} ${options.triggerClosedClass}`);
  borrowClasses(content, `${options.revealedContentClass} ${options.hiddenContentClass}`);
  // The stylesheet lets the children of a flex or grid container's section keep their places.
  const isArranged = /flex|grid/.test(computedStyle(parent).display);
  borrow(content, { id, hidden: null, 'data-expander-section': isArranged ? 'contents' : '' });
  borrow(button, {
    type: 'button',
    'data-expander-button': button.getAttribute('data-expander-button') ?? '',
    'aria-controls': id,
    'aria-expanded': '',
  });
  undos.push(() => [trigger, content, button].forEach(giveBack));
  return section;
}

export function renderSection(section: Section, options: Options): void {
  const { button, content, expanded } = section;
  setClasses(section, options, expanded);
  setHidden(content, !expanded);
  writeAttributes(button, { 'aria-expanded': String(expanded) });
}

function setClasses({ trigger, content }: Section, options: Options, expanded: boolean): void {
  const swap = ({ classList }: Element, open: string, closed: string): void => {
    classList.remove(...splitNames(`${open} ${closed}`));
    classList.add(...splitNames(expanded ? open : closed));
  };
  swap(trigger, options.triggerOpenClass, options.triggerClosedClass);
  swap(content, options.revealedContentClass, options.hiddenContentClass);
}
