// The middle of a change: the content is arranged for it, and the effect runs.
import { computedStyle } from '../../dom/built-ins';
import { succeeds } from '../../dom/errors';
import { appliedStyle, giveBackProperties } from '../../dom/styles';
import { open, showParts } from '../cutting/open';
import type { Extent, Scene } from '../element/effect';
import type { Change } from '../element/expander';
import { keepFocus } from '../element/focus';
import { expanderAt, isAtRest } from '../element/registry';
import { render } from '../element/render';
import { partsOf } from '../marks/marks';
import { extentOf } from './extent';
import { arrangeForEnd, fingerprint, finish } from './finish';

const isUnderWay = ({ isOver }: Change): boolean => !isOver;

/** Only a slide needs it, and it costs a layout. */
export const extentFor = ({ effect, expander, isUnseen }: Change): Extent | undefined =>
  effect?.kind === 'slide' && !isUnseen ? extentOf(expander.root) : undefined;

export function play(changes: Change[]): void {
  const underWay = changes.filter(isUnderWay);
  // An effect of the page's own is played all the same, and moves what follows by itself.
  withReadersPlace(
    underWay.filter(({ effect }) => !effect),
    (anchor) => arrangeForEnd(underWay, showParts, anchor),
  );
  const animated = changes.filter((change) => isUnderWay(change) && change.effect && change.expander.cut);
  const extents = animated.map(extentFor);

  // The content stays open until a collapse has ended.
  const collapsing = animated.filter(({ isExpanding }) => !isExpanding);
  open(collapsing);
  for (const change of collapsing) {
    change.isArranged = false;
    if (change.expander.size) change.cutIsFor = fingerprint(change.expander);
  }

  const scenes = animated.map((change, index) => stage(change, extents[index]));
  // An effect of the page's may call any method.
  for (const [index, change] of animated.entries()) if (isUnderWay(change)) start(change, scenes[index]);
  const playing = new Set(animated);
  finish(changes.filter((change) => isUnderWay(change) && !playing.has(change)).map(({ expander }) => expander));
  for (const { expander, focused } of animated.filter(isUnderWay)) keepFocus(expander, focused);
}

/** Gives `work` the element to keep in place for these changes, if there is one. */
function withReadersPlace(changes: Change[], work: (anchor?: HTMLElement) => void): void {
  const anchor = changes.find(({ reader }) => reader)?.reader;
  const opened = anchor && expanderAt(anchor);
  // During `beforeExpand` wrapped content shows nothing, and so would be measured without its margins.
  const isBare = opened?.state === 'expanding' && !opened.change?.isArranged;
  if (isBare) render(opened, 'open');
  work(anchor);
  if (isBare) render(opened, 'opening');
}

function stage({ expander, isExpanding, isUnseen, from }: Change, to?: Extent): Scene {
  // An effect would show what the page itself keeps hidden, such as a script.
  const parts = partsOf(expander).filter((part) => computedStyle(part).display !== 'none');
  return { root: expander.root, parts, isExpanding, isUnseen, from, to };
}

function start(change: Change, scene: Scene): void {
  const { expander, effect } = change;
  const giveBackDisplays = effect!.kind === 'slide' ? undefined : borrowDisplays(scene.parts);
  if (giveBackDisplays && change.isExpanding) render(expander, 'opening');

  let isDone = false;
  const done = (): void => {
    if (isDone) return;
    isDone = true;
    if (!change.isOver) return finish([expander]);
    // An effect that was overtaken may have shown or hidden the parts since.
    if (!giveBackDisplays || !isAtRest(expander)) return;
    giveBackDisplays();
    render(expander);
  };

  let stop: (() => void) | void;
  change.stop = () => {
    stop?.();
    giveBackDisplays?.();
  };
  if (!succeeds(() => (stop = effect!.play(scene, done)))) done();
}

/** Effects leave their own `display` on the parts. Returns what gives back the present one. */
function borrowDisplays(parts: HTMLElement[]): () => void {
  const spellings = parts.map(appliedStyle);
  return () => parts.forEach((part, index) => giveBackProperties(part, spellings[index], ['display']));
}
