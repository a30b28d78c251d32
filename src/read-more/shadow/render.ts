// This is the only file that writes the styles and labels which show the element's state.
import { isOpenOnly, isOpen, labelOf } from './attributes';
import { moreLabelOf } from './count';
import { hasFocusWithin, takeFocusFromButton } from './focus';
import { BLEED, type Ending, outlineOf, type Point } from '../geometry/ending';
import type { View } from './view';

/** An element that is closing keeps its open look until the animation has ended. */
export const looksOpen = ({ host, slide }: View): boolean => isOpen(host) || !!slide;

type Look = 'open' | 'waiting' | 'clipped' | '';

function lookOf(view: View): Look {
  if (looksOpen(view)) return 'open';
  if (view.phase === 'waiting') return 'waiting';
  return view.measurement.isCut || view.phase === 'measuring' ? 'clipped' : '';
}

const px = (length?: number): string | undefined => (Number.isFinite(length) ? `${length}px` : undefined);

const insetFor = (place?: Point): string => (place ? `${place.y}px auto auto ${place.x}px` : 'auto');

/** Gives the element a new phase or measurement, and shows it. */
export function show(view: View, phase: View['phase'], measurement = view.measurement): void {
  view.phase = phase;
  view.measurement = measurement;
  renderState(view);
  render(view);
}

export function render(view: View): void {
  const look = lookOf(view);
  const ending = look === 'clipped' ? view.measurement.ending : undefined;
  // A link that has focus has a ring too.
  const bleedBelow = ending && (ending.bleed ?? (hasFocusWithin(view) ? 0 : undefined));
  const className =
    look + (bleedBelow === undefined ? '' : ' bleeds') + (ending && view.measurement.isInLine ? ' in-line' : '');
  if (view.slider.className !== className) view.slider.className = className;
  renderContent(view, look, ending, bleedBelow);
  renderLabels(view, look, ending);
}

/** With a bleed, the box that clips grows on all sides, and the content stays in its place. */
function renderContent(view: View, look: Look, ending?: Ending, bleedBelow?: number): void {
  const { slider, body, text, content, spacer } = view;
  const { isCut, leastWidth, leeway, wrapsAnywhere, isIncomplete } = view.measurement;
  const { height, fade, heightBelow } = ending ?? {};

  write(slider, 'overflow-wrap', wrapsAnywhere && 'anywhere');
  const bleed = bleedBelow === undefined ? 0 : BLEED;
  const clipHeight = ending && bleed + ending.height + (bleedBelow ?? 0);
  write(text, 'margin-bottom', !!bleedBelow && px(-bleedBelow));
  write(text, 'height', px(clipHeight));
  write(text, 'max-height', px(look ? clipHeight : leeway));
  // The browser may look for a link's text before we see the rest of the content. It then has to scroll this box to it.
  write(text, 'overflow', !look && isIncomplete && 'hidden');
  write(content, 'clip-path', ending && outlineOf(ending));
  write(content, 'mask', !!fade && maskFor(height!, fade, bleed));
  write(body, 'padding-bottom', !!heightBelow && px(heightBelow));
  const asksForWidth = isCut && leastWidth > 0;
  write(spacer, 'display', asksForWidth && 'grid');
  write(spacer, 'grid-template-columns', asksForWidth && `minmax(0, ${leastWidth}px)`);
}

/** The mask's size is given, since the content may be far taller than a browser can paint at once. */
function maskFor(height: number, fade: number, bleed: number): string {
  const area = `${-bleed}px ${-bleed}px/calc(100% + ${2 * bleed}px) ${bleed + height}px`;
  return `linear-gradient(#000 calc(100% - ${fade}px), #0000) ${area} no-repeat${bleed ? ' no-clip' : ''}`;
}

function renderLabels(view: View, look: Look, ending?: Ending): void {
  const { host, button, ellipsis, phase } = view;
  const { isCut, alignment, isLabelWide } = view.measurement;
  const isMeasuring = phase === 'measuring';
  ellipsis.toggleAttribute('hidden', look !== 'clipped' || !(isMeasuring || ending?.ellipsis));
  write(ellipsis, 'inset', ending && insetFor(ending.ellipsis));

  const hasButton = (isCut || isMeasuring) && !(isOpenOnly(host) && isOpen(host));
  if (!hasButton && !button.hidden) takeFocusFromButton(view);
  button.toggleAttribute('hidden', !hasButton);
  if (!!button.className !== !!isLabelWide) button.className = isLabelWide ? 'wide' : '';
  // There is no ending if the page hides the closed text.
  write(button, 'position', look === 'clipped' && !isMeasuring && !ending && 'static');
  write(button, 'inset', ending && insetFor(ending.button));
  const isAligned = look === 'open' && alignment !== undefined;
  write(button, 'margin', isAligned && `0 ${alignment < 1 ? 'auto' : 0} 0 ${alignment ? 'auto' : 0}`);
}

/** Keeps the element at a height. Without one, the element follows its content again. */
export function holdHeight({ slider }: View, height: number | undefined): void {
  write(slider, 'height', px(height));
  write(slider, 'overflow-y', height !== undefined && 'clip');
}

export function renderLabelTexts(view: View): void {
  const texts = { more: moreLabelOf(view), less: labelOf(view.host, 'less') };
  for (const name of ['more', 'less'] as const) {
    const text = view.labels[name].firstChild as Text;
    if (text.data !== texts[name]) text.data = texts[name];
  }
}

export function renderState({ states, measurement: { isCut } }: View): void {
  if (states.has('cut') === isCut) return;
  if (isCut) states.add('cut');
  else states.delete('cut');
}

/** The styles that each box was last given. Most writes change nothing, and even those are slow in the browser. */
const written = new WeakMap<HTMLElement, Record<string, string>>();

function write(box: HTMLElement, property: string, given: string | false | undefined): void {
  const value = given || '';
  const styles = written.get(box) ?? {};
  if ((styles[property] ?? '') === value) return;
  styles[property] = value;
  written.set(box, styles);
  box.style.setProperty(property, value);
}
