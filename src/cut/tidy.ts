import { isText } from '../shared/nodes';
import type { Undo } from '../shared/undo';
import type { Flow } from './flow';

/** Text nodes whose white space CSS collapses, and whether their leading white space is unseen. */
export type LooseText = [node: Text, trimStart: boolean][];

export function findLooseText({ text, runs }: Flow, end: number, startsLine: boolean): LooseText | undefined {
  if (!/^\s|\s\s|[\t\n]/.test(text.slice(0, end))) return;
  const loose: LooseText = [];
  let afterSpace = startsLine;
  for (const { node, start, whole } of runs) {
    if (start >= end) break;
    // A detached element has no computed style, so its white space may yet be shown.
    const isLoose = !whole && isText(node) && /^no(rmal|wrap)/.test(getComputedStyle(node.parentElement!).whiteSpace);
    if (isLoose) loose.push([node, afterSpace]);
    afterSpace = isLoose && /[ \t\n]$/.test(node.data);
  }
  return loose;
}

/** Collapses the white space in the summary's text nodes, as CSS does on screen. */
export function tidy(looseText: LooseText = []): Undo[] {
  return looseText.map(([node, trimStart]) => {
    const { data } = node;
    const tidied = data.replace(/[ \t\n]+/g, (_run, index) => (trimStart && !index ? '' : ' '));
    if (tidied !== data) node.data = tidied;
    return () => {
      if (tidied !== data && node.data === tidied) node.data = data;
    };
  });
}
