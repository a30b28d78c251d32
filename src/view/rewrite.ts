import type { ExpanderSlice } from '../../types/options';
import type { Expander } from '../expander';
import { moveSiblings, unwrap } from '../shared/nodes';
import type { Undo } from '../shared/undo';
import { create, parseHtml } from './create';

/** HTML from `onSlice`, shown in place of the author's content. */
export interface Rewrite {
  /** Block content only. */
  summary?: HTMLElement;
  details: HTMLElement;
  undo: Undo;
}

export type Html = Pick<ExpanderSlice, 'summary' | 'details'>;

/** Sets the author's content aside and puts the HTML in its place, with the details ready to serve as a preset. */
export function rewrite({ root, settings }: Expander, html: Html, isBlock: boolean, gap: string): Rewrite {
  const start = parseHtml(html.summary + (isBlock ? '' : gap));
  const rest = parseHtml(html.details);
  const summary = isBlock ? create('div', settings.summaryClass) : undefined;
  const details = create(isBlock ? 'div' : 'span', settings.detailClass);
  const content = new DocumentFragment();

  moveSiblings(root.firstChild, null, content);
  if (summary) root.append(summary);
  root.append(details);
  for (const node of start) (summary ?? root).insertBefore(node, summary ? null : details);
  for (const node of rest) details.append(node);

  const undo = (): void => {
    if (!root.contains(details)) return;
    details.before(content);
    for (const node of [...start, ...rest]) node.remove();
    if (summary) unwrap(summary);
    unwrap(details);
  };
  return { summary, details, undo };
}
