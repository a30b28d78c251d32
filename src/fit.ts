import { beforeWord } from './cut/by-text';
import { cutAt, summaryEnd, type Cut } from './cut/cut';
import type { Flow } from './cut/flow';
import { measure, type Layout } from './cut/lines';
import { reach } from './cut/reach';
import { wordEnds } from './cut/words';
import type { Expander } from './expander';
import { pathTo } from './shared/nodes';
import { linksFor } from './view/links';
import { split, unsplit } from './view/split';

/** Work that reads the layout and yields before and after each write, so that a set can share its layouts. */
type Steps<Result> = Generator<void, Result, void>;

interface Trial {
  cut: Cut;
  lineCount: number;
}

function* write(change: () => void): Steps<void> {
  yield;
  change();
  yield;
}

/** Finds the last cut, no later than `latest`, with which the content and its link keep to `maxLines` and `maxHeight`. */
export function* fit(
  expander: Expander,
  latest: Cut | undefined,
  linkWidths: Map<string, number>,
): Steps<Cut | undefined> {
  const { root, settings } = expander;
  const layout = measure(root, settings);
  const { flow, overflows } = layout;
  if (!overflows && !latest) return;

  const from = yield* estimate(expander, layout, linkWidths);
  let best = yield* search(expander, flow, from, latest, settings.preserveWords);
  if (overflows && best.cut !== latest && best.lineCount < layout.lineCount) {
    // No whole word reaches the last line. Part of one may.
    yield* write(() => unsplit(expander));
    // Measured again, since cutting the others has moved this element away from its first rectangles.
    const finer = yield* search(expander, flow, reach(measure(root, settings), Infinity), latest, false);
    if (finer.lineCount > best.lineCount) best = finer;
  }
  return wordEnds(flow.text.slice(best.cut.end), settings.layoutWidow, true).length < settings.layoutWidow
    ? latest
    : best.cut;
}

/** Where the text must end to leave room for the link. It errs late, so the first cut that fits is the last that does. */
function* estimate(expander: Expander, layout: Layout, linkWidths: Map<string, number>): Steps<number> {
  const { root } = expander;
  const block = pathTo(layout.lastNode.parentNode).find((element) => element.clientWidth) ?? root;
  const { fontSize, fontFamily, textAlign, paddingLeft, paddingRight } = getComputedStyle(block);
  const width = block.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  const { more } = linksFor(expander, { hiddenWords: 0 });
  const style = root.className + fontSize + fontFamily + more.textContent;

  // The first element of each style measures the link for the others.
  const probe = linkWidths.has(style) ? undefined : (more.cloneNode(true) as HTMLElement);
  if (probe) linkWidths.set(style, 0);
  yield* write(() => {
    if (!probe) return;
    probe.style.cssText = 'position:absolute;white-space:nowrap';
    (root.contains(block) ? block : root).append(probe);
  });
  if (probe) linkWidths.set(style, probe.offsetWidth);

  // Justified lines are stretched, so their widths say nothing.
  const room = textAlign === 'justify' ? Infinity : (width - linkWidths.get(style)! + 1) * layout.scale;
  const end = layout.overflows ? reach(layout, room) : Infinity;
  yield* write(() => probe?.remove());
  return end;
}

/** Tries the cut at `from`, then earlier ones in growing steps, then halves the gap between what fits and what does not. */
function* search(
  expander: Expander,
  flow: Flow,
  from: number,
  latest: Cut | undefined,
  keepsWords: boolean,
): Steps<Trial> {
  const { root, settings } = expander;
  let best: Trial | undefined;
  let offset = Math.min(from, latest?.end ?? Infinity, Math.max(flow.text.trimEnd().length - 1, 0));
  let fitting = -1;
  let failing = offset + 1;

  for (let step = 1; failing - fitting > 1; step *= 8) {
    const isLatest = offset === latest?.end;
    const end = isLatest
      ? offset
      : summaryEnd(flow, keepsWords ? Math.min(beforeWord(flow.text, offset + 1, settings), offset) : offset);
    if (!best || end > best.cut.end) {
      if (expander.view) yield* write(() => unsplit(expander));
      const cut = isLatest ? latest! : cutAt(flow, end, settings);
      yield* write(() => split(expander, cut));
      const { overflows, lineCount } = measure(root, settings);
      if (overflows && end) failing = Math.min(end, offset);
      else best = { cut, lineCount };
    }
    if (offset < failing) fitting = offset;
    offset = best ? Math.floor((fitting + failing) / 2) : Math.max(failing - step, 0);
  }
  return best!;
}
