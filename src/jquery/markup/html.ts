import { createMarked, setMark, type Owner } from '../../core/marks/marks';
import { BLOCK_TAGS } from '../../core/marks/tags';
import { appendHtml } from '../../dom/html';
import { isBlank, isElement, isText } from '../../dom/nodes';

/** The page's HTML as marked elements. Text cannot have a mark, so it gets a span, unless it only parts blocks. */
export function parseMarked(owner: Owner, html: string, kind: 'prefix' | 'rewritten'): HTMLElement[] {
  const nodes = [...appendHtml(owner.root.ownerDocument.createElement('div'), html).childNodes];
  const isBlock = (node?: Node): boolean => isElement(node) && BLOCK_TAGS.has(node.localName);
  return nodes.flatMap((node, index) => {
    if (isElement(node)) return setMark(node, kind, owner.key);
    if (!isText(node) || (isBlank(node) && (isBlock(nodes[index - 1]) || isBlock(nodes[index + 1])))) return [];
    const span = createMarked(owner, 'span', kind);
    span.append(node);
    return span;
  });
}
