// Leftovers are marks that belong to no expander inside or around them. They can only be put back.
import { contains } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { isExpander, KEY, type Mark, MARKED, marksIn, readMark } from '../marks/marks';
import { giveBackClip } from '../markup/clip';
import type { Markup } from '../markup/markup';
import { ownerAround } from './copies';
import type { Expander } from './expander';

/** For an element that is not set up. */
export function putBackCopies(root: HTMLElement, markup: Markup): void {
  giveBackClip(root);
  const ownKey = root.getAttribute(KEY);
  if (ownKey !== null) attempt(() => markup.putBack({ root, key: ownKey, isCopy: true }));
  if (root.querySelector(MARKED)) putBackLeftovers(root, marksIn(root), markup);
}

export function putBackLeftovers(root: HTMLElement, marks: Mark[], markup: Markup): void {
  for (const mark of marks) {
    const { element, key } = mark;
    if (isLeftover(mark, root) && contains(root, element) && readMark(element, root))
      attempt(() => markup.putBack({ root: ownerAround(element, key) ?? root, key, isCopy: true }));
  }
}

function isLeftover({ element, key }: Mark, root: HTMLElement): boolean {
  const owner = ownerAround(element, key) ?? root;
  return owner === root || (contains(root, owner) && !isExpander(owner));
}

/** Those of other cuts that the page has put into an element since it was set up. No cut has only one mark. */
export function leftoversIn({ root, key }: Expander): Mark[] {
  if (!root.querySelector(MARKED)) return [];
  const leftovers = marksIn(root).filter((mark) => mark.key !== key && isLeftover(mark, root));
  const counts = new Map<string, number>();
  for (const mark of leftovers) counts.set(mark.key, (counts.get(mark.key) ?? 0) + 1);
  return leftovers.filter((mark) => counts.get(mark.key)! > 1);
}
