// Opening when focus, a fragment or the browser's search reaches the clipped part.
//
// A screen reader that moves line by line opens the element too. At that moment Orca in Chromium repeats two lines.
import { activeElement } from '../../dom/focus';
import { isOpen } from '../shadow/attributes';
import { hides } from '../geometry/ending';
import { ROUNDING } from '../geometry/rect';
import { measureNow } from '../measuring/follow';
import { Ruler } from '../reading/ruler';
import { lineHeightOf } from '../reading/styles';
import { render } from '../shadow/render';
import { endSlide } from './slide';
import { isCut, type View } from '../shadow/view';
import { viewsAround } from '../shadow/views';

const fragmentTarget = (): Element | null => (location.hash ? document.querySelector(':target') : null);

/** For a closed element: one inside it that the reader has just opened, and that it must not clip. */
const openedInside = new WeakMap<View, Element>();

/** Follows up a measurement. In an element that is new, focus or a fragment may have arrived before we did. */
export function openForReached(measured: View[], firstSeen: View[]): View[] {
  const target = firstSeen.length ? fragmentTarget() : null;
  const opened: View[] = [];
  for (const view of firstSeen) {
    const reached = [activeElement(view.host), target].find((one) => one !== view.host && view.host.contains(one));
    if (!reached || !openFor(view, reached)) continue;
    reached.scrollIntoView();
    opened.push(view);
  }
  for (const view of measured) {
    const inner = openedInside.get(view);
    if (openedInside.delete(view) && openFor(view, inner!)) opened.push(view);
  }
  return opened;
}

/** Call it when the reader has opened an element. The closed ones around it open too, if they then turn out to clip it. */
export function openAround(view: View): void {
  const closed = viewsAround(view.host).filter(({ host }) => !isOpen(host));
  // They have to see its full height when they are measured in the next frame.
  if (closed.length) endSlide(view);
  for (const outer of closed) openedInside.set(outer, view.host);
}

/** The browser does not scroll to a target in the hidden part of the last line, so a `scroll` event is not enough. */
export function openForFragment(): void {
  const target = fragmentTarget();
  for (const view of target ? viewsAround(target) : []) if (openFor(view, target!)) target!.scrollIntoView();
}

function onFocusIn(view: View, target: Element): void {
  // A link may start in the visible text and continue in the clipped part. A click on it must not move it by opening.
  if (target === view.content || target.matches(':hover:not(:focus-visible)')) return;
  if (openFor(view, target)) target.scrollIntoView({ block: 'nearest' });
}

/** The reader cannot scroll the text, so a scroll means that the browser is showing a fragment's target or a search match. */
function onScroll(view: View, top: number): void {
  const { host, text, content, spacer } = view;
  // A very small scroll only brings in the tips of letters that reach out of a tight last line, so it is undone.
  if (!text.scrollLeft && top < lineHeightOf(getComputedStyle(content)) / 2) return text.scrollTo(0, 0);
  const target = fragmentTarget();
  const [rect] = target && host.contains(target) ? new Ruler(content).rectsOf(target) : [];
  if (rect && Math.abs(rect.top - top) < text.offsetHeight) {
    openFor(view, target!);
    return target!.scrollIntoView();
  }
  const middle = top + text.offsetHeight / 2;
  text.scrollTo(0, 0);
  if (!openAtOnce(view)) return;
  // The browser does not tell us where its match is. We move the spacer to where it scrolled, and scroll to that.
  spacer.style.translate = `0 ${middle - new Ruler(content).rectsOf(spacer)[0].top}px`;
  spacer.scrollIntoView({ block: 'center' });
  spacer.style.translate = '';
}

/** Opens at once if some of the element is clipped. Returns whether it did. */
function openFor(view: View, element: Element): boolean {
  const { text, content } = view;
  const { ending } = view.measurement;
  if (!ending || isOpen(view.host) || !content.checkVisibility()) return false;
  text.scrollTo(0, 0);
  const ruler = new Ruler(content);
  const isClipped = ruler
    .rectsOf(element)
    .some((rect) => hides(ending, rect) || rect.left > ruler.width - ROUNDING || rect.right < 0);
  return isClipped && openAtOnce(view);
}

function openAtOnce(view: View): boolean {
  if (!isCut(view) || isOpen(view.host)) return false;
  view.host.setAttribute('open', '');
  endSlide(view);
  openAround(view);
  return true;
}

export function listenForReach(view: View): void {
  const { text } = view;
  const onFocusChange = ({ type, target }: FocusEvent): void => {
    if (type === 'focusin') onFocusIn(view, target as Element);
    // The clip makes room for the ring of whatever has focus.
    render(view);
  };
  text.addEventListener('focusin', onFocusChange);
  text.addEventListener('focusout', onFocusChange);
  text.addEventListener('scroll', () => {
    const { scrollTop, scrollLeft } = text;
    if (!scrollTop && !scrollLeft) return;
    // On a fresh load the browser may scroll to its match before the first frame.
    if (view.phase === 'waiting' || view.measurement.isIncomplete) measureNow([view]);
    onScroll(view, scrollTop);
  });
}
