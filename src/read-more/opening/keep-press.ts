// A press has to count even if a stream moves the button away from under the pointer before the click arrives.
import type { View } from '../shadow/view';

/** A pointer that has moved further than this, in pixels, was pulled away on purpose. */
const SLIP = 10;
/** A mouse's click comes in the same task as its release. A tap's click can come this many milliseconds later. */
const TAP_DELAY = 350;
const LIKE_A_CLICK = { bubbles: true, cancelable: true, composed: true };

export function keepPress({ host, button }: View, down: PointerEvent): void {
  if (!down.isTrusted || down.button) return;
  // The click goes to the element that has the capture, and the page may listen for it on a slotted label.
  const target = host.contains(down.target as Node) ? (down.target as Element) : button;
  target.setPointerCapture(down.pointerId);
  const start = button.getBoundingClientRect();

  function hasMoved(): boolean {
    const { left, top } = button.getBoundingClientRect();
    return left !== start.left || top !== start.top;
  }
  button.onpointermove = ({ clientX, clientY, pointerId }) => {
    const isPulledAway = Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLIP;
    if (isPulledAway && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
  };
  button.onpointerup = ({ pointerId, pointerType }) => {
    if (target.hasPointerCapture(pointerId))
      awaitClick(button, target, hasMoved, pointerType === 'mouse' ? 0 : TAP_DELAY);
  };
}

/**
 * A tap's click, and any click in WebKit, ignores the capture and goes to whatever is under the pointer by then.
 * If that is no longer the button, we cancel that click and send one to the target instead.
 */
function awaitClick(button: HTMLElement, target: Element, hasMoved: () => boolean, delay: number): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const timer = setTimeout(finish, delay);

  function stop(): void {
    clearTimeout(timer);
    waiting.abort();
  }
  function finish(): void {
    stop();
    if (hasMoved()) target.dispatchEvent(new MouseEvent('click', LIKE_A_CLICK));
  }
  function onAnyClick(event: MouseEvent): void {
    if (!event.isTrusted || event.composedPath().includes(button) || !hasMoved()) return;
    event.preventDefault();
    event.stopPropagation();
    finish();
  }
  button.addEventListener('click', stop, options);
  addEventListener('click', onAnyClick, options);
  addEventListener('pointerdown', finish, options);
}
