// An element across the cut keeps its start, and its remainder waits in a shallow copy: its twin.
import type { Cut } from '../../core/locate/cut';
import {
  clearMark,
  isOneOf,
  kindOf,
  type Mark,
  MARKED,
  type Owner,
  PAIR,
  setMark,
  withKind,
} from '../../core/marks/marks';
import { dissolveInto, splitText } from '../../core/markup/seams';
import { contains } from '../../dom/built-ins';
import {
  ancestorsOf,
  childNodesOf,
  detach,
  insertAfter,
  isElement,
  isText,
  moveSiblings,
  pathTo,
} from '../../dom/nodes';
import { dropBlockedStyle } from '../../dom/styles';

/** What a first half was left with. It tells whether the page has emptied it or added to it; a copy is joined without. */
interface Contents {
  element: HTMLElement;
  children: ChildNode[];
  text?: string;
  heldLink?: boolean;
}

const contentsByTwin = new WeakMap<Element, Contents>();

/** Makes the cut fall between two children of `container`. Returns the first child after it. */
export function divide(
  owner: Owner,
  container: Element,
  { node, offset, host }: Pick<Cut, 'node' | 'offset' | 'host'>,
): ChildNode | null {
  if (!node) return container.firstChild;
  splitText(node, offset);
  return node.parentNode === container ? node.nextSibling : addTwins(owner, container, node, host);
}

/** `last` is the summary's last node. Returns what follows the outermost element around it. */
function addTwins(owner: Owner, container: Element, last: ChildNode, host?: Node): ChildNode | null {
  // An element that ends at the cut needs no twin.
  const path = pathTo(last, container);
  const end = path.find((node) => node.nextSibling) ?? path[path.length - 1];
  const across = ancestorsOf(end, container).reverse();
  let outerTwin: Element | undefined;

  // From the outside in, so that no node moves twice.
  across.forEach((element, depth) => {
    dropBlockedStyle(element);
    element.setAttribute(PAIR, String(depth));
    const twin = setMark(element.cloneNode() as HTMLElement, 'twin', owner.key);
    twin.removeAttribute('id');
    setMark(element, 'split', owner.key);
    if (outerTwin) outerTwin.insertBefore(twin, outerTwin.firstChild);
    else insertAfter(twin, element);
    moveSiblings((across[depth + 1] ?? end).nextSibling, null, twin);
    contentsByTwin.set(twin, noteContents(element, depth === across.length - 1, host));
    outerTwin = twin;
  });
  return (across[0] ?? end).nextSibling;
}

function noteContents(element: HTMLElement, isInnermost: boolean, host?: Node): Contents {
  if (!isInnermost) return { element, children: childNodesOf(element) };
  // Translating replaces a text node, and setting `textContent` replaces all. One more node tells the two apart.
  element.appendChild(element.ownerDocument.createTextNode(''));
  return { element, children: childNodesOf(element), text: element.textContent, heldLink: element === host };
}

function wasEmptied(element: HTMLElement, contents?: Contents): boolean {
  if (!element.firstChild) return true;
  if (contents?.element !== element || element.querySelector(MARKED)) return false;
  const hasAny = contents.children.some((child) => contains(element, child));
  return !hasAny && !wasTranslated(element, contents) && element.textContent !== contents.text;
}

/** A translator leaves elements such as our link in place, and replaces each text node with one of a kind. */
function wasTranslated({ childNodes }: Element, { children, heldLink }: Contents): boolean {
  const isOneKind = [...childNodes].every(({ nodeName }) => nodeName === childNodes[0].nodeName);
  return !heldLink && children.every(isText) && childNodes.length === children.length && isOneKind;
}

/** What follows the last thing that we left in a first half. */
function appendedTo(first: HTMLElement, contents?: Contents): Node | null | undefined {
  const isOurEnd = (node: Node): boolean =>
    node === contents?.children.slice(-1)[0] || (isElement(node) && isOneOf(kindOf(node), ['more', 'split']));
  return childNodesOf(first).reverse().find(isOurEnd)?.nextSibling;
}

export interface Pair {
  twin: HTMLElement;
  /** None if the page has removed or emptied it. */
  first?: HTMLElement;
  /** The first of the nodes that the page has appended to it. They belong after the remainder. */
  appended?: Node | null;
}

/** Outermost first. */
export function pairsIn(marks: Mark[]): Pair[] {
  const firsts = new Map(withKind(marks, 'split').map((element) => [element.getAttribute(PAIR), element]));
  return withKind(marks, 'twin').map((twin) => {
    const first = firsts.get(twin.getAttribute(PAIR));
    const contents = contentsByTwin.get(twin);
    const isThere = first && !contains(twin, first) && !wasEmptied(first, contents);
    return isThere ? { twin, first, appended: appendedTo(first, contents) } : { twin };
  });
}

/** `pairs` are read before our link leaves its paragraph. A twin is part of its element, and shares its fate. */
export function joinTwins(root: Element, pairs: Pair[], marks: Mark[]): void {
  for (const { twin, first, appended } of [...pairs].reverse()) {
    const { element, children = [], text } = contentsByTwin.get(twin) ?? {};
    const added = text === undefined ? undefined : children[children.length - 1];
    if (isText(added) && !added.length) detach(added);

    const isTakenOut = element && !contains(root, element) && kindOf(element) === 'split';
    if (first) dissolveInto(twin, first, appended?.parentNode === first ? appended : null);
    else if (!isTakenOut) detach(twin);
    // Only its tags are gone.
    else if (children.some((child) => contains(root, child))) dissolveInto(twin, twin.parentNode!, twin);
    else {
      dissolveInto(twin, element);
      clearMark(element);
    }
  }
  withKind(marks, 'split').forEach(clearMark);
}
