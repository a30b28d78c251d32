/** Returns false on a server, where importing jQuery 3 or older gives a function that waits for a window. */
export function prepareJQuery($: JQueryStatic | undefined): boolean {
  if (typeof $ === 'function' && !$.fn && typeof window === 'undefined') return false;
  if (!$?.fn) throw new Error('expander: jQuery is not loaded; load it first');
  if (/^1\.[0-6]\b/.test($.fn.jquery)) throw new Error('expander: jQuery 1.7 or later is needed');
  // Before 1.12 and 2.2, jQuery's events lack it.
  if ($.fn.jquery < '2.2') ($.event as { props?: string[] }).props?.push('detail');
  return true;
}

/** The document of this jQuery, which under Node need not be global. */
export const documentOf = ($: JQueryStatic): Document => $('<i>')[0].ownerDocument;
