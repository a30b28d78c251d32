import type { ExpanderSlice } from '../types/options';
import type { Cut } from './cut/cut';
import { divide } from './cut/divide';
import { tidy } from './cut/tidy';
import type { Expander } from './expander';
import { checkOptions } from './options/check';
import type { Options } from './options/defaults';
import { isLive } from './registry';
import { uniqueId } from './shared/attributes';
import { attempt } from './shared/errors';
import { undoAll } from './shared/undo';
import { render } from './view/render';
import { rewrite, type Html } from './view/rewrite';
import { split, unsplit } from './view/split';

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
  if (!isLive(expander)) return;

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
  const undos = [undo, ...tidy(cut.looseText), () => marker.remove()];
  const [summary, details] = root.innerHTML.split(`<!--${marker.data}-->`);
  undoAll(undos);

  if (view) {
    split(expander, view.cut);
    render(expander);
  }
  return { summary, details: cut.blockDisplay === undefined ? details : whole };
}
