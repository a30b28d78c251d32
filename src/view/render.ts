import { OPAQUE } from '../cut/elements';
import type { Expander } from '../expander';
import { writeAttributes } from '../shared/attributes';
import { undoAll } from '../shared/undo';
import { setDisplay } from './create';

/**
 * Writes all of a state. While an effect runs the content is arranged as `isOpen`,
 * and `showsDetails` is whatever the effect starts from.
 */
export function render(expander: Expander, isOpen = expander.expanded, showsDetails = isOpen): void {
  const { view, settings } = expander;
  if (!view) return;
  const { details, displays } = view;
  const findable = settings.findable && 'onbeforematch' in expander.root;
  if (!isOpen) undoAll(expander.focusUndos);
  // Moving the text that a search has found would keep the browser from scrolling to it.
  if (!expander.found) view.arrange(isOpen);
  setDisplay(view.more, !isOpen);

  details.forEach((element, index) => {
    // `until-found` hides what is in an element, but would leave an image or a link itself in reach.
    const awaitsSearch = findable && !isOpen && element.tabIndex < 0 && !element.matches(`:empty,${OPAQUE}`);
    setDisplay(element, showsDetails || awaitsSearch, awaitsSearch ? '' : displays[index]);
    if (findable) setAwaitsSearch(element, awaitsSearch, element === expander.found);
  });
  // A stylesheet may hide the details too, against a flash on load.
  if (showsDetails && getComputedStyle(details[0]).display === 'none') {
    for (const element of details) setDisplay(element, true, 'revert');
  }

  for (const button of view.buttons) button.setAttribute('aria-expanded', String(expander.expanded));
}

function setAwaitsSearch(element: HTMLElement, awaitsSearch: boolean, isFound: boolean): void {
  // If we remove the attribute during `beforematch`, Chromium leaves the outer ancestors closed.
  if (!isFound) writeAttributes(element, { hidden: awaitsSearch ? 'until-found' : null });
  // The attribute does nothing on inline and table boxes, and leaves padding and borders in sight.
  element.style.position = awaitsSearch ? 'absolute' : '';
  element.style.clipPath = awaitsSearch ? 'inset(50%)' : '';
}
