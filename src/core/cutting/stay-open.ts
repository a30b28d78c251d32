// Refreshing content that is open. The next collapse finds the cut, so all that matters now is whether there is one.
import { contains } from '../../dom/built-ins';
import { isIntact } from '../element/damage';
import type { Expander } from '../element/expander';
import { leftoversIn } from '../element/leftovers';
import { render } from '../element/render';
import { overflows } from '../locate/by-layout';
import { contentOf } from '../locate/flow';
import { readThenWrite } from '../locate/steps';
import { kindOf, marksOf, withKind } from '../marks/marks';
import { linkAttributes, linkIn, spansOf } from '../markup/links';
import { limitsOf } from '../options/limits';
import { followsLayout } from '../options/settings';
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
  return hasLinks && !holder?.nextElementSibling && !leftoversIn(expander).length && hasSameLook(expander);
}

/** Text and flags say what the markup is like. Numbers and functions do not, but for the less link's name. */
function hasSameLook({ root, key, cut, settings, ownSettings, trigger }: Expander): boolean {
  const before = new Map(Object.entries(settings));
  const isLook = (value: unknown): boolean => typeof value === 'string' || typeof value === 'boolean';
  const differs = Object.entries(ownSettings).some(
    ([name, value]) => value !== before.get(name) && [value, before.get(name)].some(isLook),
  );
  if (differs || !trigger === (cut!.links.label === undefined)) return false;
  const { less, count } = cut!.links;
  const name = less && linkAttributes({ root, key, settings: ownSettings }, 'less', count)['aria-label'];
  return !less || (!name && !settings.collapseLabel) || name === linkIn(less).getAttribute('aria-label');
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
