import { splitText } from './cut/divide';
import type { Expander } from './expander';
import { changeAttributes } from './shared/attributes';
import { undoAll } from './shared/undo';
import { create } from './view/create';
import { linkIn } from './view/links';

const activeElement = (root: Node): HTMLElement | null => (root.getRootNode() as Document).activeElement as HTMLElement | null;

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
function createStandIn({ root, view, focusUndos }: Expander): HTMLElement {
  undoAll(focusUndos);
  const { node, offset = 0, blockDisplay, presets, items } = view?.cut ?? {};
  let standIn = view?.details[0];

  // The details of block content start before the cut, and content that now fits has none.
  if (!standIn || (node && blockDisplay !== undefined && !presets && !items)) {
    const marker = create('span');
    focusUndos.push(splitText(node, offset), () => marker.remove());
    if (node) node.after(marker);
    else root.append(marker);
    standIn = marker;
  }
  if (standIn.tabIndex < 0) focusUndos.push(changeAttributes(standIn, { tabindex: '-1' }));
  return standIn;
}
