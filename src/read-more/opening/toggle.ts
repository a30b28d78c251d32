// What happens when the `open` attribute changes.
import { isOpen } from '../shadow/attributes';
import { slideSoon } from './slide';
import type { View } from '../shadow/view';

export function onOpenChanged(view: View): void {
  const willBeOpen = isOpen(view.host);
  view.button.setAttribute('aria-expanded', String(willBeOpen));
  queueToggle(view, willBeOpen ? 'closed' : 'open');
  slideSoon(view);
}

const toggling = new WeakSet<View>();

/** As on `details`, the `toggle` event is sent in a later task, once for all the changes until then. */
function queueToggle(view: View, oldState: 'open' | 'closed'): void {
  if (toggling.has(view)) return;
  toggling.add(view);
  const tell = (): void => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    toggling.delete(view);
    view.host.dispatchEvent(new ToggleEvent('toggle', { oldState, newState: isOpen(view.host) ? 'open' : 'closed' }));
  };
  // We use whichever comes first. A busy page delays timers for many frames, and a hidden page has no frames.
  const [timer, frame] = [setTimeout(tell), requestAnimationFrame(tell)];
}
