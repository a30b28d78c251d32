import { isOpen } from '../shadow/attributes';
import { hiddenAmong, readItems } from '../reading/items';
import { putRulerAway } from '../reading/ruler';
import type { View } from '../shadow/view';

const NONE = Object.freeze([]);

/** Unless the label has a count, the items are read only when the page first asks for them. */
export function hiddenItemsOf(view: View): readonly Element[] {
  const { host, content, ending } = view;
  if (!ending || isOpen(host)) return NONE;
  if (!view.hiddenItems && content.checkVisibility()) {
    view.hiddenItems = hiddenAmong(readItems(content), ending);
    putRulerAway();
  }
  return view.hiddenItems ?? NONE;
}
