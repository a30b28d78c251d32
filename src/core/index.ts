// The entry for pages without a library. Importing it has no effect.
import type { ExpanderEffect, ExpanderOptions, Expanders } from '../../types/core';
import { findAll } from '../dom/built-ins';
import { checkSelector, reject } from '../dom/errors';
import { isElement } from '../dom/nodes';
import type { Effect } from './element/effect';
import { createEngine, type Engine } from './engine';
import { inPlace } from './markup/in-place';
import { checkOptions } from './options/check';
import { createResolver } from './options/resolver';
import type { Settings } from './options/settings';
import { defaultsOf, TABLE } from './options/table';
import { slide } from './toggling/slide';

let sharedEngine: Engine | undefined;

function engine(): Engine {
  return (sharedEngine ??= createEngine({
    markup: inPlace,
    effect: effectOf,
    resolver: (given) => createResolver(TABLE, defaultsOf(TABLE), given),
  }));
}

function effectOf(settings: Settings, isExpanding: boolean): Effect | undefined {
  const own = (isExpanding ? settings.expandEffect : settings.collapseEffect) as ExpanderEffect | null;
  const speed = (isExpanding ? settings.expandSpeed : settings.collapseSpeed) as number;
  if (!own) return speed ? slide(speed) : undefined;
  return {
    kind: 'own',
    play({ parts }, done) {
      own.call(parts, speed, done);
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
    : reject('target', target);
}

export function expander(target: string | Element | Iterable<Element>, options?: ExpanderOptions): Expanders {
  const elements = elementsOf(target);
  engine().setUp(elements, checkOptions(TABLE, options));
  return {
    expand: () => engine().command(elements, 'expand'),
    collapse: () => engine().command(elements, 'collapse'),
    toggle: () => engine().command(elements, 'toggle'),
    refresh: (changed) => engine().refresh(elements, checkOptions(TABLE, changed)),
    isExpanded: () => engine().isExpanded(elements[0]),
    destroy: () => engine().destroy(elements),
  };
}

export const watch = (selector: string, options?: ExpanderOptions): (() => void) =>
  engine().watch(document, selector, checkOptions(TABLE, options));
