// Noticing changes that can move the words without resizing anything.
//
// A style that does so is noticed only at the next change. So is an `animate()` call that starts when nothing else changes.
import type { View } from '../shadow/view';
import { views, viewsAround } from '../shadow/views';

type Schedule = (view: View) => void;

const EVENTS = ['load', 'slotchange', 'transitionend', 'animationend'];
const MUTATIONS = { childList: true, characterData: true, attributes: true, subtree: true };

const observers = new WeakMap<View, MutationObserver>();

/** The listeners last as long as the element does. Nothing else holds on to them. */
export function listenForChanges(view: View, schedule: Schedule): void {
  const onChange = (): void => schedule(view);
  observers.set(view, new MutationObserver(onChange));
  for (const type of EVENTS) view.content.addEventListener(type, onChange, true);
}

/** Observes the children, and the nodes that a wrapper component's slots pass on to them. */
export function observeContent(view: View): void {
  unobserveContent(view);
  for (const node of [view.host, ...passedOnTo(view.host)]) observers.get(view)!.observe(node, MUTATIONS);
}

export const unobserveContent = (view: View): void => observers.get(view)!.disconnect();

export const isInComponent = (node: Node): boolean => node.getRootNode() instanceof ShadowRoot;

function passedOnTo(node: Node): Node[] {
  if (!(node instanceof Element && isInComponent(node))) return [];
  const slots = [...node.querySelectorAll('slot')];
  const assigned = slots.flatMap((slot) => slot.assignedNodes?.({ flatten: true }) ?? []);
  return [...assigned, ...assigned.flatMap(passedOnTo)];
}

/** The fonts and animations whose end we are waiting for. */
const awaited = new WeakSet<object>();

function isNew(work: object): boolean {
  return !awaited.has(work) && !!awaited.add(work);
}

/** WebKit sends no `loadingdone`. Measuring has laid the text out, and so has started loading the fonts that it needs. */
export function awaitFonts(schedule: Schedule): void {
  const { fonts } = document;
  if (fonts.status === 'loading' && isNew(fonts.ready)) void fonts.ready.then(() => views.forEach(schedule));
}

/** An animation that was made with `animate()` sends no event to its element, and may have distorted what was read. */
export function awaitAnimations(measured: View[], schedule: Schedule): void {
  const roots = new Set([document, ...measured.map(({ host }) => host.getRootNode() as Document)]);
  for (const animation of [...roots].flatMap((root) => root.getAnimations())) {
    const { target } = animation.effect as KeyframeEffect;
    if (animation.playState === 'finished' || !target || !viewsAround(target).length || !isNew(animation)) continue;
    for (const type of ['finish', 'cancel'])
      animation.addEventListener(type, () => viewsAround(target).forEach(schedule));
  }
}
