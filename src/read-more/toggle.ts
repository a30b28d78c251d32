// Opening and closing.
import { heightOf, showLook, type View } from './view';

export function listenForClicks(view: View): void {
  const { host, button } = view;
  button.addEventListener('click', (event) => {
    // The element may be in a link or a label.
    event.preventDefault();
    host.open = !host.open;
    if (host.open) return;
    if (view.slide) view.slide.addEventListener('finish', () => bringIntoSight(view));
    else bringIntoSight(view);
  });
}

/** Into the middle, which is clear of any sticky header. */
function bringIntoSight({ host, button }: View): void {
  const { left, top, width } = button.getBoundingClientRect();
  const onTop = (host.getRootNode() as Document).elementFromPoint(left + width / 2, top + 1);
  if (!host.contains(onTop)) button.scrollIntoView({ block: 'center' });
}

/** Follows the `open` attribute. */
export function showState(view: View): void {
  const { host, frame, body, button } = view;
  button.ariaExpanded = String(host.open);
  const from = !button.hidden && !matchMedia('(prefers-reduced-motion)').matches && heightOf(frame);
  if (!from) return endSlide(view);

  // The frame keeps its height while the new one is found, or the page would lose its scroll position.
  frame.style.height = `${from}px`;
  endSlide(view);
  const height = [`${from}px`, `${heightOf(body)}px`];
  view.slide = frame.animate({ height, overflowY: ['clip', 'clip'] }, { duration: 250, easing: 'ease' });
  view.slide.onfinish = () => endSlide(view);
  frame.style.height = '';
  showLook(view);
}

export function endSlide(view: View): void {
  view.slide?.cancel();
  view.slide = undefined;
  showLook(view);
}
