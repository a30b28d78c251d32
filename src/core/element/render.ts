import { writeAttribute } from '../../dom/attributes';
import { contains, findAll } from '../../dom/built-ins';
import { DETAILS, KEY, kindOf, marksOf, PARTS, partsOf, STATE, withKind } from '../marks/marks';
import { hideUntilFound, setShown } from '../markup/hiding';
import { renderHolder } from '../markup/items';
import type { Links } from '../markup/links';
import { isExpanded, type Expander, type State } from './expander';
import { renderTriggerOf } from './trigger-state';

/** `opening` is open, but for the parts, which an effect or a callback has yet to see hidden. */
type Look = 'shut' | 'opening' | 'open';

const MEDIA = 'audio,video';

const lookOf = (state: State): Look => (state === 'collapsed' ? 'shut' : 'open');

/** The only writer of the state. */
export function setState(expander: Expander, state: State, look = lookOf(state)): void {
  expander.state = state;
  render(expander, look);
}

/** Writes all that shows the state. Arranging the content for it is the markup's job. */
export function render(expander: Expander, look = lookOf(expander.state)): void {
  if (!expander.isCut) return renderTriggerOf(expander);
  const marks = marksOf(expander);
  const [holder] = withKind(marks, 'holder');
  for (const part of withKind(marks, ...PARTS)) setShown(part, look === 'open');
  if (holder) renderHolder(expander, holder, look === 'shut' || !!expander.links!.less);
  renderAroundParts(expander, withKind(marks, ...DETAILS), look === 'shut');
}

/** All but the parts, which a cut that has just been made has hidden itself. */
export function renderAroundParts(expander: Expander, details: HTMLElement[], isShut: boolean): void {
  const { root, key, settings } = expander;
  const links = expander.links!;
  const expanded = isExpanded(expander);
  root.setAttribute(STATE, expanded ? 'expanded' : 'collapsed');
  root.setAttribute(KEY, key);
  if (isShut && settings.findable) partsOf(expander).forEach(hideUntilFound);
  renderLinks(links, details, isShut);

  const ids = controlledIds(expander, details);
  links.controls.forEach((control) => {
    writeAttribute(control, 'aria-expanded', expanded ? 'true' : 'false');
    if (ids) control.setAttribute('aria-controls', ids);
  });
  if (expander.trigger) renderTriggerOf(expander, ids);
  if (expander.state === 'collapsed' && root.querySelector(MEDIA)) pauseMedia(expander);
}

export function renderLinks({ more, less }: Links, details: HTMLElement[], isShut: boolean): void {
  setShown(more, isShut);
  // Inside our wrapper it needs no hiding, and so appears if the page shows that itself.
  const wrapper = details[0];
  if (less) setShown(less, !isShut || (!!wrapper && kindOf(wrapper) === 'details' && contains(wrapper, less)));
}

/** Of the details, or of the element itself where there are none. */
function controlledIds({ root, key }: Expander, details: HTMLElement[]): string {
  if (details.length < 2) return idOf(details[0] ?? root, key);
  return details.map((element, index) => idOf(element, index ? `${key}-${index}` : key)).join(' ');
}

function idOf(element: HTMLElement, spare: string): string {
  const own = element.getAttribute('id');
  if (own === null) element.setAttribute('id', spare);
  return own ?? spare;
}

function pauseMedia(expander: Expander): void {
  const parts = partsOf(expander);
  for (const media of findAll(expander.root, MEDIA) as HTMLMediaElement[]) {
    if (!media.paused && parts.some((part) => contains(part, media))) media.pause();
  }
}
