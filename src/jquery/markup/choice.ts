// The choice between the two markups. The wrappers exist for pages that were written for the original, but they move
// the visible start of the content at every opening and closing. Where that would do harm, the rest is hidden in place.
import { isEmbed } from '../../core/locate/boxes';
import { comesAfter, type Cut } from '../../core/locate/cut';
import { KEY, marksOf } from '../../core/marks/marks';
import { holdsOnlyItems, isCustom, names } from '../../core/marks/tags';
import type { Site } from '../../core/markup/site';
import type { Settings } from '../../core/options/settings';
import { matchesIn, pathTo } from '../../dom/nodes';
import { pluginSettings } from '../options';
import { shapeOf } from './shape';
import { wrappersIn } from './wrappers';

export function hidesInPlace(site: Site, cut: Cut): boolean {
  const { root } = site;
  const byOptions = inPlaceByOptions(site.settings);
  if (byOptions !== null) return byOptions;
  // Hidden items get the details' class, and no wrapper.
  if (cut.items) return false;
  // Changing to the other markup would move all the content.
  if (root.hasAttribute(KEY)) return !wrappersIn(marksOf(site)).details;
  return holdsOnlyItems(root) || movedByWrapping(root, cut).some(losesStateWhenMoved);
}

/** The result is `null` if the options leave the choice to the content. */
export const inPlaceByOptions = (settings: Settings): boolean | null =>
  pluginSettings({ settings }).inPlace ?? (hasLimitOfOurs(settings) || null);

/** Whether an element with the details' class is taken for the details, as it is by the original. */
export const takesPresets = (settings: Settings): boolean =>
  !hasLimitOfOurs(settings) || pluginSettings({ settings }).inPlace === false;

/** No page that was written for the original uses these limits. */
const hasLimitOfOurs = ({ maxLines, maxHeight, maxWords }: Settings): boolean =>
  (maxLines ?? maxHeight ?? maxWords) !== null;

/** The elements that each opening and closing would move. What lies wholly in the details stays there. */
function movedByWrapping(root: HTMLElement, cut: Cut): HTMLElement[] {
  const { node } = cut;
  if (!node) return [];
  const acrossCut = pathTo(node, root).pop()!;
  if (shapeOf(cut) === 'inline') return matchesIn(acrossCut, '*').filter((element) => comesAfter(element, node));
  const start: Node[] = [];
  for (let child: Node | null = acrossCut; child; child = child.previousSibling) start.push(child);
  return start.flatMap((child) => matchesIn(child, '*'));
}

const RELOADING = names('iframe embed object');

/** An embed's placeholder counts, because its script is going to replace it with an iframe. */
const losesStateWhenMoved = (element: HTMLElement): boolean =>
  isCustom(element) || !!element.shadowRoot || RELOADING.has(element.localName) || isEmbed(element);
