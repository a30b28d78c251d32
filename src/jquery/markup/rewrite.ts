// HTML from `onSlice`, shown in place of the author's content, which waits in a template.
import type { ExpanderSlice } from '../../../types/options';
import { createMarked, KEY, type Mark, type Owner, withKind } from '../../core/marks/marks';
import type { Site } from '../../core/markup/site';
import { contains } from '../../dom/built-ins';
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

/** For each element that came rewritten from a cache, the template that shows it. */
const cachedOriginals = new WeakMap<Element, Element>();

/** A visitor may have written the template, so the rewritten HTML becomes the content. The details have all of a block's. */
export function keepRewritten({ root, key }: Owner, marks: Mark[]): void {
  const [original] = withKind(marks, 'original');
  if (!original) return;
  withKind(marks, 'summary').forEach(detach);
  if (root.getAttribute(KEY) === key) cachedOriginals.set(root, original);
}

export const cameRewritten = (root: Element): boolean => contains(root, cachedOriginals.get(root));
