// The entry for pages without a library. Importing it has no effect.
import type { ExpanderEffect, ExpanderOptions, Expanders } from '../../types/core';
import { findAll } from '../dom/built-ins';
import { checkSelector, reject } from '../dom/errors';
import { isElement } from '../dom/nodes';
import type { Effect } from './element/effect';
import type { Entry } from './element/expander';
import { listenTo } from './listening/clicks';
import { watchMatches } from './listening/watch';
import { inPlace } from './markup/in-place';
import { destroy, isFirstExpanded, sendCommand, suspend } from './methods';
import { checkOptions } from './options/check';
import { createResolver } from './options/resolver';
import type { Settings } from './options/settings';
import { defaultsOf, TABLE } from './options/table';
import { setUp } from './set-up';
import { afterLastPart } from './toggling/last-part';
import { slide } from './toggling/slide';

const ENTRY: Entry = {
  markup: inPlace,
  effectOf,
  listenTo,
  resolver: (given) => createResolver(TABLE, defaultsOf(TABLE), given),
};

function effectOf(settings: Settings, isExpanding: boolean): Effect | undefined {
  const own = (isExpanding ? settings.expandEffect : settings.collapseEffect) as ExpanderEffect | null;
  const speed = (isExpanding ? settings.expandSpeed : settings.collapseSpeed) as number;
  if (!own) return speed ? slide(speed) : undefined;
  return {
    kind: 'own',
    play({ parts }, done) {
      own.call(parts, speed, afterLastPart(parts, done));
      if (!speed) done();
    },
  };
}

function elementsOf(target: unknown): Node[] {
  if (typeof target === 'string') return findAll(document, checkSelector('selector', target));
  // Before iterables, since a form is one too.
  if (isElement(target as Node)) return [target as Node];
  return (target as Iterable<Node> | undefined)?.[Symbol.iterator]
    ? [...(target as Iterable<Node>)]
    : reject('target', 'a CSS selector, an element or a list of elements', target);
}

export function expander(target: string | Element | Iterable<Element>, options?: ExpanderOptions): Expanders {
  const elements = elementsOf(target);
  setUp(ENTRY, elements, checkOptions(TABLE, options));
  return {
    expand: () => sendCommand(ENTRY, elements, 'expand'),
    collapse: () => sendCommand(ENTRY, elements, 'collapse'),
    toggle: () => sendCommand(ENTRY, elements, 'toggle'),
    suspend: () => suspend(elements),
    refresh: (changed) => setUp(ENTRY, elements, checkOptions(TABLE, changed), true),
    isExpanded: () => isFirstExpanded(elements),
    destroy: () => destroy(ENTRY, elements),
  };
}

export function watch(selector: string, options?: ExpanderOptions): () => void {
  const given = checkOptions(TABLE, options);
  return watchMatches(document, selector, (elements) => setUp(ENTRY, elements, given));
}
