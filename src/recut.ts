import { atOnce } from './effects';
import type { Expander } from './expander';
import { focusedIn, keepFocus } from './focus';
import { locateCuts } from './locate';
import { callOnSlice } from './on-slice';
import { isLive } from './registry';
import { attempt } from './shared/errors';
import { render } from './view/render';
import { split, unsplit } from './view/split';

/** Brings back the author's content. */
export function restore(expander: Expander): void {
  unsplit(expander);
  expander.rewrite?.undo();
  expander.rewrite = expander.uncutText = undefined;
  expander.settings = expander.settings.beforeOnSlice ?? expander.settings;
}

/** Cuts each element afresh. Every step is taken for the whole set, so that no read follows a write of the same step. */
export function recut(set: Expander[]): void {
  const focused = set.map(({ root }) => focusedIn(root));
  set.forEach(restore);

  const withOnSlice = set.filter((expander) => expander.settings.onSlice && !expander.isInOnSlice);
  const plannedCuts = locateCuts(withOnSlice);
  withOnSlice.forEach(unsplit);
  withOnSlice.forEach((expander, index) => {
    const cut = plannedCuts[index];
    if (cut && isLive(expander)) attempt(() => callOnSlice(expander, cut));
  });

  // Located after the callbacks, which may have changed any content.
  const pending = set.filter((expander) => isLive(expander) && !expander.view);
  locateCuts(pending).forEach((cut, index) => {
    const expander = pending[index];
    if (expander.view?.cut !== cut) {
      unsplit(expander);
      if (cut) attempt(() => split(expander, cut));
    }
    if (expander.expanded) render(expander);
  });

  set.forEach((expander, index) => {
    if (!expander.view) {
      expander.uncutText = expander.root.textContent;
    } else if (!expander.hasBeenCut) {
      expander.hasBeenCut = true;
      if (expander.settings.startExpanded) expander.setExpanded(true, false, atOnce);
    }
    if (focused[index] && isLive(expander)) keepFocus(expander, focused[index]);
  });
}
