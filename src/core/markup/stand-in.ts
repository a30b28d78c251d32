// An element that holds focus where the more link was, so that Tab and a screen reader go on from there.
import { matches } from '../../dom/built-ins';
import { childNodesOf, isBlank, isElement, isText, pathTo } from '../../dom/nodes';
import { arrangesChildren, FORMULA, readBox, UNSPOKEN } from '../locate/boxes';
import { createMarked, isAdded, isExpander, kindOf, type Owner } from '../marks/marks';
import { OPAQUE, UNREAD } from '../marks/tags';
import { remove } from './seams';

export function createStandIn(owner: Owner): HTMLElement {
  const standIn = createMarked(owner, 'span', 'stand-in');
  standIn.tabIndex = -1;
  // It is no control, so it has no focus ring, and the page's rules for spans are not meant for it.
  standIn.style.cssText = 'all:unset';
  return standIn;
}

/** Puts an empty stand-in before the first thing in `part`. */
export function placeStandIn(owner: Owner, part: HTMLElement, isAtEnd = false): HTMLElement {
  const standIn = createStandIn(owner);
  if (isAtEnd) return part.appendChild(standIn);
  let next: Node = part;
  for (let inner: Node | undefined = part; inner; inner = canEnter(inner) ? firstContent(inner) : undefined)
    next = inner;
  for (const around of pathTo(next, owner.root)) {
    if (isElement(around) && matches(around, `${FORMULA},${UNSPOKEN}`)) next = around;
  }
  return next.parentNode!.insertBefore(standIn, next);
}

/** In a flex box, grid or table the stand-in would take a place of its own, and part the text around it. */
export function keepOutOfLayout(standIn: HTMLElement): void {
  let box = readBox(standIn.parentElement!);
  while (box.display === 'contents' && box.element.parentElement) box = readBox(box.element.parentElement);
  if (!arrangesChildren(box)) return;
  // In place of `all`, which beside another property is written out as some 6,000 characters.
  standIn.style.cssText = 'position:absolute;clip-path:inset(50%)';
  let first: Node = standIn;
  while (isText(first.previousSibling)) first = first.previousSibling;
  if (first === standIn) return;
  remove(standIn);
  first.parentNode!.insertBefore(standIn, first);
}

function canEnter(node: Node): boolean {
  if (!isElement(node) || OPAQUE.has(node.localName) || node.shadowRoot || isExpander(node)) return false;
  const kind = kindOf(node);
  // A span around text is about to be unwrapped. Tab would pass over a link, unless it began before the cut.
  return kind !== 'text' && (node.tabIndex < 0 || kind === 'twin');
}

const firstContent = (parent: Node): Node | undefined =>
  childNodesOf(parent).find((node) =>
    isElement(node)
      ? !UNREAD.has(node.localName) && !node.hasAttribute('hidden') && !isAdded(node)
      : isText(node) && !isBlank(node),
  );
