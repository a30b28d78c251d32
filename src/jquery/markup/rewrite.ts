// HTML from `onSlice`, shown in place of the author's content, which waits in a template.
import type { ExpanderSlice } from '../../../types/options';
import { createMarked, withKind, type Mark } from '../../core/marks/marks';
import type { Site } from '../../core/markup/site';
import { detach, moveSiblings } from '../../dom/nodes';
import { pluginSettings } from '../options';
import { parseMarked } from './html';

export type Html = Pick<ExpanderSlice, 'summary' | 'details'>;

export function rewrite(site: Site, html: Html, isBlock: boolean): void {
  const { root } = site;
  const { summaryClass, detailClass } = pluginSettings(site);
  const [start, rest] = [html.summary, html.details].map((part) => parseMarked(site, part, 'rewritten'));
  const details = createMarked(site, isBlock ? 'div' : 'span', 'details', detailClass);
  const original = createMarked(site, 'template', 'original') as HTMLTemplateElement;

  moveSiblings(root.firstChild, null, original.content);
  const summary = isBlock ? root.appendChild(createMarked(site, 'div', 'summary', summaryClass)) : root;
  for (const element of start) summary.appendChild(element);
  for (const element of rest) details.appendChild(element);
  root.appendChild(details);
  root.appendChild(original);
}

export const isRewritten = (marks: Mark[]): boolean => withKind(marks, 'original').length > 0;

export function putBackOriginal(marks: Mark[]): void {
  const [original] = withKind(marks, 'original') as HTMLTemplateElement[];
  if (!original) return;
  const [place = original] = withKind(marks, 'summary', 'details');
  place.parentNode!.insertBefore(original.content, place);
  [original, ...withKind(marks, 'rewritten')].forEach(detach);
}
