// The reader's press on the button.
import { writeAttribute } from '../../dom/attributes';
import { bringIntoSight } from '../../dom/scrolling';
import { isOpen } from '../shadow/attributes';
import { keepPress } from './keep-press';
import { openAround } from './reach';
import { slideNow } from './slide';
import type { View } from '../shadow/view';

export function listenForPresses(view: View): void {
  view.button.addEventListener('pointerdown', (event) => keepPress(view, event));
  view.button.addEventListener('click', (event) => {
    // The element may be in a link or a label.
    event.preventDefault();
    onPress(view);
  });
}

function onPress(view: View): void {
  const { host, button } = view;
  const wasOpen = isOpen(host);
  const [oldState, newState] = wasOpen ? ['open', 'closed'] : ['closed', 'open'];
  if (!host.dispatchEvent(new ToggleEvent('beforetoggle', { oldState, newState, cancelable: true }))) return;
  writeAttribute(host, 'open', wasOpen ? null : '');
  slideNow(view);
  if (!wasOpen) return openAround(view);
  if (view.slide) view.slide.addEventListener('finish', () => keepInSight(button));
  else keepInSight(button);
}

/** A virtual list measures the closed row a frame or two later, and then corrects its own scroll position. */
const FRAMES_TO_WATCH = 3;

function keepInSight(button: HTMLElement, frames = FRAMES_TO_WATCH): void {
  bringIntoSight(button);
  if (frames) requestAnimationFrame(() => keepInSight(button, frames - 1));
}
