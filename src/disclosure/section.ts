import { changeAttributes, keepClassSpelling, splitNames, uniqueId, writeAttributes } from '../shared/attributes';
import { isElement, isText, moveSiblings, unwrap } from '../shared/nodes';
import type { Undo } from '../shared/undo';
import { setHidden } from './hiding';
import type { Options } from './options';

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
      [node, ...node.querySelectorAll(options.trigger)].some(
        (element) => element.matches(options.trigger) && rankOf(element) <= rank,
      ));
  const parts: Node[] = [];
  let end = trigger.nextSibling;
  for (; end && !endsSection(end); end = end.nextSibling) {
    if (isElement(end) || (isText(end) && end.data.trim())) parts.push(end);
  }
  if (!parts.length) return;

  const wrap = (tag: string, parent: Element, first: Node | null, last: Node | null): HTMLElement => {
    const wrapper = parent.insertBefore(document.createElement(tag), first);
    moveSiblings(first, last, wrapper);
    undos.push(() => unwrap(wrapper));
    return wrapper;
  };
  const parent = trigger.parentElement!;
  // A wrapper around a `dd` would not be valid.
  const content =
    parts.length === 1 && parts[0].nodeName === 'DD'
      ? (parts[0] as HTMLElement)
      : wrap('div', parent, trigger.nextSibling, end);
  const button = trigger.matches('button') ? trigger : wrap('button', trigger, trigger.firstChild, null);
  const id = content.id || uniqueId();
  const section = { trigger, button, content, expanded: false };

  undos.push(
    keepClassSpelling(trigger),
    keepClassSpelling(content),
    () => setClasses(section, options, undefined),
    // The stylesheet lets the children of a flex or grid container's section keep their places.
    changeAttributes(content, {
      id,
      hidden: null,
      'data-expander-section': /flex|grid/.test(getComputedStyle(parent).display) ? 'contents' : '',
    }),
    changeAttributes(button, { type: 'button', 'data-expander-button': '', 'aria-controls': id, 'aria-expanded': '' }),
  );
  return section;
}

export function renderSection(section: Section, options: Options): void {
  const { button, content, expanded } = section;
  setClasses(section, options, expanded);
  setHidden(content, !expanded);
  writeAttributes(button, { 'aria-expanded': String(expanded) });
}

/** With `expanded` undefined, removes the classes of both states. */
function setClasses({ trigger, content }: Section, options: Options, expanded: boolean | undefined): void {
  const swap = ({ classList }: Element, open: string, closed: string): void => {
    classList.remove(...splitNames(`${open} ${closed}`));
    if (expanded !== undefined) classList.add(...splitNames(expanded ? open : closed));
  };
  swap(trigger, options.triggerOpenClass, options.triggerClosedClass);
  swap(content, options.revealedContentClass, options.hiddenContentClass);
}
