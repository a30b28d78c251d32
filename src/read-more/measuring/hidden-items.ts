import { hiddenAmong, readItems } from '../reading/items';
import { putRulerAway } from '../reading/ruler';
import { isOpen } from '../shadow/attributes';
import type { View } from '../shadow/view';

const NONE = Object.freeze([]);

/** Unless the label has a count, the items are read only when the page first asks for them. */
export function hiddenItemsOf(view: View): readonly Element[] {
  const { host, content, measurement } = view;
  const { ending, hiddenItems } = measurement;
  if (!ending || isOpen(host)) return NONE;
  if (!hiddenItems && content.checkVisibility()) {
    view.measurement = { ...measurement, hiddenItems: hiddenAmong(readItems(content), ending) };
    putRulerAway();
  }
  return view.measurement.hiddenItems ?? NONE;
}
