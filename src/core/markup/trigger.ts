// The markup of the page's own button.
import type { ExpanderTrigger } from '../../../types/shared-options';
import { borrow, giveBack } from '../../dom/borrow';
import { contains, matches } from '../../dom/built-ins';
import { buttonAttributes } from '../../dom/button';
import { swapLabel } from '../../dom/button-label';
import { claimButton, isAnothers, isSetUp } from '../../dom/claims';
import { attempt, reject } from '../../dom/errors';
import { isElement } from '../../dom/nodes';
import { overrideStyle, restoreStyle, saveStyle } from '../../dom/styles';
import { CONTROL } from '../marks/marks';

/** On the button: the key of the element that it toggles. Not a mark, since an outer expander may hide the button. */
export const TRIGGER_OF = 'data-expander-for';
const SAVED_STYLE = 'data-expander-trigger-style';

export function findTrigger(root: HTMLElement, trigger: ExpanderTrigger): HTMLElement | undefined {
  return attempt(() => {
    const found = typeof trigger === 'string' ? firstAfter(root, trigger) : trigger.call(root, root);
    if (!found || isAnothers(found)) return;
    // Inside the element, it could be hidden with the rest.
    return isElement(found) && !contains(root, found) ? found : reject('trigger', found);
  });
}

/** What follows another element that is set up is that one's. */
function firstAfter(root: Element, selector: string): Element | undefined {
  for (let sibling = root.nextElementSibling; sibling; sibling = sibling.nextElementSibling) {
    for (const element of [sibling, ...sibling.querySelectorAll('*')]) {
      if (isSetUp(element)) return;
      if (matches(element, selector)) return element;
    }
  }
}

export function claimTrigger(button: HTMLElement, key: string): void {
  releaseTrigger(button);
  saveStyle(button, SAVED_STYLE);
  borrow(button, { ...buttonAttributes(button), 'aria-expanded': 'false', [CONTROL]: 'toggle' });
  button.setAttribute(TRIGGER_OF, key);
}

/** `controls` are the ids of what it opens. Without any, nothing is cut. */
export function renderTrigger(button: HTMLElement, isExpanded: boolean, controls: string | undefined): void {
  setLabel(button, isExpanded);
  const isIdle = controls === undefined;
  const wasIdle = button.hasAttribute('hidden');
  borrow(button, {
    'aria-expanded': String(isExpanded),
    'aria-controls': controls || null,
    hidden: isIdle ? '' : null,
  });
  // A stylesheet's `display` would win over `hidden`.
  if (isIdle) overrideStyle(button, { display: 'none' });
  else if (wasIdle) restoreStyle(button, ['display'], SAVED_STYLE);
}

export function releaseTrigger(button: HTMLElement): void {
  if (!button.hasAttribute(TRIGGER_OF)) return;
  claimButton(button, false);
  setLabel(button, false);
  if (button.hasAttribute('hidden')) restoreStyle(button, ['display'], SAVED_STYLE);
  button.removeAttribute(SAVED_STYLE);
  button.removeAttribute(TRIGGER_OF);
  giveBack(button);
}

function setLabel(button: HTMLElement, isExpanded: boolean): void {
  if (button.getAttribute('aria-expanded') === String(!isExpanded)) swapLabel(button);
}
