// A page may hide `.summary` and show `.details` itself. With the original, those held a copy of the whole.
import { arrangeOpening } from '../core/cutting/open';
import { recut } from '../core/cutting/recut';
import { expandersAndCopies } from '../core/element/copies';
import { type Expander, isExpanded } from '../core/element/expander';
import { expanderAt, isAtRest } from '../core/element/registry';
import { lookAway, tellBeforePaint } from '../core/listening/follow';
import { partsOf } from '../core/marks/marks';
import { hide, show } from '../core/markup/hiding';
import { computedStyle, windowOf } from '../dom/built-ins';

/** Whether the page has just hidden the summary of content that is not open, or has let it show again. */
function isOutOfStep(expander: Expander): boolean {
  const { cut } = expander;
  return (
    !!cut?.summary && !isExpanded(expander) && (computedStyle(cut.summary).display === 'none') !== !!cut.hasYielded
  );
}

/** Moves all the content to the details where the summary has been hidden. It stays collapsed. */
export function yieldToPage(set: Expander[]): void {
  for (const expander of set.filter(isOutOfStep)) {
    const cut = expander.cut!;
    const { style } = cut.summary!;
    const { display } = style;
    arrangeOpening({ expander, focused: null });
    style.display = display;
    cut.hasYielded = true;
    // No rule of the page's could show what is hidden until found.
    if (expander.settings.findable)
      for (const part of partsOf(expander)) {
        show(part);
        hide(part);
      }
  }
}

export function listenForHiddenSummaries(document: Document): void {
  // A summary stands for its element.
  tellBeforePaint((resized) =>
    keepInStep([
      ...new Set(resized.flatMap((element) => expanderAt(element) ?? expanderAt(element.parentNode!) ?? [])),
    ]),
  );
  // Nothing is observed on paper.
  windowOf(document)
    .matchMedia?.('print')
    .addEventListener?.('change', () => keepInStep(expandersAndCopies(document)));
}

/** It cannot wait for the next frame, or one would be painted without the text. */
function keepInStep(all: Expander[]): void {
  const needsStep = (one: Expander): boolean => isAtRest(one) && isOutOfStep(one);
  const first = all.find(needsStep);
  if (!first) return;
  // A rule that has reached one is likely to reach its copies.
  const set = expandersAndCopies(first.root.ownerDocument).filter(needsStep);
  lookAway(first.root);
  recut(
    set.filter(({ cut }) => cut!.hasYielded),
    () => 'again',
  );
  yieldToPage(set);
}
