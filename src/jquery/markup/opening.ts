// Arranging wrapped content for being read whole.
import { marksOf } from '../../core/marks/marks';
import { hide } from '../../core/markup/hiding';
import type { Links } from '../../core/markup/links';
import { removeLink } from '../../core/markup/placing';
import type { Site } from '../../core/markup/site';
import { move } from '../../dom/nodes';
import { isRewritten } from './rewrite';
import { looksDiffer, showsHalves } from './halves';
import { untidy } from './tidy';
import { type Pair, pairsIn } from './twins';
import { emptySummary, joinHalves, wrappersIn } from './wrappers';

/** What becomes of the inline elements across the cut: they stay in halves, or are joined in one of two places. */
type Joining = 'apart' | 'in-details' | 'in-summary';

function chooseJoining($: JQueryStatic, pairs: Pair[]): Joining {
  // Moved into the details, the first half would lose its look too.
  if (pairs.some(({ first, twin }) => !first || looksDiffer(first, twin))) return 'in-summary';
  return pairs.some(({ first, appended }) => appended ?? ($.hasData(first!) || showsHalves(first!)))
    ? 'in-details'
    : 'apart';
}

export function planOpeningWrapped($: JQueryStatic, site: Site): (links: Links) => void {
  const marksNow = marksOf(site);
  const isInline = wrappersIn(marksNow).details?.localName === 'span';
  const joining = isInline ? chooseJoining($, pairsIn(marksNow)) : undefined;

  return (links) => {
    const marks = marksOf(site);
    const { summary, details } = wrappersIn(marks);
    if (!details) return;
    if (isRewritten(marks)) return summary && hide(summary);
    if (details.localName === 'div') {
      joinHalves(site, marks, () => removeLink(links.more));
      return emptySummary({ summary, details }, links);
    }
    untidy(site.root, details);
    if (joining === 'apart') return;
    const [outermost] = pairsIn(marks);
    if (joining === 'in-details' && outermost?.first) move(outermost.first, outermost.twin.parentNode!, outermost.twin);
    joinHalves(site, marks);
  };
}
