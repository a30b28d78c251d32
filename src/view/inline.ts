import type { Cut } from '../cut/cut';
import { divide, splitText, type Division } from '../cut/divide';
import { tidy } from '../cut/tidy';
import type { Expander } from '../expander';
import { isText, move, moveSiblings, unwrap } from '../shared/nodes';
import { undoAll, type Undo } from '../shared/undo';
import { createDetails } from './create';
import type { Links } from './links';
import type { Markup } from './view';

/** Inline content: the start stays where it is, and the rest moves into the details. */
export function splitInline({ $, root, settings }: Expander, cut: Cut, { more, less }: Links, undos: Undo[]): Markup {
  const details = createDetails('span', settings.detailClass);
  let division: Division | undefined = divide(root, root, cut);
  let { rest } = division;
  let tidied: Undo[] = [];
  const { straddlers } = division;
  const [outermost] = straddlers;
  const beforeOutermost = outermost?.previousSibling;
  undos.push(() => division?.undo());

  root.insertBefore(more, rest);
  if (settings.detailPrefix === ' ' && isText(rest) && rest.data[0] === ' ') {
    // The author's own space serves as the default prefix, so none is added.
    undos.push(splitText(rest, 1));
    rest = rest.nextSibling;
  }
  root.append(details);
  moveSiblings(rest, details, details);
  if (less) details.append(less);
  undos.push(() => {
    undoAll(tidied);
    unwrap(details);
  });

  return {
    details: [details],
    displays: [''],
    arrange(expanded) {
      undoAll(tidied);
      if (expanded) {
        if (
          division &&
          root.contains(outermost) &&
          straddlers.some((element) => $.hasData(element) || showsSeam(element))
        ) {
          move(outermost, details, details.firstChild);
          division.undo();
          division = undefined;
        }
        return;
      }
      if (!division) {
        division = divide(root, details, cut);
        const place = beforeOutermost?.parentNode === root ? beforeOutermost.nextSibling : root.firstChild;
        moveSiblings(details.firstChild, division.rest, root, place);
      }
      tidied = tidy(cut.looseText);
    },
  };
}

/** Whether the element would look or act differently in two halves. Such an element is joined again while expanded. */
function showsSeam(element: Element): boolean {
  const { display, paddingInline, marginInline, borderInlineWidth } = getComputedStyle(element);
  return (
    element.matches('label') ||
    /-|[1-9]/.test(display + paddingInline + marginInline + borderInlineWidth) ||
    ['::before', '::after'].some((pseudo) => /["(]|quote/.test(getComputedStyle(element, pseudo).content))
  );
}
