// Moving a link, which the page may have wrapped or taken elsewhere.
import { contains } from '../../dom/built-ins';
import { isAdded } from '../marks/marks';
import { remove } from './seams';

/** Where each link was put last. */
const homes = new WeakMap<Node, Node>();

/** The link with whatever the page has wrapped around it alone. None if the page has found it another place. */
function withWrappers(link: HTMLElement): Node | undefined {
  const home = homes.get(link) ?? link.parentNode;
  let outer: Node = link;
  for (let parent = outer.parentNode; parent && parent !== home; parent = outer.parentNode) {
    if (parent.childNodes.length > 1) return link.isConnected ? undefined : link;
    outer = parent;
  }
  return outer;
}

export function placeLink(link: HTMLElement | undefined, parent: Node, before: Node | null = null): void {
  if (!link) return;
  let outer: Node | undefined = link;
  if (link.parentNode) {
    outer = withWrappers(link);
    if (!outer || outer === before || contains(outer, parent)) return;
    remove(outer);
  }
  parent.insertBefore(outer, before);
  homes.set(link, parent);
}

/** A link that has been placed and is gone was removed by the page. */
export const isNew = (link: HTMLElement | undefined): boolean => !!link && !homes.has(link);

/** Not one that the author wrote, nor one that a morph has made into something else. */
export function removeLink(link: HTMLElement | undefined): void {
  const outer = link && isAdded(link) && withWrappers(link);
  if (outer) remove(outer);
}
