// The reader's press on the button.
import { writeAttribute } from '../dom/attributes';
import { bringIntoSight } from '../dom/scrolling';
import { isOpen } from './attributes';
import { openAround } from './reach';
import type { View } from './view';

/** A pointer that has moved further than this, in pixels, was pulled away on purpose. */
const SLIP = 10;
const LIKE_A_CLICK = { bubbles: true, cancelable: true, composed: true };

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
  if (!wasOpen) return openAround(view);
  if (view.slide) view.slide.addEventListener('finish', () => bringIntoSight(button));
  else bringIntoSight(button);
}

/** A stream may move the button from under the pointer before the release. */
function keepPress({ host, button }: View, down: PointerEvent): void {
  if (!down.isTrusted || down.button) return;
  // The click goes to what has the capture, and a label of the page's may listen for it.
  const target = host.contains(down.target as Node) ? (down.target as Element) : button;
  target.setPointerCapture(down.pointerId);
  button.onpointermove = ({ clientX, clientY, pointerId }) => {
    const isPulledAway = Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLIP;
    if (isPulledAway && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
  };
  button.onpointerup = ({ clientY, clientX, pointerId, pointerType }) => {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const isBeside = clientX < left || clientX > right || clientY < top || clientY > bottom;
    if (!isBeside || pointerType !== 'mouse' || !target.hasPointerCapture(pointerId)) return;
    // WebKit sends the click to what is under the pointer, whatever has the capture. It would come in this task.
    const timer = setTimeout(() => target.dispatchEvent(new MouseEvent('click', LIKE_A_CLICK)));
    button.onclick = () => clearTimeout(timer);
  };
}
