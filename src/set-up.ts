import { OPAQUE } from './cut/elements';
import { Expander } from './expander';
import { follow } from './follow';
import type { Options } from './options/defaults';
import { readElementOptions } from './options/element';
import { readDefaults, resolve } from './options/resolve';
import { recut } from './recut';
import { expanders, isLive, ownElements } from './registry';
import { revealDetails } from './reveal';
import { isElement, pathTo } from './shared/nodes';
import { revealFragment } from './shared/reveal';

const NEVER_CUT = new Set([...OPAQUE.split(','), 'script', 'style']);

/** Sets up the elements that are not yet, or whose content was replaced. With `isRefresh`, also cuts the others again. */
export function setUp($: JQueryStatic, elements: Iterable<Node>, given: Partial<Options>, isRefresh?: boolean): void {
  const defaults = readDefaults($);
  const shared = resolve(defaults, given);
  const set = new Set<Expander>();

  for (const root of elements) {
    if (!isElement(root) || ownElements.has(root) || NEVER_CUT.has(root.localName)) continue;
    let expander = expanders.get(root);
    if (expander && !isRefresh) {
      if (expander.isIntact()) continue;
      expander.destroy();
      expander = undefined;
    }

    const merged = expander ? { ...expander.given, ...given } : given;
    const own = readElementOptions($, root);
    const settings = own || expander ? resolve(defaults, { ...merged, ...own }) : shared;
    if (expander) {
      expander.given = merged;
      expander.settings = settings;
      expander.links = undefined;
    } else {
      const outer = outerThatChanged(root);
      if (outer) set.add(outer);
      expander = new Expander($, root, given, settings);
      expanders.set(root, expander);
    }
    set.add(expander);
  }

  for (const expander of set) expander.finish?.();
  recut([...set].filter(isLive));
  follow([...set].filter(isLive));
  if (!isRefresh)
    revealFragment((ancestor, target) => set.has(expanders.get(ancestor)!) && revealDetails(ancestor, target));
}

/** An outer expander that has cut or tidied this element's content. It must cut again, and keep the element whole. */
function outerThatChanged(root: Element): Expander | undefined {
  const outer = expanders.get(pathTo(root).find((ancestor) => expanders.has(ancestor))!);
  const cut = outer?.rewrite ? undefined : outer?.view?.cut;
  return cut?.node && (root.contains(cut.node) || cut.looseText?.some(([node]) => root.contains(node)))
    ? outer
    : undefined;
}
