import type { Cut } from '../cut/cut';
import type { Expander } from '../expander';
import { changeAttributes, uniqueId } from '../shared/attributes';
import { undoAll, type Undo } from '../shared/undo';
import { splitBlock } from './block';
import { parseHtml } from './create';
import { splitInline } from './inline';
import { splitItems } from './items';
import { linksFor } from './links';
import { splitAtPresets } from './presets';
import { render } from './render';

function splitterFor({ presets, items, blockDisplay }: Cut): typeof splitInline {
  if (presets) return splitAtPresets;
  if (items) return splitItems;
  return blockDisplay === undefined ? splitInline : splitBlock;
}

/** Splits the content at the cut and leaves it collapsed. Reads no layout and no style. */
export function split(expander: Expander, cut: Cut): void {
  const { detailPrefix } = expander.settings;
  // The page's HTML and functions can fail, so they come before any change.
  const links = linksFor(expander, cut);
  const prefix = detailPrefix === ' ' || cut.items ? [] : parseHtml(detailPrefix);

  const undos: Undo[] = [];
  const view = { ...links, cut, undos, findableUndos: [], ...splitterFor(cut)(expander, cut, links, undos) };
  if (prefix.length) view.details[0].before(...prefix);
  undos.push(() => {
    for (const node of [links.more, links.less, ...prefix]) node?.remove();
  });

  const ids = view.details.map((element) => {
    if (!element.id) undos.push(changeAttributes(element, { id: uniqueId() }));
    return element.id;
  });
  for (const button of view.buttons) button.setAttribute('aria-controls', ids.join(' '));
  expander.view = view;
  render(expander, false);
}

export function unsplit(expander: Expander): void {
  const { $, view } = expander;
  undoAll(expander.focusUndos);
  if (!view) return;
  expander.view = undefined;
  undoAll(view.findableUndos);
  undoAll(view.undos);
  // jQuery 1 and 2 hold on to what effects stored on our wrapper until it is removed their way.
  if (!view.cut.presets && !view.cut.items) $(view.details).remove();
}
