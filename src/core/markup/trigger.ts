// The markup of the page's own button.
import type { ExpanderTrigger } from '../../../types/shared-options';
import { isOurId, writeAttribute, writeAttributes } from '../../dom/attributes';
import { contains, matches } from '../../dom/built-ins';
import { buttonAttributes } from '../../dom/button';
import { swapLabel } from '../../dom/button-label';
import { claimButton, isAnothers, isSetUp } from '../../dom/claims';
import { attempt, reject } from '../../dom/errors';
import { isElement } from '../../dom/nodes';
import { overrideStyle } from '../../dom/styles';
import { CONTROL } from '../marks/marks';
import { borrowAttributes, borrowStyle, giveBackAttributes, giveBackStyle } from './loans';
import { fillInCount, takeOutCount } from './trigger-count';

/** On the button: the key of the element that it toggles. Not a mark, since an outer expander may hide the button. */
export const TRIGGER_OF = 'data-expander-for';
const OWN_STYLE = 'data-expander-trigger-style';
const IDLE = { display: 'none' };

export function findTrigger(root: HTMLElement, trigger: ExpanderTrigger): HTMLElement | undefined {
  return attempt(() => {
    const found =
      typeof trigger === 'string' ? firstAfter(root, (element) => matches(element, trigger)) : trigger.call(root, root);
    if (!found || isAnothers(found)) return;
    // Inside the element, it could be hidden with the rest.
    return isElement(found) && !contains(root, found)
      ? found
      : reject('trigger', 'an element outside the content', found);
  });
}

/** What follows another element that is set up is that one's. */
export function firstAfter(root: Element, isWanted: (element: Element) => boolean): Element | undefined {
  for (let sibling = root.nextElementSibling; sibling; sibling = sibling.nextElementSibling) {
    for (const element of [sibling, ...sibling.querySelectorAll('*')]) {
      if (isSetUp(element)) return;
      if (isWanted(element)) return element;
    }
  }
}

export function borrowTrigger(button: HTMLElement, key: string): void {
  giveBackTrigger(button);
  borrowStyle(button, OWN_STYLE);
  borrowAttributes(button, {
    ...buttonAttributes(button),
    'aria-expanded': 'false',
    [CONTROL]: 'toggle',
    'aria-controls': null,
    hidden: null,
  });
  button.setAttribute(TRIGGER_OF, key);
}

export function showTriggerState(button: HTMLElement, isExpanded: boolean, count?: number): void {
  takeOutCount(button);
  if (button.getAttribute('aria-expanded') === String(!isExpanded)) swapLabel(button);
  writeAttribute(button, 'aria-expanded', String(isExpanded));
  if (count !== undefined) fillInCount(button, count);
}

/** `ids` are those of what it opens. Without any, nothing is cut. */
export function showTriggerIds(button: HTMLElement, ids: string[]): void {
  // A stylesheet's `display` would win over `hidden`.
  if (!ids.length) overrideStyle(button, IDLE);
  else if (button.hasAttribute('hidden')) giveBackStyle(button, OWN_STYLE, Object.keys(IDLE));
  writeAttributes(button, { 'aria-controls': ids.join(' ') || null, hidden: ids.length ? null : '' });
}

export function giveBackTrigger(button: HTMLElement): void {
  const key = button.getAttribute(TRIGGER_OF);
  if (key === null) return;
  claimButton(button, false);
  takeOutCount(button);
  if (button.getAttribute('aria-expanded') === 'true') swapLabel(button);
  // Only attributes that are there are given back.
  if (isOurId(key)) button.setAttribute('aria-controls', '');
  if (button.hasAttribute('hidden')) giveBackStyle(button, OWN_STYLE, Object.keys(IDLE));
  writeAttributes(button, { [OWN_STYLE]: null, [TRIGGER_OF]: null });
  giveBackAttributes(button);
}
