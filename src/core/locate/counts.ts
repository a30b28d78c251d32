// How much a cut hides. Counting reads all the content, so each number is worked out only if a label asks for it.
import type { ExpanderCounts } from '../../../types/shared-options';
import { countCharacters } from '../../text/characters';
import { wordEnds } from '../../text/words';
import { comesAfter, type Cut } from './cut';
import { readFlow } from './flow';
import { itemsOf } from './items';

/** The content has to be whole while a number is first read. `showAll` shows what a search has left hidden far down. */
export function countsOf(findCut: () => Cut, showAll?: () => void): ExpanderCounts {
  let found: Cut | undefined;
  const cut = (): Cut => (found ??= findCut());

  function hiddenText(): string {
    const { flow, end, given } = cut();
    // The flow skips details that the author has written hidden.
    if (given) return given.map(({ textContent }) => textContent).join(' ');
    if (flow.all.text === undefined) showAll?.();
    return (flow.all.text ??= readFlow(flow, Infinity).text).slice(end);
  }

  function hiddenItems(): number {
    const { flow, node, items, given } = cut();
    if (items) return items.hidden.length;
    if (given) return given.filter(({ parentNode }) => parentNode === flow.box.element).length;
    if (!flow.all.items) showAll?.();
    return (flow.all.items ??= itemsOf(flow.box.element)).filter((item) => !node || comesAfter(item, node)).length;
  }

  const known: Partial<Record<keyof ExpanderCounts, number>> = {};
  return {
    get items() {
      return (known.items ??= hiddenItems());
    },
    get words() {
      return (known.words ??= wordEnds(hiddenText(), Infinity).length);
    },
    get characters() {
      return (known.characters ??= countCharacters(hiddenText(), cut().flow.settings.normalizeWhitespace));
    },
  };
}
