import type { SectionsFilter } from '../../types/sections';
import { rejectMethod } from '../dom/errors';
import { documentOf, prepareJQuery } from '../loading/prepare-jquery';
import { checkOptions } from './options';
import { fold, folds } from './sections';
import { listenToTriggers } from './trigger-events';

const METHODS = ['expand', 'collapse', 'destroy'];

/** Starts the triggers and installs `$.fn.expanderSections`. Installing again changes nothing. */
export function install($: JQueryStatic): void {
  if (!prepareJQuery($) || 'expanderSections' in ($.fn as object)) return;

  $.fn.expanderSections = function expanderSections(this: JQuery, first?: unknown, filter?: SectionsFilter) {
    if (typeof first !== 'string') {
      const options = checkOptions(first);
      return this.each((_index, container) => fold($, container, options));
    }
    if (!METHODS.includes(first)) rejectMethod(METHODS, first);
    return this.each((_index, container) => {
      const folded = folds.get(container);
      if (first === 'destroy') folded?.destroy();
      else folded?.setMatching(first === 'expand', filter);
    });
  };

  listenToTriggers($, documentOf($));
}
