// Having a screen reader speak what was revealed.
import { focus, hasFocus } from '../../dom/focus';
import { insertAfter } from '../../dom/nodes';
import { contentOf, readFlow, type Content } from '../locate/flow';
import { pixels } from '../locate/frame';
import { lineBoxOf } from '../locate/layout';
import { createStandIn } from '../markup/stand-in';
import { OBJECT } from '../../text/characters';
import { hasWord } from '../../text/scripts';
import { spotAt, wordStart } from '../../text/words';
import type { Expander } from './expander';

const DELAY = 150;
/** How much text after the summary is looked at. */
const LOOKAHEAD = 600;
/** Narrower than the average letter of any usual font, in `em`. */
const LETTER_WIDTH = 0.4;

/**
 * Focus that moves in the same update in which the focused link goes is not spoken: Orca then says nothing, and in
 * Chromium its arrow keys stop. So it moves once more, a little later, to an element that is described by the first
 * revealed words. A description can span links and other elements, which wrapping the words would have to move.
 */
export function speakFrom(expander: Expander, standIn: HTMLElement): void {
  setTimeout(() => {
    if (!hasFocus(standIn)) return;
    const speaker = createStandIn(expander);
    speaker.style.cssText = standIn.style.cssText;
    speaker.setAttribute('aria-description', wordsAfter(contentOf(expander), standIn, expander.cut?.end ?? Infinity));
    // Otherwise the words would be read twice by whoever comes by again.
    speaker.addEventListener('blur', () => speaker.removeAttribute('aria-description'));
    insertAfter(speaker, standIn);
    focus(speaker);
  }, DELAY);
}

/** A line's worth of words, since reading goes on from the next line, but not beyond the end of their block. */
function wordsAfter(content: Content, standIn: Node, summaryLength: number): string {
  const { text, runs, marker } = readFlow(content, summaryLength + LOOKAHEAD, (node) => node === standIn);
  const later = runs.filter((run) => run.start >= marker && hasWord(text.slice(run.start, run.end)));
  if (!later.length) return '';
  const block = lineBoxOf(later[0].box);
  const end = later.find((run) => lineBoxOf(run.box) !== block)?.start;
  const words = text.slice(later[0].start, end).replaceAll(OBJECT, ' ').replace(/\s+/g, ' ').trim();
  const length = Math.max(block.element.clientWidth / (pixels(block.style, 'font-size') * LETTER_WIDTH), 60);
  const spot = spotAt(words, Math.floor(length));
  return words.slice(0, (spot && wordStart(spot)) ?? length).trim();
}
