// Refreshing content that is open. The next collapse finds the cut, so all that matters now is whether there is one.
import { contains } from '../../dom/built-ins';
import { isIntact } from '../element/damage';
import type { Expander } from '../element/expander';
import { leftoversIn } from '../element/leftovers';
import { render } from '../element/render';
import { overflows } from '../locate/by-layout';
import { comesAfter } from '../locate/cut';
import { contentOf } from '../locate/flow';
import { itemsOf } from '../locate/items';
import { readThenWrite } from '../locate/steps';
import { kindOf, marksOf, withKind } from '../marks/marks';
import { linkAttributes, linkIn, spansOf } from '../markup/links';
import { limitsOf } from '../options/limits';
import { followsLayout, type Settings } from '../options/settings';
import { findCutByContent } from './find-cut';
import { cannotBeMeasured, recordSize } from './sizes';

/** Gives new settings to those whose markup serves as it is, and returns them. None of their content is hidden. */
export function stayOpen(set: Expander[]): Set<Expander> {
  const staying = set.filter((one) => one.state === 'expanded' && hasFitMarkup(one) && stillNeedsCut(one));
  readThenWrite(staying, (expander) => {
    const takeIn = expander.entry.markup.planTakingIn(expander, expander.cut!.links);
    return () => {
      expander.settings = expander.ownSettings;
      expander.size = followsLayout(expander.settings) ? { wholeWidth: 0, isLong: false } : undefined;
      takeIn();
      render(expander);
    };
  });
  staying.forEach(recordSize);
  return new Set(staying);
}

function hasFitMarkup(expander: Expander): boolean {
  const { root, cut, settings, ownSettings } = expander;
  if (!cut || settings.onSlice || ownSettings.onSlice || !isIntact(expander)) return false;
  const [holder] = withKind(marksOf(expander), 'holder');
  const hasLinks = spansOf(cut.links).every((span) => kindOf(span) && contains(root, span));
  const hasNewItems = !!holder && itemsOf(root).some((item) => comesAfter(item, holder));
  return hasLinks && !hasNewItems && !leftoversIn(expander).length && wouldBeMarkedAlike(expander);
}

/** Whether the new settings would give the markup that is there. */
function wouldBeMarkedAlike(expander: Expander): boolean {
  const { entry, settings, ownSettings } = expander;
  if (entry.markup.isAlike?.(settings, ownSettings) === false) return false;
  const wasMadeForTrigger = expander.cut!.links.label === undefined;
  return wasMadeForTrigger === !!expander.trigger && !hasNewTextOrFlag(expander) && !hasNewLessName(expander);
}

/** Labels, classes and flags are written into the markup. Numbers and functions only say where the cut falls, and how. */
function hasNewTextOrFlag({ settings, ownSettings }: Expander): boolean {
  const isTextOrFlag = (value: unknown): boolean => typeof value === 'string' || typeof value === 'boolean';
  return (Object.keys(ownSettings) as (keyof Settings)[]).some((name) => {
    const [before, now] = [settings[name], ownSettings[name]];
    return before !== now && (isTextOrFlag(before) || isTextOrFlag(now));
  });
}

/** `collapseLabel` is the one function whose answer is on show while the content is open. */
function hasNewLessName({ root, key, cut, settings, ownSettings }: Expander): boolean {
  const { less, count } = cut!.links;
  if (!less) return false;
  const name = linkAttributes({ root, key, settings: ownSettings }, 'less', count)['aria-label'];
  // Without the option, a name on the link is the author's own.
  if (!name && !settings.collapseLabel) return false;
  return name !== linkIn(less).getAttribute('aria-label');
}

function stillNeedsCut(expander: Expander): boolean {
  const { root, ownSettings: settings } = expander;
  const content = contentOf({ root, settings });
  const cut = findCutByContent({ ...expander, settings }, content);
  // Details of the author's that have come since are not marked yet.
  if (cut) return !cut.given;
  const marks = marksOf(expander);
  if (withKind(marks, 'given').length && !withKind(marks, 'holder').length) return true;
  return followsLayout(settings) && (cannotBeMeasured(root) || overflows(content, limitsOf(root, settings)));
}
