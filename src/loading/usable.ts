/** False on a server, where importing jQuery 3 or older gives a function that waits for a window. */
export function isUsable($: JQueryStatic | undefined): boolean {
  if ($?.fn) return true;
  if (typeof $ === 'function' && typeof window === 'undefined') return false;
  throw new Error('expander: jQuery is not loaded; load it first');
}

/** The document of this jQuery, which under Node need not be global. */
export const documentOf = ($: JQueryStatic): Document => $('<i>')[0].ownerDocument;
