import type { SectionsFilter } from '../../types/sections';
import { reject } from '../dom/errors';
import { documentOf, prepareJQuery } from '../loading/prepare-jquery';
import { checkOptions } from './options';
import { fold, folds } from './sections';
import { listenToTriggers } from './trigger-events';

/** Starts the triggers and installs `$.fn.expanderSections`. Installing again changes nothing. */
export function install($: JQueryStatic): void {
  if (!prepareJQuery($) || 'expanderSections' in ($.fn as object)) return;

  $.fn.expanderSections = function expanderSections(this: JQuery, first?: unknown, filter?: SectionsFilter) {
    const options = typeof first === 'string' ? undefined : checkOptions(first);
    if (!options && !['expand', 'collapse', 'destroy'].includes(first as string)) reject('method', first);
    return this.each((_index, container) => {
      if (options) fold($, container, options);
      else if (first === 'destroy') folds.get(container)?.destroy();
      else folds.get(container)?.setMatching(first === 'expand', filter);
    });
  };

  listenToTriggers($, documentOf($));
}
