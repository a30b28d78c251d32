import { attempt } from '../shared/errors';
import { isText, pathTo } from '../shared/nodes';
import { CONTENT, findAll, SHORT_CONTENT, TRIGGER } from './markup';

const ownText = (element: Element): Text[] =>
  [...element.childNodes].filter((node): node is Text => isText(node) && !!node.data.trim());

/** Exchanges the trigger's text with its `data-replace-text`. Icons and other elements stay. */
export function swapLabel(trigger: HTMLElement): void {
  const { replaceText, replaceSelector } = trigger.dataset;
  if (!replaceText) return;
  const scope = (replaceSelector && attempt(() => trigger.querySelector(replaceSelector))) || trigger;

  let label = scope;
  let depth = 0;
  for (const element of findAll('*', scope)) {
    const path = pathTo(element, scope);
    const isLabel = !path.some((ancestor) =>
      ancestor.matches(`${CONTENT},${SHORT_CONTENT},${TRIGGER},svg,style,script`),
    );
    if (isLabel && path.length > depth && ownText(element).length) [label, depth] = [element, path.length];
  }

  const [first = label.appendChild(new Text()), ...others] = ownText(label);
  trigger.dataset.replaceText = [first, ...others].map(({ data }) => data.trim()).join(' ');
  first.data = first.data.replace(first.data.trim(), () => replaceText);
  for (const node of others) node.data = '';
}
