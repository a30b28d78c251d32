// Having a screen reader speak what was revealed.
import { focus, hasFocus } from '../../dom/focus';
import { insertAfter } from '../../dom/nodes';
import { lineBoxOf } from '../locate/layout';
import { readFlow, type Content } from '../locate/flow';
import { createStandIn } from '../markup/stand-in';
import { OBJECT } from '../text/characters';
import { hasWord } from '../text/words';
import type { Expander } from './expander';
import { contentOf } from './locating';

const DELAY = 150;
/** More than a line, since reading goes on from the next one. */
const SPOKEN_LENGTH = 140;

/**
 * Focus that moves in the same update in which the focused link goes is not spoken: Orca then says nothing, and in
 * Chromium its arrow keys stop. So it moves once more, a little later, to an element that is described by the first
 * revealed words. A description can span links and other elements, which wrapping the words would have to move.
 */
export function speakFrom(expander: Expander, standIn: HTMLElement): void {
  setTimeout(() => {
    if (!hasFocus(standIn)) return;
    const speaker = createStandIn(expander);
    speaker.style.position = standIn.style.position;
    speaker.setAttribute('aria-description', wordsAfter(contentOf(expander), standIn, expander.place?.end ?? Infinity));
    // Otherwise the words would be read twice by whoever comes by again.
    speaker.addEventListener('blur', () => speaker.removeAttribute('aria-description'));
    insertAfter(speaker, standIn);
    focus(speaker);
  }, DELAY);
}

/** The first words, as far as the end of the block that they are in. */
function wordsAfter(content: Content, standIn: Node, summaryLength: number): string {
  const { text, runs, marker } = readFlow(content, summaryLength + 4 * SPOKEN_LENGTH, (node) => node === standIn);
  const later = runs.filter((run) => run.start >= marker && hasWord(text.slice(run.start, run.end)));
  const end = later.find((run) => lineBoxOf(run.box) !== lineBoxOf(later[0].box))?.start;
  const words = text
    .slice(later[0]?.start ?? marker, end)
    .replaceAll(OBJECT, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const lastSpace = words.indexOf(' ', SPOKEN_LENGTH);
  return words.slice(0, lastSpace < 0 ? 2 * SPOKEN_LENGTH : lastSpace);
}
