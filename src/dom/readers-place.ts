// What a reader has opened stays where it is on the screen, while the page closes others above it. Those close at
// once, so there is one shift, and one scroll undoes it.
import { isInSight, startsAboveSight } from './scrolling';

/** On a document. The same in every entry, since a text may close a section, and a section a text. */
const LAST_OPENED = Symbol.for('jquery-expander.opened');

type Noted = Document & { [LAST_OPENED]?: WeakRef<HTMLElement> };

/** Call it before the page hears of the opening, since any listener may close the others. */
export function noteOpening(element: HTMLElement): void {
  (element.ownerDocument as Noted)[LAST_OPENED] = new WeakRef(element);
}

/** What closing this element could pull out of the window. What starts within sight cannot. */
export function readerBelow(closing: HTMLElement): HTMLElement | undefined {
  const opened = (closing.ownerDocument as Noted)[LAST_OPENED]?.deref();
  if (!opened || opened === closing) return;
  const isBelow = opened.getBoundingClientRect().top > closing.getBoundingClientRect().bottom - 1;
  return isBelow && isInSight(opened) && startsAboveSight(closing) ? opened : undefined;
}
