const COMMON_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', nbsp: '\xa0', hellip: '…' };
const COMMON_ENTITY = /&(amp|lt|gt|nbsp|hellip);/g;
// A tag, an entity, or one of those that pages write without a semicolon.
const NEEDS_PARSER = /<[a-z!/?]|&(#\w|\w+;|amp|[lg]t|nbsp|quot|[lr]aquo|middot|copy|reg)/i;

export const decodeEntities = (html: string): string =>
  html.replace(COMMON_ENTITY, (_entity, name: string) => COMMON_ENTITIES[name]);

/** Plain text never goes through the parser, which Trusted Types would refuse. */
export function appendHtml(element: HTMLElement, html: string): HTMLElement {
  if (NEEDS_PARSER.test(html.replace(COMMON_ENTITY, ' '))) element.insertAdjacentHTML('beforeend', html);
  else if (html) element.append(decodeEntities(html));
  return element;
}
