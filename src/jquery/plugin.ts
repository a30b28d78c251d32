import { version } from '../../package.json';
import type { ExpanderOptions, ExpanderPlugin } from '../../types/plugin';
import type { Entry } from '../core/element/expander';
import { createEngine } from '../core/engine';
import { createClicks } from '../core/listening/clicks';
import { checkOptions } from '../core/options/check';
import { defaultsOf } from '../core/options/table';
import { reject } from '../dom/errors';
import { documentOf, isUsable } from '../loading/usable';
import { effectOf } from './effects';
import { markupFor } from './markup/markup';
import { tableFor, type PluginSettings } from './options';
import { resolverFor } from './resolver';
import { reviewerFor } from './review';
import { withSimulatedClicks } from './simulated-clicks';

/** Installs `$.fn.expander` and `$.expander`. Installing again changes nothing. */
export function install($: JQueryStatic): void {
  if (!isUsable($) || $.expander?.version === version) return;

  const table = tableFor($);
  const document = documentOf($);
  const entry: Entry = {
    resolver: resolverFor($, table),
    markup: markupFor($),
    effect: (settings, isExpanding) => effectOf($, settings as PluginSettings, isExpanding),
    reviewer: reviewerFor(table),
  };
  const engine = createEngine(entry, withSimulatedClicks($, document, createClicks(entry.markup)));
  engine.listenIn(document);

  function expander(this: JQuery, first?: unknown, second?: unknown): JQuery | boolean {
    const [method, options] = typeof first === 'string' ? [first, second] : ['init', first];
    const nodes = this.get();
    if (method === 'isExpanded') return engine.isExpanded(nodes[0]);
    if (method === 'init') engine.setUp(nodes, checkOptions(table, options));
    else if (method === 'refresh') engine.refresh(nodes, checkOptions(table, options));
    else if (method === 'destroy') engine.destroy(nodes);
    else if (method === 'expand' || method === 'collapse' || method === 'toggle') engine.command(nodes, method);
    else reject('method', method);
    return this;
  }

  $.expander = {
    version,
    defaults: defaultsOf(table) as ExpanderOptions,
    watch: (selector, options) => engine.watch(document, selector, checkOptions(table, options)),
  };
  $.fn.expander = Object.defineProperty(expander, 'defaults', {
    get: () => $.expander.defaults,
    set: (defaults: ExpanderOptions) => {
      $.expander.defaults = defaults;
    },
  }) as ExpanderPlugin<JQuery>;
}
