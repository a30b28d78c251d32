import { splitText } from './cut/divide';
import { arrangesChildren, displayOf } from './cut/elements';
import type { Expander } from './expander';
import { changeAttributes } from './shared/attributes';
import { pathTo } from './shared/nodes';
import { undoAll } from './shared/undo';
import { create } from './view/create';
import { linkIn } from './view/links';

const activeElement = (root: Node): HTMLElement | null =>
  (root.getRootNode() as Document).activeElement as HTMLElement | null;

export function focusedIn(root: Node): HTMLElement | null {
  const active = activeElement(root);
  return root.contains(active) ? active : null;
}

export const focus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

/**
 * After a change, keeps focus on `wanted`, or at the cut if that is now hidden or gone.
 * Focus that has gone to another part of the page is left there.
 */
export function keepFocus(expander: Expander, wanted: HTMLElement | null): void {
  const { root, view } = expander;
  // The content stays open until a collapse has ended.
  const isOpen = expander.expanded || expander.finish;
  const target = focusedIn(root) ?? (activeElement(root)?.contains(root) === false ? null : wanted);
  if (!target) return;

  const hiddenParts = !view ? [] : isOpen ? [view.more] : [view.less, ...view.details];
  const isHidden = hiddenParts.some((part) => part?.contains(target));
  if (!isHidden) focus(target);
  if (isHidden || focusedIn(root) !== target) focus(view && !isOpen ? linkIn(view.more) : createStandIn(expander));
}

/** An element that can hold focus where the more link was, so that Tab goes on from there. */
function createStandIn(expander: Expander): HTMLElement {
  const { view, focusUndos } = expander;
  const { node, blockDisplay, presets, items } = view?.cut ?? {};
  undoAll(focusUndos);
  // The details of block content start before the cut, and content that now fits has none.
  const startsAtCut = view && (!node || blockDisplay === undefined || presets || items);
  const standIn = startsAtCut ? view.details[0] : markCut(expander);
  if (standIn.tabIndex < 0) focusUndos.push(changeAttributes(standIn, { tabindex: '-1' }));
  return standIn;
}

function markCut({ root, view, focusUndos }: Expander): HTMLElement {
  const { node = root.lastChild, offset = Infinity } = view?.cut ?? {};
  if (!node || !root.contains(node)) return root;
  const box = pathTo(node.parentElement).find((element) => displayOf(element) !== 'contents') ?? root;
  // In a table, flex or grid box a marker would take a place of its own, so the next element serves.
  if (arrangesChildren(displayOf(box))) {
    const later = pathTo(node, root).map((ancestor) => ancestor.nextElementSibling as HTMLElement | null);
    return later.find((element) => element?.offsetWidth) ?? box;
  }
  const marker = create('span');
  focusUndos.push(splitText(node, offset), () => marker.remove());
  node.after(marker);
  return marker;
}
