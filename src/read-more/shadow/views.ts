// The elements that are in this document, and how they stand inside each other.
//
// An element that is moved into another document shows all its text.
import { layoutPathOf } from '../../dom/nodes';
import type { View } from './view';

export const views = new Map<Element, View>();

/** The views that the element is laid out in, innermost first. An element is not inside its own view. */
export const viewsAround = (element: Element): View[] =>
  layoutPathOf(element).flatMap((box) => (box !== element && views.get(box)) || []);

/** Groups a set by depth. An inner element has to get its height before the element around it is measured. */
export function innermostFirst(all: View[]): View[][] {
  if (all.length < 2) return [all];
  const byDepth: View[][] = [];
  for (const view of all) (byDepth[viewsAround(view.host).length] ??= []).push(view);
  return byDepth.filter(Boolean).reverse();
}
