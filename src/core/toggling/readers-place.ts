// What a reader has opened stays where it is on the screen, while the page closes others above it. Those close at
// once, so there is one shift, and one scroll undoes it.
import { perDocument } from '../../dom/per-document';
import { isInSight, startsAboveSight } from '../../dom/scrolling';
import { type Reference, weakly } from '../../dom/weak';
import { type Change, type Expander, isExpanded } from '../element/expander';
import { isLive } from '../element/registry';
import { render } from '../element/render';

const readingIn = perDocument((): { lastOpened?: Reference<Expander> } => ({}));

export function noteOpening(expander: Expander): void {
  readingIn(expander.root).lastOpened = weakly(expander);
}

/** The text that closing this element could pull out of the window. What starts within sight cannot. */
export function readerBelow({ root }: Expander): Expander | undefined {
  const opened = readingIn(root).lastOpened?.deref();
  if (!opened || opened.root === root || !isLive(opened) || !isExpanded(opened)) return;
  const isBelow = opened.root.getBoundingClientRect().top > root.getBoundingClientRect().bottom - 1;
  return isBelow && isInSight(opened.root) && startsAboveSight(root) ? opened : undefined;
}

/** Gives `work` the element to keep in place for these changes, if there is one. */
export function withReadersPlace(changes: Change[], work: (anchor?: HTMLElement) => void): void {
  const reader = changes.find((change) => change.reader)?.reader;
  // During `beforeExpand` wrapped content shows nothing, and so would be measured without its margins.
  const isBare = reader?.state === 'expanding' && !reader.change?.isArranged;
  if (isBare) render(reader, 'open');
  work(reader?.root);
  if (isBare) render(reader, 'opening');
}
