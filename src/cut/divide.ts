import { ownElements } from '../registry';
import { changeAttributes, uniqueId } from '../shared/attributes';
import { isText, moveSiblings, pathTo } from '../shared/nodes';
import { undoAll, type Undo } from '../shared/undo';
import type { Cut } from './cut';

export interface Division {
  /** The container's first child after the cut. */
  rest: ChildNode | null;
  /** The elements that straddle the cut, outermost first. Each continues in a twin. */
  straddlers: HTMLElement[];
  /** Joins the parts that the page has left in `root`. */
  undo: Undo;
}

/** Makes the cut fall between two children of `container`, which is `root` or holds its content. */
export function divide(root: Element, container: Element, { node, offset }: Cut): Division {
  // The page may have removed the node since the cut was found.
  const path = node && container.contains(node) ? pathTo(node, container) : [];
  const undos = [splitText(path[0], offset)];
  // An element that ends at the cut needs no twin.
  const innermost = path.findIndex((child) => child.nextSibling);
  const lineage = innermost < 0 ? path.slice(-1) : path.slice(innermost).reverse();
  const straddlers = lineage.slice(0, -1);
  let outerTwin: Element | undefined;

  // From the outside in, so that no node moves twice.
  straddlers.forEach((straddler, depth) => {
    const twin = straddler.cloneNode() as HTMLElement;
    twin.removeAttribute('id');
    ownElements.add(twin);
    if (straddler.localName === 'form') undos.push(keepFormOwner(straddler));
    if (outerTwin) outerTwin.prepend(twin);
    else straddler.after(twin);
    moveSiblings(lineage[depth + 1].nextSibling, null, twin);
    outerTwin = twin;
    undos.push(() => {
      if (!root.contains(straddler) || !root.contains(twin)) return;
      moveSiblings(twin.firstChild, null, straddler);
      twin.remove();
    });
  });
  return { rest: lineage[0] ? lineage[0].nextSibling : container.firstChild, straddlers, undo: () => undoAll(undos) };
}

/** Splits a text node, if the offset is inside it. The node itself keeps the first part. */
export function splitText(node: Node | null | undefined, offset: number): Undo {
  const tail = isText(node) && offset < node.length && node.splitText(offset);
  return () => {
    if (!tail || node.nextSibling !== tail) return;
    node.appendData(tail.data);
    tail.remove();
  };
}

/** Fields that move into a form's twin must still be submitted with the form, and stay in their radio groups. */
function keepFormOwner(form: HTMLElement): Undo {
  const id = form.getAttribute('id') || uniqueId();
  const undos = [changeAttributes(form, { id })];
  for (const field of form.querySelectorAll(':is(input,select,textarea,button):not([form])')) {
    undos.push(changeAttributes(field, { form: id }));
  }
  return () => undoAll(undos);
}
