// Opening when focus, a fragment or the browser's search reaches the clipped part.
import { endSlide } from './toggle';
import type { View } from './view';

export function listenForReach(view: View): void {
  view.clip.addEventListener('focusin', (event) => {
    const target = event.target as Element;
    if (openFor(view, target)) target.scrollIntoView({ block: 'nearest' });
  });
  view.clip.addEventListener('scroll', () => onScroll(view));
}

/** When it is first on show, focus or a fragment may have got there before we did. */
export function openForStart(view: View): void {
  const target = !view.wasSeen && view.host.querySelector(':target, :focus');
  view.wasSeen = true;
  if (target && openFor(view, target)) target.scrollIntoView();
}

/** Opens at once if the element is clipped, or under the button. Returns whether it did. */
function openFor(view: View, element: Element): boolean {
  const { clip, button } = view;
  clip.scrollTop = 0;
  const { bottom, left, right } = element.getBoundingClientRect();
  const cover = button.getBoundingClientRect();
  const isCovered = bottom > cover.top + cover.height / 2 && left < cover.right && right > cover.left;
  return (isCovered || bottom > clip.getBoundingClientRect().bottom + 1) && openAtOnce(view);
}

function openAtOnce(view: View): boolean {
  if (view.host.open || view.button.hidden) return false;
  view.host.open = true;
  endSlide(view);
  return true;
}

/** The reader cannot scroll the clip. The browser does, to show a fragment's target or a match. */
function onScroll(view: View): void {
  const { host, clip, gauge } = view;
  const { scrollTop, offsetHeight } = clip;
  if (!scrollTop) return;
  const target = host.querySelector(':target');
  if (target && Math.abs(target.getBoundingClientRect().top - clip.getBoundingClientRect().top) < offsetHeight) {
    openFor(view, target);
    return target.scrollIntoView();
  }
  clip.scrollTop = 0;
  // The match is not known, so the gauge stands in for the stretch that was scrolled to.
  gauge.style.top = `${scrollTop}px`;
  if (openAtOnce(view)) gauge.scrollIntoView({ block: 'center' });
  gauge.style.top = '';
}
