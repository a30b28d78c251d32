// What a reader has just opened stays where it is on the screen, while the page closes others above it.
import { isInSight, keepInPlace } from '../../dom/scrolling';
import { type Reference, weakly } from '../../dom/weak';
import { type Change, isChanging } from '../element/expander';

/** How many milliseconds count as "just". The hold ends then, even if an effect of the page's never does. */
const JUST = 2000;

let opened: Reference<HTMLElement> | undefined;
let openedAt = 0;

const isJustOpened = (): boolean => Date.now() - openedAt < JUST;

/** For changes that are about to begin. Returns what holds the place once they have. */
export function noteReadersPlace(changes: Change[]): (() => void) | undefined {
  const [first] = changes;
  if (first?.isExpanding) {
    opened = weakly(first.expander.root);
    openedAt = Date.now();
  }
  const root = first && !first.byUser && isJustOpened() && opened!.deref();
  if (
    !root ||
    root.compareDocumentPosition(first.expander.root) !== root.DOCUMENT_POSITION_PRECEDING ||
    !isInSight(root)
  )
    return;

  const scrollBack = keepInPlace(root);
  const hold = (): void => {
    scrollBack();
    if (isJustOpened() && changes.some(({ expander }) => isChanging(expander))) requestAnimationFrame(hold);
  };
  return hold;
}
