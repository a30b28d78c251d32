// What happens when the `open` attribute changes.
import { isOpen } from '../shadow/attributes';
import { keepFocus } from '../shadow/focus';
import { measureNow } from '../measuring/follow';
import { slideThrough } from './slide';
import type { View } from '../shadow/view';

export function onOpenChanged(view: View): void {
  const willBeOpen = isOpen(view.host);
  view.button.setAttribute('aria-expanded', String(willBeOpen));
  queueToggle(view, willBeOpen ? 'closed' : 'open');
  // An element that is measured while it looks open gets no ending. That can also happen during the closing animation, so
  // the ending is looked for both before and after it.
  const findEnding = (): void => {
    if (!willBeOpen && view.isCut && (view.isStale || !view.ending)) measureNow(view);
  };
  slideThrough(view, findEnding, findEnding);
  keepFocus(view);
}

/** As on `details`, the `toggle` event is sent in a later task, once for all the changes until then. */
function queueToggle(view: View, oldState: 'open' | 'closed'): void {
  if (view.isToggleQueued) return;
  view.isToggleQueued = true;
  const tell = (): void => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    view.isToggleQueued = false;
    view.host.dispatchEvent(new ToggleEvent('toggle', { oldState, newState: isOpen(view.host) ? 'open' : 'closed' }));
  };
  // We use whichever comes first. A busy page delays timers for many frames, and a hidden page has no frames.
  const [timer, frame] = [setTimeout(tell), requestAnimationFrame(tell)];
}
