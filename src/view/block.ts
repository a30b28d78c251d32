import type { Cut } from '../cut/cut';
import { divide } from '../cut/divide';
import { tidy } from '../cut/tidy';
import type { Expander } from '../expander';
import { moveSiblings, unwrap } from '../shared/nodes';
import { undoAll, type Undo } from '../shared/undo';
import { create, createDetails, setDisplay } from './create';
import type { Links } from './links';
import type { Markup } from './view';

/** Block content: the real start is in the summary while collapsed, and joins the rest in the details while expanded. */
export function splitBlock({ root, settings }: Expander, cut: Cut, { more, less }: Links, undos: Undo[]): Markup {
  const summary = create('div', settings.summaryClass);
  const details = createDetails('div', settings.detailClass);
  const { host = summary, blockDisplay = '' } = cut;
  let whileCollapsed: Undo[] = [];

  root.prepend(summary, details);
  moveSiblings(details.nextSibling, null, details);
  summary.append(more);
  if (less) details.append(less);
  undos.push(() => {
    unwrap(summary);
    unwrap(details);
    undoAll(whileCollapsed);
  });

  return {
    details: [details],
    displays: [blockDisplay],
    arrange(expanded) {
      setDisplay(summary, !expanded, blockDisplay);
      if (expanded === !whileCollapsed.length) return;
      // The page may have wrapped the link, or taken it elsewhere.
      let link = summary.contains(more) ? more : null;
      while (link && link.parentNode !== summary && link.parentNode!.childNodes.length === 1) link = link.parentElement;

      if (expanded) {
        if (link) summary.append(link);
        moveSiblings(summary.firstChild, link, details, details.firstChild);
        undoAll(whileCollapsed);
      } else {
        if (!root.contains(summary)) details.before(summary);
        const { rest, undo } = divide(root, details, cut);
        moveSiblings(details.firstChild, rest, summary, summary.firstChild);
        whileCollapsed = [undo, ...tidy(cut.looseText)];
        if (link && summary.contains(host)) host.append(link);
      }
    },
  };
}
