import type { Cut } from '../core/locate/cut';
import { clearMark, marksIn } from '../core/marks/marks';
import { uniqueId } from '../dom/attributes';
import { findAll } from '../dom/built-ins';
import { childNodesOf, moveSiblings, pathTo } from '../dom/nodes';
import { perDocument } from '../dom/per-document';
import { dropBlockedStyle } from '../dom/styles';
import type { Html } from './markup/rewrite';
import { findLooseText, tidyNode } from './markup/tidy';
import { divide } from './markup/twins';

/** A document without a window: what is copied into it loads nothing and runs nothing. */
const inertFor = perDocument(({ implementation }) => implementation.createHTMLDocument(''));

/** Returns what gives the HTML of the two parts, as the content is now. A callback may ask long after it is cut. */
export function serializerFor(cut: Cut, isBlock: boolean): () => Html {
  const root = cut.flow.box.element;
  [root, ...findAll(root, '[style]')].forEach(dropBlockedStyle);
  const copy = inertFor(root).importNode(root, true);
  const inCopy = <Found extends ChildNode>(node: Found): Found =>
    pathTo(node, root).reduceRight<Node>(
      (parent, step) => parent.childNodes[childNodesOf(step.parentNode!).indexOf(step)],
      copy,
    ) as Found;
  const node = cut.node && inCopy(cut.node);
  const looseText = findLooseText(cut).map((loose) => ({ ...loose, node: inCopy(loose.node) }));
  let html: Html | undefined;

  return () => {
    if (html) return html;
    const whole = copy.innerHTML;
    const key = uniqueId();
    const rest = divide({ root: copy, key }, copy, { node, offset: cut.offset });
    looseText.forEach(tidyNode);
    for (const { element } of marksIn(copy, key)) clearMark(element);
    const details = copy.cloneNode() as HTMLElement;
    moveSiblings(rest, null, details);
    return (html = { summary: copy.innerHTML, details: isBlock ? whole : details.innerHTML });
  };
}
