// Refreshing content that is open. The next collapse finds the cut, so all that matters now is whether there is one.
import { contains } from '../../dom/built-ins';
import { isIntact } from '../element/damage';
import type { Expander } from '../element/expander';
import { leftoversIn } from '../element/leftovers';
import { render } from '../element/render';
import { overflows } from '../locate/by-layout';
import { countsOf } from '../locate/counts';
import { comesAfter, type Cut, cutAt } from '../locate/cut';
import { contentOf, readFlow } from '../locate/flow';
import { itemsOf } from '../locate/items';
import { readThenWrite } from '../locate/steps';
import { kindOf, marksOf, withKind } from '../marks/marks';
import { hasLink, spansOf } from '../markup/links';
import { openWordingFor } from '../markup/wording';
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
  const wasMadeForTrigger = !hasLink(expander.cut!.links);
  return wasMadeForTrigger === !!expander.trigger && !hasNewTextOrFlag(expander) && !hasNewWording(expander);
}

/** Labels, classes and flags are written into the markup. Numbers only say where the cut falls, and how. */
function hasNewTextOrFlag({ settings, ownSettings }: Expander): boolean {
  const isTextOrFlag = (value: unknown): boolean => typeof value === 'string' || typeof value === 'boolean';
  return (Object.keys(ownSettings) as (keyof Settings)[]).some((name) => {
    const [before, now] = [settings[name], ownSettings[name]];
    return before !== now && (isTextOrFlag(before) || isTextOrFlag(now));
  });
}

/** Whether what is shown while the content is open would say something else now. */
function hasNewWording(expander: Expander): boolean {
  const site = { ...expander, settings: expander.ownSettings };
  const before = expander.cut!.links.wording;
  const findCut = (): Cut => {
    const content = contentOf(site);
    return findCutByContent(site, content) ?? cutAt(readFlow(content, 0), 0);
  };
  const now = openWordingFor(site, countsOf(findCut), expander.trigger);
  // Only a search could tell the counts of a cut by layout.
  if (now.countsWhileOpen && followsLayout(site.settings)) return true;
  return (Object.keys(now) as (keyof typeof now)[]).some((name) => now[name] !== before[name]);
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
