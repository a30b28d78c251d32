// Paper gets the whole text. The content is arranged as if it were open, but its state does not change, so the page
// hears of nothing. Opening is used, and not putting back, because it moves nothing that could lose its state.
import { computedStyle, windowOf } from '../../dom/built-ins';
import { focus, focusedIn } from '../../dom/focus';
import { readScrollPositions } from '../../dom/scrolling';
import { overrideStyle } from '../../dom/styles';
import { open, type Opening, putBackParts, showParts } from '../cutting/open';
import { recut } from '../cutting/recut';
import { expandersAndCopies } from '../element/copies';
import { type Expander, isExpanded } from '../element/expander';
import { isLive, isRegistered } from '../element/registry';
import { renderForPaper } from '../element/render';
import { listingIdsOnce } from '../element/triggers';
import { readThenWrite } from '../locate/steps';
import { DETAILS, marksOf, withKind } from '../marks/marks';
import { cutShort } from '../toggling/finish';

export function listenForPrinting(document: Document): void {
  windowOf(document).addEventListener('beforeprint', onBeforePrint);
}

function onBeforePrint(this: Window): void {
  const set = expandersAndCopies(this.document).filter((one) => one.cut && one.settings.printWhole && isLive(one));
  if (!set.length) return;
  const focused = set.map(({ root, trigger }) => focusedIn(root) ?? (trigger && focusedIn(trigger))).find(Boolean);
  const scrollBack = readScrollPositions(set.map(({ root }) => root));
  showWhole(set);
  const restore = (): void => {
    // The page may have destroyed or refreshed some in the meantime.
    showAsBefore(set.filter((one) => one.isSuspended && isRegistered(one)));
    focus(focused);
    scrollBack();
  };
  this.addEventListener('afterprint', restore, { once: true });
}

const withoutFocus = (expander: Expander): Opening => ({ expander, focused: null });

function showWhole(set: Expander[]): void {
  for (const expander of set) {
    cutShort(expander);
    // No command, timer or resize may cut it while the browser prints.
    expander.isSuspended = true;
  }
  open(set.filter((one) => !isExpanded(one)).map(withoutFocus));
  listingIdsOnce(() => set.forEach(renderForPaper));
  // A print rule of the page's that shows the details would change how they are laid out. `showParts` gives this back.
  const details = set.flatMap((expander) => withKind(marksOf(expander), ...DETAILS));
  readThenWrite(details, (element) => {
    const { display } = computedStyle(element);
    return () => overrideStyle(element, { display });
  });
}

function showAsBefore(set: Expander[]): void {
  for (const expander of set) expander.isSuspended = false;
  listingIdsOnce(() => showParts(set.map(withoutFocus)));
  set.filter(isExpanded).forEach(putBackParts);
  recut(
    set.filter((one) => !isExpanded(one)),
    ({ cut }) => (cut?.end === undefined ? 'again' : 'same'),
  );
}
