import type { Settings } from '../options/resolve';
import { expanders } from '../registry';
import { splitNames } from '../shared/attributes';
import { pathTo } from '../shared/nodes';
import { cutAt, summaryEnd, type Cut } from './cut';
import { displayOf } from './elements';
import { readFlow } from './flow';
import { wordEnds } from './words';

const selectors = new Map<string, string>();

/** The descendants that have all the classes, except those that belong to an inner expander. */
export function findByClass(root: HTMLElement, names: string): HTMLElement[] {
  if (!selectors.has(names)) {
    const classes = splitNames(names).map((name) => `.${CSS.escape(name)}`);
    selectors.set(names, classes.join(''));
  }
  const selector = selectors.get(names);
  if (!selector || !root.querySelector(selector)) return [];
  return [...root.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => !pathTo(element, root).some((ancestor) => expanders.has(ancestor)),
  );
}

function cutBefore(root: HTMLElement, settings: Settings, element: Element): Cut {
  const flow = readFlow(root, settings, Infinity, (node) => node === element);
  return cutAt(flow, summaryEnd(flow, flow.marker), settings);
}

/** The cut before details that the author marked. */
export function cutByPresets(root: HTMLElement, settings: Settings, presets: HTMLElement[]): Cut {
  const cut = cutBefore(root, settings, presets[0]);
  // The flow skips presets that are written hidden.
  const hidden = settings.showWordCount ? presets.map((preset) => preset.textContent).join(' ') : '';
  return { ...cut, presets, hiddenWords: wordEnds(hidden, Infinity).length };
}

export function cutByItems(root: HTMLElement, settings: Settings): Cut | undefined {
  if (settings.maxItems === null) return;
  const { children } = (root as HTMLTableElement).tBodies?.[0] ?? root;
  const items = ([...children] as HTMLElement[])
    .filter((child) => displayOf(child) !== 'none')
    .slice(settings.maxItems);
  return items[0] && { ...cutBefore(root, settings, items[0]), items };
}
