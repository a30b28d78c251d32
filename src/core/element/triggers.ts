// Which of the page's own buttons toggles which elements.
import { findAll } from '../../dom/built-ins';
import { isAnothers } from '../../dom/claims';
import { isElement, pathTo } from '../../dom/nodes';
import { KEY } from '../marks/marks';
import { claimTrigger, findTrigger, releaseTrigger, TRIGGER_OF } from '../markup/trigger';
import type { Expander } from './expander';
import { addToTrigger, isTrigger, removeFromTrigger } from './trigger-state';

export function attachTrigger(expander: Expander): void {
  const { root, key, ownSettings } = expander;
  const button = ownSettings.trigger ? findTrigger(root, ownSettings.trigger) : undefined;
  if (button === expander.trigger && !hasLostTrigger(expander)) return;
  detachTrigger(expander);
  // With a button there are no links, so they have to be made anew.
  if (expander.links) expander.links.label = undefined;
  if (!button) return;
  if (!isTrigger(button)) claimTrigger(button, key);
  link(expander, button);
}

/** Whether the page has removed the button, or morphed it back to its own markup. */
export const hasLostTrigger = ({ root, trigger }: Expander): boolean =>
  !!trigger && (!trigger.hasAttribute(TRIGGER_OF) || (root.isConnected && !trigger.isConnected));

/** A copy's button was copied with it, and is claimed already. */
export function adoptTrigger(copy: Expander): void {
  const button = nearest(copy.root, TRIGGER_OF, copy.key);
  if (button && !isTrigger(button) && !isAnothers(button)) link(copy, button);
  // Without a button of its own, the copy needs the usual links.
  else copy.links!.label = undefined;
}

function link(expander: Expander, button: HTMLElement): void {
  addToTrigger(expander, button);
  expander.listenTo(button);
}

export function detachTrigger(expander: Expander): void {
  const button = expander.trigger;
  if (!button) return;
  removeFromTrigger(expander, button);
  if (!isTrigger(button)) releaseTrigger(button);
}

/** The copy of an element that a copied button is for. */
export const rootNear = (button: HTMLElement): HTMLElement | undefined =>
  nearest(button, KEY, button.getAttribute(TRIGGER_OF)!);

/** The element with that attribute that shares the closest ancestor with `start`. A button follows its element. */
function nearest(start: HTMLElement, attribute: string, key: string): HTMLElement | undefined {
  for (const ancestor of pathTo(start.parentNode).filter(isElement)) {
    const found = findAll(ancestor, `[${KEY}],[${TRIGGER_OF}]`).filter(
      (element) => element === start || element.getAttribute(attribute) === key,
    );
    const index = found.indexOf(start);
    const [before, after] = [found[index - 1], found[index + 1]];
    if (before ?? after) return attribute === KEY ? (before ?? after) : (after ?? before);
  }
}
