import { decodeEntities } from '../../dom/html';
import { isElement, isText } from '../../dom/nodes';
import { isOneOf, kindOf, MADE } from '../marks/marks';
import { readFlow, type Content, type Flow } from './flow';

/** Reads a flow whose marker is the first match of `sliceOn`, in the text or in the HTML. None starts inside a tag. */
export function readFlowWithMarker(content: Content, budget: number, sliceOn: string): Flow {
  let html = '';
  const tags: [inHtml: number, inText: number][] = [];
  const flow = readFlow(content, budget, (node, isEnd, offset) => {
    if (!isText(node)) tags.push([html.length, offset]);
    html += spell(node, isEnd);
  });
  const [lead, fromTag] = /([^<]*)(.*)/s.exec(sliceOn)!.slice(1).map(decodeEntities);
  const tag =
    fromTag && tags.find(([inHtml, inText]) => html.startsWith(fromTag, inHtml) && flow.text.endsWith(lead, inText));
  const inText = [sliceOn, decodeEntities(sliceOn)].map((text) => flow.text.indexOf(text)).filter((at) => at >= 0);
  flow.marker = Math.min(tag ? tag[1] - lead.length : Infinity, ...inText);
  return flow;
}

/** The author's text, comment, start tag or end tag. */
function spell(node: Node, isEnd: boolean): string {
  if (!isElement(node)) return isText(node) ? node.data : `<!--${node.nodeValue}-->`;
  const { localName } = node;
  if (isOneOf(kindOf(node), MADE)) return '';
  if (isEnd) return /^(w?br|hr|img|input)$/.test(localName) ? '' : `</${localName}>`;
  const attributes = node.getAttributeNames().map((name) => ` ${name}="${node.getAttribute(name)}"`);
  return `<${localName}${attributes.join('')}>`;
}
