import { version } from '../package.json';
import type { ExpanderOptions, ExpanderPlugin } from '../types/plugin';
import { checkOptions } from './options/check';
import { DEFAULTS } from './options/defaults';
import { expanders } from './registry';
import { listenForReveals } from './reveal';
import { setUp } from './set-up';
import { attempt, reject, requireJQuery } from './shared/errors';
import { watch } from './watch';

/** Installs `$.fn.expander` and `$.expander`. Installing again changes nothing. */
export function install($: JQueryStatic): void {
  requireJQuery($);
  if ($.expander?.version === version) return;

  $.expander = { version, defaults: { ...DEFAULTS }, watch: (selector, options) => watch($, selector, options) };
  $.fn.expander = Object.defineProperty(
    function expander(this: JQuery, first?: unknown, second?: unknown) {
      return (
        (typeof first === 'string' ? callMethod($, this, first, second) : callMethod($, this, 'init', first)) ?? this
      );
    },
    'defaults',
    {
      get: () => $.expander.defaults,
      set: (defaults: ExpanderOptions) => {
        $.expander.defaults = defaults;
      },
    },
  ) as ExpanderPlugin<JQuery>;

  releaseOnRemoval($);
  if (typeof window !== 'undefined') listenForReveals();
}

function callMethod($: JQueryStatic, set: JQuery, method: string, options: unknown): boolean | undefined {
  if (method === 'isExpanded') {
    const expander = expanders.get(set[0]);
    return !!expander?.expanded && expander.isIntact();
  }
  if (method === 'init' || method === 'refresh') {
    setUp($, set.get(), checkOptions($, options), method === 'refresh');
  } else if (/^(destroy|expand|collapse|toggle)$/.test(method)) {
    for (const root of set.get()) {
      const expander = expanders.get(root);
      const expands = method === 'toggle' ? !expander?.expanded : method === 'expand';
      attempt(() => (method === 'destroy' ? expander?.destroy() : expander?.setExpanded(expands)));
    }
  } else {
    reject('method', method);
  }
}

/** Every way of removing elements with jQuery goes through `cleanData`. Wrapping it costs nothing for each expander. */
function releaseOnRemoval($: JQueryStatic): void {
  const cleanData = $.cleanData.bind($);
  $.cleanData = (elements, ...rest) => {
    for (const element of Array.from(elements)) expanders.get(element as Node)?.release();
    cleanData(elements, ...rest);
  };
}
