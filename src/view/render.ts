import { OPAQUE } from '../cut/elements';
import type { Expander } from '../expander';
import { changeStyle } from '../shared/attributes';
import { undoAll, type Undo } from '../shared/undo';
import { setDisplay } from './create';

/**
 * Writes all of a state. While an effect runs the content is arranged as `isOpen`,
 * and `showsDetails` is whatever the effect starts from.
 */
export function render(expander: Expander, isOpen = expander.expanded, showsDetails = isOpen): void {
  const { root, view, settings, found } = expander;
  if (!view) return;
  const { details, displays, findableUndos } = view;
  if (!isOpen) undoAll(expander.focusUndos);
  undoAll(findableUndos);
  // Moving the text that a search has found would keep the browser from scrolling to it.
  if (!found) view.arrange(isOpen);
  setDisplay(view.more, !isOpen);

  details.forEach((element, index) => {
    // `until-found` hides what is in an element, but would leave an image or a link itself in reach.
    const isFindable =
      settings.findable &&
      !isOpen &&
      'onbeforematch' in root &&
      element.tabIndex < 0 &&
      !element.matches(`:empty,${OPAQUE}`);
    setDisplay(element, showsDetails || isFindable, isFindable ? '' : displays[index]);
    if (isFindable) findableUndos.push(...hideUntilFound(expander, element));
  });
  // A stylesheet may hide the details too, against a flash on load.
  if (showsDetails && !found && getComputedStyle(details[0]).display === 'none') {
    for (const element of details) setDisplay(element, true, 'revert');
  }

  for (const button of view.buttons) button.setAttribute('aria-expanded', String(expander.expanded));
}

function hideUntilFound(expander: Expander, element: HTMLElement): Undo[] {
  element.setAttribute('hidden', 'until-found');
  return [
    // If we remove the attribute during `beforematch`, Chromium leaves the outer ancestors closed.
    () => expander.found === element || element.removeAttribute('hidden'),
    // The attribute does nothing on inline and table boxes, and leaves padding and borders in sight.
    changeStyle(element, { position: 'absolute', clipPath: 'inset(50%)' }),
  ];
}
