import { findByClass } from '../cut/by-elements';
import type { Cut } from '../cut/cut';
import { splitText } from '../cut/divide';
import type { Expander } from '../expander';
import { pathTo } from '../shared/nodes';
import type { Undo } from '../shared/undo';
import { borrow } from './borrow';
import { setDisplay } from './create';
import { adoptLink, linkIn, type Links } from './links';
import type { Markup } from './view';

/** Details that are already in the content stay where they are, and so do more and less spans. */
export function splitAtPresets(expander: Expander, cut: Cut, links: Links, undos: Undo[]): Markup & Links {
  const { root, settings } = expander;
  const summary = expander.rewrite?.summary;
  const { node, host = summary } = cut;
  const details = cut.presets!;
  const first = details[0];
  const last = details[details.length - 1];
  const controlAround = (element: Element): Element | undefined =>
    pathTo(element, root).find((ancestor) => ancestor.matches('a,button'));
  const buttons = [...links.buttons];
  const adopt = (className: string, expands: boolean): HTMLElement | undefined => {
    const [span] = findByClass(root, className);
    if (span) {
      borrow(span, undos);
      buttons.push(linkIn(span));
      undos.push(adoptLink(expander, span, expands));
    }
    return span;
  };
  const more = adopt(settings.moreClass, true) ?? links.more;
  const less = adopt(settings.lessClass, false) ?? links.less;

  if (more === links.more) {
    const control = controlAround(first);
    const parent = host && !host.contains(first) ? host : first.parentNode!;
    if (control) {
      control.after(more);
    } else if (node?.parentNode === parent) {
      undos.push(splitText(node, cut.offset));
      node.after(more);
    } else {
      parent.insertBefore(more, parent === first.parentNode ? first : null);
    }
  }
  if (less && less === links.less) {
    const control = controlAround(last);
    if (!control && last.matches('span,div,p,li')) last.append(less);
    else (control ?? last).after(less);
  }

  return {
    more,
    less,
    buttons,
    details,
    displays: details.map((element) => borrow(element, undos)),
    arrange(expanded) {
      setDisplay(summary, !expanded);
      setDisplay(less, expanded);
    },
  };
}
