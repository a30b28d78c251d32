// What both entries offer their users, beside `setUp`. The options have been checked.
import { isSetUp } from '../dom/claims';
import { attempt } from '../dom/errors';
import { isElement } from '../dom/nodes';
import { expanderFor, putBackCopies } from './element/copies';
import { isIntact } from './element/damage';
import type { Entry } from './element/entry';
import { isExpanded, type Expander } from './element/expander';
import { listIds } from './element/triggers';
import { follow } from './listening/follow';
import { KEY } from './marks/marks';
import { tearDown } from './set-up';
import { command, type Command } from './toggling/command';

const expandersIn = (nodes: (Node | undefined)[]): Expander[] => [
  ...new Set(nodes.flatMap((node) => (isElement(node) && expanderFor(node)) || [])),
];

/** A copy whose source is gone has no expander, and can only be put back. Call it after `expandersIn`. */
function putBackOrphans({ markup }: Entry, nodes: Node[]): void {
  for (const node of nodes)
    if (isElement(node) && node.hasAttribute(KEY) && !isSetUp(node)) putBackCopies(node, markup);
}

export function runCommand(entry: Entry, nodes: Node[], name: Command): void {
  const set = expandersIn(nodes);
  if (name !== 'collapse') putBackOrphans(entry, nodes);
  command(set, name);
  set.forEach(follow);
}

export const isFirstExpanded = ([first]: Node[]): boolean =>
  expandersIn([first]).some((expander) => isExpanded(expander) && isIntact(expander));

export function destroy(entry: Entry, nodes: Node[]): void {
  for (const expander of expandersIn(nodes)) attempt(() => tearDown(expander));
  listIds();
  putBackOrphans(entry, nodes);
}
