// Following the `open` attribute.
import { isOpen } from './attributes';
import { keepFocus } from './focus';
import { measureNow } from './follow';
import { slideThrough } from './slide';
import type { View } from './view';

export function onOpenChanged(view: View): void {
  const willBeOpen = isOpen(view.host);
  view.button.setAttribute('aria-expanded', String(willBeOpen));
  queueToggle(view, willBeOpen ? 'closed' : 'open');
  // An open element has no ending. It loses it again if it is measured during the slide, as when its text changes.
  const findEnding = (): void => {
    if (!willBeOpen && view.isCut && (view.isStale || !view.ending)) measureNow(view);
  };
  slideThrough(view, findEnding, findEnding);
  keepFocus(view);
}

/** As on `details`, it comes in a task of its own, for all the changes until then. */
function queueToggle(view: View, oldState: 'open' | 'closed'): void {
  if (view.isToggleQueued) return;
  view.isToggleQueued = true;
  const tell = (): void => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    view.isToggleQueued = false;
    view.host.dispatchEvent(new ToggleEvent('toggle', { oldState, newState: isOpen(view.host) ? 'open' : 'closed' }));
  };
  // A busy page holds timers back for frames on end, and a hidden one has no frames.
  const [timer, frame] = [setTimeout(tell), requestAnimationFrame(tell)];
}
