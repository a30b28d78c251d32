import type { ExpanderSlice } from '../types/options';
import type { Cut } from './cut/cut';
import { divide, tidy } from './cut/divide';
import type { Expander } from './expander';
import { checkOptions } from './options/check';
import type { Options } from './options/defaults';
import { expanders } from './registry';
import { uniqueId } from './shared/attributes';
import { attempt } from './shared/errors';
import { moveSiblings, unwrap } from './shared/nodes';
import { undoAll, type Undo } from './shared/undo';
import { create, parseHtml } from './view/create';
import { render } from './view/render';
import { split, unsplit } from './view/split';

/** HTML from `onSlice`, shown in place of the author's content. */
export interface Rewrite {
  /** Block content only. */
  summary?: HTMLElement;
  details: HTMLElement;
  undo: Undo;
}

type Html = Pick<ExpanderSlice, 'summary' | 'details'>;

/** Calls `onSlice` and applies what it changed. The two HTML strings are built only if something reads them. */
export function callOnSlice(expander: Expander, cut: Cut): void {
  const { $, root, settings } = expander;
  const edits: Partial<Html> = {};
  let html: Html | undefined;
  const original = (): Html => (html ??= serialize(expander, cut));
  const slice: ExpanderSlice = { ...settings, summary: '', details: '' };
  for (const part of ['summary', 'details'] as const) {
    Object.defineProperty(slice, part, {
      get: () => edits[part] ?? original()[part],
      set: (value: string) => {
        edits[part] = value;
      },
    });
  }

  expander.isInOnSlice = true;
  const returned = attempt(() => settings.onSlice!.call(root, slice)) as Partial<ExpanderSlice> | undefined;
  expander.isInOnSlice = false;
  if (expanders.get(root) !== expander) return;

  const isReplaced = returned !== slice && returned?.details !== undefined;
  const { summary, details } = isReplaced ? returned : edits;
  const changed = Object.keys(settings).flatMap((name) => {
    const value = (isReplaced ? returned : slice)[name as keyof Options];
    return value === settings[name as keyof Options] ? [] : [[name, value]];
  });
  if (changed.length) {
    expander.settings = { ...settings, ...checkOptions($, Object.fromEntries(changed)), beforeOnSlice: settings };
    expander.links = undefined;
  }

  if ((summary ?? details) === undefined) return;
  const shown = { summary: String(summary ?? original().summary), details: String(details ?? original().details) };
  if (shown.summary === original().summary && shown.details === original().details) return;
  // As the default prefix, a space stands for the white space that was at the cut.
  const gap = settings.detailPrefix === ' ' && /^\s/.test(original().details) ? ' ' : '';
  unsplit(expander);
  expander.rewrite = rewrite(expander, shown, cut.blockDisplay !== undefined, gap);
}

function serialize(expander: Expander, cut: Cut): Html {
  // A callback may keep its options and read them after the content is split.
  const { root, view } = expander;
  unsplit(expander);

  const whole = root.innerHTML;
  const { rest, undo } = divide(root, root, cut);
  const marker = root.insertBefore(new Comment(uniqueId()), rest);
  const undos = [undo, ...tidy(cut), () => marker.remove()];
  const [summary, details] = root.innerHTML.split(`<!--${marker.data}-->`);
  undoAll(undos);

  if (view) {
    split(expander, view.cut);
    render(expander);
  }
  return { summary, details: cut.blockDisplay === undefined ? details : whole };
}

function rewrite({ root, settings }: Expander, html: Html, isBlock: boolean, gap: string): Rewrite {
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
