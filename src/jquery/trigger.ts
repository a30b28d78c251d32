// `trigger` as a jQuery set, or as a function that returns one. The engine gets a function that returns an element.
import type { ExpanderTrigger } from '../../types/options';
import { firstAfter } from '../core/markup/trigger';
import * as parse from '../core/options/parsers';
import { pathTo } from '../dom/nodes';

const isSet = (value: unknown): value is JQuery => typeof (value as JQuery | null)?.jquery === 'string';

/** Of several buttons, the next one after the element, and otherwise the first. */
function pick(root: HTMLElement, buttons: Set<Element>): Element | undefined {
  for (const start of buttons.size > 1 ? pathTo(root) : []) {
    const next = firstAfter(start as Element, (element) => buttons.has(element));
    if (next) return next;
  }
  return parse.inPageOf(root, buttons.values().next().value);
}

export const trigger: parse.Parser<ExpanderTrigger | null> = (value, refuse) => {
  if (isSet(value)) {
    const buttons = new Set(value.get());
    return (root) => pick(root, buttons);
  }
  const parsed = parse.trigger(value, () => refuse('a CSS selector, an element, a jQuery set or a function'));
  if (typeof parsed !== 'function') return parsed;
  return (root) => {
    const found = parsed.call(root, root);
    return isSet(found) ? found[0] : found;
  };
};
