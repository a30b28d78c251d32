// The middle of a change: the content is arranged for it, and the effect runs.
import { computedStyle, inlineStyle } from '../../dom/built-ins';
import { attempt } from '../../dom/errors';
import { appliedStyle, respellStyle } from '../../dom/styles';
import { open, showParts } from '../cutting/open';
import { recut } from '../cutting/recut';
import type { Effect, Scene } from '../element/effect';
import { isChanging, type Change, type Expander } from '../element/expander';
import { keepFocus } from '../element/focus';
import { isLive } from '../element/registry';
import { render } from '../element/render';
import { partsOf } from '../marks/marks';
import { depthForCollapsing, fingerprint, finish } from './finish';

export interface Play {
  expander: Expander;
  change: Change;
  /** None if the change is made at once. */
  effect?: Effect;
  /** For a slide, the height that it starts from. */
  from: string;
}

const isRunning = ({ change }: Play): boolean => !change.isOver;
const expandersOf = (plays: Play[]): Expander[] => plays.map(({ expander }) => expander);

export const heightOf = (root: HTMLElement): string => computedStyle(root).height;

export function play(plays: Play[]): void {
  arrangeForEnd(plays.filter(isRunning));
  const animated = plays.filter((one) => isRunning(one) && one.effect && one.expander.isCut);
  const heights = animated.map(({ expander, effect }) => (effect!.kind === 'slide' ? heightOf(expander.root) : ''));

  // The content stays open until a collapse has ended.
  const collapsing = expandersOf(animated.filter(({ change }) => !change.isExpanding));
  open(collapsing);
  for (const expander of collapsing) {
    expander.change!.isArranged = false;
    if (expander.size) expander.change!.cutIsFor = fingerprint(expander);
  }

  const scenes = animated.map((one, index) => stage(one, heights[index]));
  // An effect of the page's may call any method.
  for (const [index, one] of animated.entries()) if (isRunning(one)) start(one, scenes[index]);
  const playing = new Set(animated);
  finish(expandersOf(plays.filter((one) => isRunning(one) && !playing.has(one))));
  for (const { expander, change } of animated.filter(isRunning)) keepFocus(expander, change.focused);
}

function arrangeForEnd(plays: Play[]): void {
  showParts(expandersOf(plays.filter(({ change }) => change.isExpanding)));
  recut(expandersOf(plays.filter(({ change }) => !change.isExpanding)), depthForCollapsing);
  for (const { change } of plays) change.isArranged = true;
}

function stage({ expander, change, from }: Play, to: string): Scene {
  // An effect would show what the page itself keeps hidden, such as a script.
  const parts = partsOf(expander).filter((part) => computedStyle(part).display !== 'none');
  return { root: expander.root, parts, isExpanding: change.isExpanding, heights: [from, to] };
}

function start({ expander, change, effect }: Play, scene: Scene): void {
  const isSlide = effect!.kind === 'slide';
  const undoDisplays = isSlide ? undefined : keepDisplays(scene.parts);
  if (!isSlide && change.isExpanding) render(expander, 'opening');

  let isDone = false;
  const done = (): void => {
    if (isDone) return;
    isDone = true;
    if (!change.isOver) return finish([expander]);
    // An effect that was overtaken may have shown or hidden the parts since.
    if (!undoDisplays || !isLive(expander) || isChanging(expander)) return;
    undoDisplays();
    render(expander);
  };

  change.stop = undoDisplays;
  const hasStarted = attempt(() => {
    const stop = effect!.play(scene, done);
    change.stop = () => {
      stop?.();
      undoDisplays?.();
    };
    return true;
  });
  if (!hasStarted) done();
}

/** Effects leave their own `display` on the parts. Returns what puts back the present one. */
function keepDisplays(parts: HTMLElement[]): () => void {
  const undos = parts.map((part) => {
    const style = inlineStyle(part);
    const spelling = appliedStyle(part);
    const { display } = style;
    const priority = style.getPropertyPriority('display');
    return () => {
      style.setProperty('display', display, priority);
      respellStyle(part, spelling);
    };
  });
  return () => undos.forEach((undo) => undo());
}
