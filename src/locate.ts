import { cutByItems, cutByPresets, findByClass } from './cut/by-elements';
import { cutByText } from './cut/by-text';
import { earlier, type Cut } from './cut/cut';
import { followsLayout } from './cut/lines';
import type { Expander } from './expander';
import { fit } from './fit';
import { attempt } from './shared/errors';

/** Finds each element's cut, if it needs one. An element that is cut by layout may be left split at a trial cut. */
export function locateCuts(set: Expander[]): (Cut | undefined)[] {
  const cuts = set.map((expander) => attempt(() => cutByContent(expander)));
  const linkWidths = new Map<string, number>();
  let searches = set.flatMap((expander, index) =>
    followsLayout(expander.settings) && !cuts[index]?.presets
      ? { index, steps: fit(expander, cuts[index], linkWidths) }
      : [],
  );

  // The searches advance in step, all reading and then all writing, so the set costs as many layouts as one element.
  while (searches.length) {
    searches = searches.filter(({ index, steps }) => {
      const step = attempt(() => steps.next());
      if (step?.done) cuts[index] = step.value;
      return step && !step.done;
    });
  }
  return cuts;
}

function cutByContent({ root, settings, rewrite }: Expander): Cut | undefined {
  const presets = rewrite ? [rewrite.details] : findByClass(root, settings.detailClass);
  return presets.length
    ? cutByPresets(root, settings, presets)
    : earlier(cutByItems(root, settings), cutByText(root, settings));
}
