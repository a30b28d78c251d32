// Opening for a URL fragment, and for the browser's search.
import { revealFragment } from '../../dom/reveal';
import { expanderFor, rootOf } from '../element/copies';
import { isExpanded, type Expander } from '../element/expander';
import { isOneOf, PARTS, readMark } from '../marks/marks';
import { command, expandForSearch } from '../toggling/command';

/** The collapsed element that this is a part of. */
function expanderHiding(element: HTMLElement): Expander | undefined {
  const mark = readMark(element);
  const expander = mark && isOneOf(mark.kind, PARTS) ? expanderFor(rootOf(mark), mark.key) : undefined;
  return expander && expander.key === mark!.key && !isExpanded(expander) ? expander : undefined;
}

export function openPart(element: HTMLElement, isForSearch?: boolean): boolean {
  const expander = expanderHiding(element);
  if (expander && isForSearch) expandForSearch(expander);
  else if (expander) command([expander], 'expand', 'at-once');
  return !!expander;
}

/** For a set that has just been set up. Others that hide the same target have been closed since, and stay so. */
export function revealFragmentIn(set: Expander[]): void {
  for (const scope of new Set(set.map(({ root }) => root.getRootNode()))) {
    revealFragment(scope, (element) => set.includes(expanderHiding(element)!) && openPart(element));
  }
}
