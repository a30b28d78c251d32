// Arranging wrapped content for being read whole.
import { marksOf } from '../../core/marks/marks';
import { hide } from '../../core/markup/hiding';
import { hideAfter } from '../../core/markup/in-place';
import type { Links } from '../../core/markup/links';
import { removeLink } from '../../core/markup/placing';
import type { Site } from '../../core/markup/site';
import { isRewritten } from './rewrite';
import { pairsIn } from './twins';
import { emptySummary, joinHalves, wrappersIn } from './wrappers';

export function arrangeOpening(site: Site, links: Links): void {
  const marks = marksOf(site);
  const { summary, details } = wrappersIn(marks);
  if (!details) return;
  if (isRewritten(marks)) return summary && hide(summary);
  if (details.localName === 'div') {
    joinHalves(site, marks, () => removeLink(links.more));
    return emptySummary({ summary, details }, links);
  }
  // The second halves leave the details to join the first. They are hidden in place, for the effect to show them.
  const pairs = pairsIn(marks);
  if (pairs.every(({ first }) => first)) for (const { twin } of pairs) hideAfter(site, twin, null, true);
  joinHalves(site, marks);
}
