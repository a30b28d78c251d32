// A press has to count even if a stream moves the button away from under the pointer before the click arrives.
import type { View } from '../shadow/view';

/** A pointer that has moved further than this, in pixels, was pulled away on purpose. */
const SLIP = 10;
/** A tap's click can come this many milliseconds after its release. A mouse's comes in the same task. */
const TAP_DELAY = 350;
const LIKE_A_CLICK = { bubbles: true, cancelable: true, composed: true };

/** Where the layout has put the box. Scrolling and transforms do not change that. */
const placeOf = (box: HTMLElement | null): string =>
  box ? `${box.offsetLeft} ${box.offsetTop} ${placeOf(box.offsetParent as HTMLElement | null)}` : '';

export function keepPress({ host, button }: View, down: PointerEvent): void {
  if (!down.isTrusted || down.button) return;
  // The click goes to the element that has the capture, and the page may listen for it on a slotted label.
  const target = host.contains(down.target as Node) ? (down.target as Element) : button;
  target.setPointerCapture(down.pointerId);
  const start = placeOf(button);

  /** A carousel that is dragged moves the button too, but along with the pointer. */
  function hasEscaped({ clientX, clientY }: PointerEvent): boolean {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    return placeOf(button) !== start && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  }
  button.onpointermove = ({ clientX, clientY, pointerId }) => {
    const isPulledAway = Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLIP;
    if (isPulledAway && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
  };
  button.onpointerup = (up) => {
    if (target.hasPointerCapture(up.pointerId))
      awaitClick(button, target, () => hasEscaped(up), up.pointerType === 'mouse');
  };
}

/**
 * A tap's click, and any click in WebKit, ignores the capture and goes to whatever is under the pointer by then.
 * If that is no longer the button, we cancel that click and send one to the target instead. A mouse's click may also
 * be lost altogether. A touch that brings no click was no tap, such as one that only stops a scroll.
 */
function awaitClick(button: HTMLElement, target: Element, hasEscaped: () => boolean, isMouse: boolean): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const timer = isMouse ? setTimeout(sendClick) : setTimeout(stop, TAP_DELAY);

  function stop(): void {
    clearTimeout(timer);
    waiting.abort();
  }
  function sendClick(): void {
    stop();
    if (hasEscaped()) target.dispatchEvent(new MouseEvent('click', LIKE_A_CLICK));
  }
  function onAnyClick(event: MouseEvent): void {
    if (!event.isTrusted || event.composedPath().includes(button) || !hasEscaped()) return;
    event.preventDefault();
    event.stopPropagation();
    sendClick();
  }
  button.addEventListener('click', stop, options);
  addEventListener('click', onAnyClick, options);
  addEventListener('pointerdown', stop, options);
}
