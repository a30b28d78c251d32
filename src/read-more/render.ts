// The one writer of all that shows the element's state.
import { isOnce, isOpen } from './attributes';
import { takeFocusFromButton } from './focus';
import { outlineOf, type Point } from './geometry/ending';
import type { View } from './view';

/** Closing keeps the open look until its slide has ended. */
export const looksOpen = ({ host, slide }: View): boolean => isOpen(host) || !!slide;

function lookOf(view: View): 'open' | 'waiting' | 'clipped' | '' {
  if (looksOpen(view)) return 'open';
  if (view.phase === 'waiting') return 'waiting';
  return view.isCut || view.phase === 'measuring' ? 'clipped' : '';
}

const px = (length?: number): string | undefined => (Number.isFinite(length) ? `${length}px` : undefined);

const insetAt = (point?: Point): string | undefined => point && `${point.y}px auto auto ${point.x}px`;

export function render(view: View): void {
  const { host, slider, body, text, content, button, ellipsis, spacer, isCut, phase, leastWidth } = view;
  const look = lookOf(view);
  const ending = look === 'clipped' ? view.ending : undefined;
  const { height, fade, room } = ending ?? {};

  if (slider.className !== look) slider.className = look;
  write(text, 'max-height', px(look ? height : view.leeway));
  write(content, 'clip-path', ending && outlineOf(ending));
  // Its size is given, since the content may be far taller than a browser can paint at once.
  write(
    content,
    'mask',
    !!fade && `linear-gradient(#000 calc(100% - ${fade}px), #0000) 0 0/100% ${height}px no-repeat`,
  );
  write(body, 'padding-bottom', !!room && px(room));
  const asksForWidth = isCut && leastWidth > 0;
  write(spacer, 'display', asksForWidth && 'grid');
  write(spacer, 'grid-template-columns', asksForWidth && `minmax(0, ${leastWidth}px)`);

  ellipsis.hidden = look !== 'clipped' || !(phase === 'measuring' || ending?.ellipsis);
  write(ellipsis, 'inset', insetAt(ending?.ellipsis));
  const hasButton = (isCut || phase === 'measuring') && !(isOnce(host) && isOpen(host));
  if (!hasButton && !button.hidden) takeFocusFromButton(view);
  button.hidden = !hasButton;
  write(button, 'inset', room ? 'auto auto 0' : insetAt(ending?.button));
  write(button, 'inset-inline-start', !!room && '0');
}

/** Keeps the element at a height. Without one, the element follows its content again. */
export function holdHeight({ slider }: View, height: number | undefined): void {
  write(slider, 'height', px(height));
  write(slider, 'overflow-y', height !== undefined && 'clip');
}

export function renderState({ states, isCut }: View): void {
  if (states.has('cut') === isCut) return;
  if (isCut) states.add('cut');
  else states.delete('cut');
}

/** The boxes that have been given a style. Most never are, and reaching for `style` creates an object. */
const styled = new WeakSet<HTMLElement>();

function write(box: HTMLElement, property: string, value: string | false | undefined): void {
  if (value) styled.add(box);
  if (styled.has(box)) box.style.setProperty(property, value || '');
}
