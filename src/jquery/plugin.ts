import { version } from '../../package.json';
import type { ExpanderDefaults, ExpanderOptions, ExpanderPlugin } from '../../types/plugin';
import type { Entry } from '../core/element/expander';
import { listenTo, onClick } from '../core/listening/clicks';
import { watchMatches } from '../core/listening/watch';
import { CONTROLS } from '../core/marks/marks';
import { destroy, isFirstExpanded, sendCommand, suspend } from '../core/methods';
import { checkOptions, type Values } from '../core/options/check';
import { createResolver } from '../core/options/resolver';
import { defaultsOf } from '../core/options/table';
import { listenIn, setUp } from '../core/set-up';
import type { Click } from '../dom/button';
import { rejectMethod } from '../dom/errors';
import { documentOf, prepareJQuery } from '../loading/prepare-jquery';
import { effectOf } from './effects';
import { markupFor } from './markup/markup';
import { type PluginSettings, tableFor } from './options';
import { slicerFor } from './slicer';
import { listenForHiddenSummaries, yieldToPage } from './yielding';

const METHODS = ['init', 'refresh', 'expand', 'collapse', 'toggle', 'isExpanded', 'suspend', 'destroy'];

/** Installs `$.fn.expander` and `$.expander`. Installing again changes nothing. */
export function install($: JQueryStatic): void {
  if (!prepareJQuery($) || $.expander?.version === version) return;

  const table = tableFor($);
  const usual = defaultsOf(table);
  const document = documentOf($);
  const entry: Entry = {
    // Lowest first: `$.expander.defaults`, the call, the element's attribute, and its `.data('expander')`.
    resolver: (given) =>
      createResolver(table, { ...usual, ...checkOptions(table, $.expander.defaults, usual) }, given, readData),
    markup: markupFor($),
    effectOf: (settings, isExpanding) => effectOf($, settings as PluginSettings, isExpanding),
    listenTo,
    slicer: slicerFor(table),
    afterCut: yieldToPage,
  };
  listenForHiddenSummaries(document);
  listenIn(document, entry);
  // jQuery's `trigger` fires no native event on a link. It calls `onclick`, which a copy lacks, or which is the page's.
  $(document).on('click', CONTROLS, function onSimulatedClick(this: HTMLElement, event: Click) {
    if (event.isTrigger) onClick.call(this, event);
  });

  function readData(root: HTMLElement): Values | undefined {
    const data: unknown = $.hasData(root) && $.data(root, 'expander');
    return data && typeof data === 'object' ? (data as Values) : undefined;
  }

  function expander(this: JQuery, first?: unknown, second?: unknown): JQuery | boolean {
    const [method, options] = typeof first === 'string' ? [first, second] : ['init', first];
    const nodes = this.get();
    if (method === 'isExpanded') return isFirstExpanded(nodes);
    if (method === 'init' || method === 'refresh') setUp(entry, nodes, checkOptions(table, options), method !== 'init');
    else if (method === 'suspend') suspend(nodes);
    else if (method === 'destroy') destroy(entry, nodes);
    else if (method === 'expand' || method === 'collapse' || method === 'toggle') sendCommand(entry, nodes, method);
    else rejectMethod(METHODS, method);
    return this;
  }

  $.expander = {
    version,
    defaults: { ...usual } as ExpanderDefaults,
    watch(selector, options) {
      const given = checkOptions(table, options);
      return watchMatches(document, selector, (elements) => setUp(entry, elements, given));
    },
  };
  $.fn.expander = Object.defineProperty(expander, 'defaults', {
    get: () => $.expander.defaults,
    set: (defaults: ExpanderOptions) => {
      $.expander.defaults = defaults;
    },
  }) as ExpanderPlugin<JQuery>;
}
