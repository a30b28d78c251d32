// What a tag tells of an element, whatever its style.

export const names = (list: string): Set<string> => new Set(list.split(' '));

/** Elements whose children are not laid out as part of the text around them, or cannot be elements. */
export const OPAQUE = names(
  'svg math button select textarea video audio iframe object canvas picture ruby xmp plaintext',
);
export const UNREAD = names('script style template noscript noembed noframes title rt rp');
export const BLOCK_TAGS = names(
  'address article aside blockquote center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section table td th tr ul',
);

/** Whether the element's children are text and elements like those around it. */
export const holdsContent = ({ localName }: Element): boolean => !OPAQUE.has(localName) && !UNREAD.has(localName);

export const isCustom = (element: Element): boolean => element.localName.includes('-') || element.hasAttribute('is');

/** A form has to keep its fields, and a custom element must not be cloned. */
export const mayHaveTwin = (element: Element): boolean => element.localName !== 'form' && !isCustom(element);

const ITEM_CONTAINERS = names('ul ol menu dl table thead tbody tfoot');

/** Whether the element is a list or a table, in which no `div` or `span` is a valid child. */
export const holdsOnlyItems = ({ localName }: Element): boolean => ITEM_CONTAINERS.has(localName);
