// What both entries offer their users, beside `setUp`. The options have been checked.
import { isSetUp } from '../dom/claims';
import { attempt } from '../dom/errors';
import { focus, focusedIn } from '../dom/focus';
import { isElement } from '../dom/nodes';
import { putBack } from './cutting/apply-cut';
import { expanderFor } from './element/copies';
import { isIntact } from './element/damage';
import { type Entry, type Expander, isExpanded } from './element/expander';
import { putBackCopies } from './element/leftovers';
import { isLive } from './element/registry';
import { listingIdsOnce } from './element/triggers';
import { follow } from './listening/follow';
import { KEY } from './marks/marks';
import { tearDown } from './set-up';
import { command, type Command } from './toggling/command';
import { cutShort } from './toggling/finish';

const expandersIn = (nodes: (Node | undefined)[]): Expander[] => [
  ...new Set(nodes.flatMap((node) => (isElement(node) && expanderFor(node)) || [])),
];

/** A copy whose source is gone has no expander, and can only be put back. Call it after `expandersIn`. */
function putBackOrphans({ markup }: Entry, nodes: Node[]): void {
  for (const node of nodes)
    if (isElement(node) && node.hasAttribute(KEY) && !isSetUp(node)) putBackCopies(node, markup);
}

export function sendCommand(entry: Entry, nodes: Node[], name: Command): void {
  const set = expandersIn(nodes);
  if (name !== 'collapse') putBackOrphans(entry, nodes);
  command(set, name);
  set.forEach(follow);
}

export const isFirstExpanded = ([first]: Node[]): boolean =>
  expandersIn([first]).some((expander) => isExpanded(expander) && isIntact(expander));

export function destroy(entry: Entry, nodes: Node[]): void {
  listingIdsOnce(() => {
    for (const expander of expandersIn(nodes)) attempt(() => tearDown(expander));
  });
  putBackOrphans(entry, nodes);
}

/** Puts the content back until `refresh`, and keeps all else. */
export function suspend(nodes: Node[]): void {
  for (const expander of expandersIn(nodes).filter(isLive)) {
    const focused = (expander.lastFocused = focusedIn(expander.root));
    cutShort(expander);
    expander.isSuspended = true;
    expander.lastCut = expander.cut;
    expander.uncutText = undefined;
    attempt(() => putBack(expander));
    focus(focused);
  }
}
