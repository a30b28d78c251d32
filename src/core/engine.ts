import { isSetUp } from '../dom/claims';
import { attempt, checkSelector } from '../dom/errors';
import { isElement } from '../dom/nodes';
import { expanderFor, putBackCopies } from './element/copies';
import { isExpanded, type Entry, type Expander } from './element/expander';
import { listingIdsOnce } from './element/trigger-state';
import { createClicks, type Clicks } from './listening/clicks';
import { follow } from './listening/follow';
import { watchMatches } from './listening/watch';
import { KEY } from './marks/marks';
import type { Options } from './options/table';
import { destroy, listenIn, setUp } from './set-up';
import { command, type Command } from './toggling/command';
import { isIntact } from './toggling/repair';

/** All that an entry offers its users. The options have been checked. */
export interface Engine {
  setUp(nodes: Node[], given: Partial<Options>): void;
  refresh(nodes: Node[], given: Partial<Options>): void;
  command(nodes: Node[], name: Command): void;
  isExpanded(node: Node | undefined): boolean;
  destroy(nodes: Node[]): void;
  watch(document: Document, selector: string, given: Partial<Options>): () => void;
  /** Makes copies work in a document where nothing is set up yet. */
  listenIn(document: Document): void;
}

const expandersIn = (nodes: (Node | undefined)[]): Expander[] => [
  ...new Set(nodes.flatMap((node) => (isElement(node) && expanderFor(node)) || [])),
];

export function createEngine(entry: Entry, clicks: Clicks = createClicks(entry.markup)): Engine {
  /** A copy whose source is gone has no expander, and can only be put back. Call it after `expandersIn`. */
  const putBackOrphans = (nodes: Node[]): void => {
    for (const node of nodes) {
      if (isElement(node) && node.hasAttribute(KEY) && !isSetUp(node)) attempt(() => putBackCopies(node, entry.markup));
    }
  };

  return {
    setUp: (nodes, given) => setUp(entry, clicks, nodes, given),
    refresh: (nodes, given) => setUp(entry, clicks, nodes, given, true),
    command(nodes, name) {
      const set = expandersIn(nodes);
      if (name !== 'collapse') putBackOrphans(nodes);
      command(set, name);
      set.forEach(follow);
    },
    isExpanded: (node) => expandersIn([node]).some((expander) => isExpanded(expander) && isIntact(expander)),
    destroy(nodes) {
      listingIdsOnce(() => expandersIn(nodes).forEach((expander) => attempt(() => destroy(expander))));
      putBackOrphans(nodes);
    },
    watch: (document, selector, given) =>
      watchMatches(document, checkSelector('selector', selector), (elements) => setUp(entry, clicks, elements, given)),
    listenIn: (document) => listenIn(document, clicks),
  };
}
