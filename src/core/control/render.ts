import { writeAttributes } from '../../dom/attributes';
import { contains, findAll } from '../../dom/built-ins';
import { KEY, marksOf, PARTS, STATE, withKind, type Mark } from '../../dom/marks';
import { overrideStyle } from '../../dom/styles';
import { hideUntilFound, setShown } from '../markup/hiding';
import { countItems } from '../markup/items';
import { renderTrigger } from '../markup/trigger';
import { isExpanded, type Expander, type State } from './expander';

/** The elements that each of the page's buttons toggles. */
export const triggered = new WeakMap<Element, Expander[]>();

/** `opening` is open, but for the parts, which an effect or a callback has yet to see hidden. */
type Look = 'shut' | 'opening' | 'open';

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
  for (const part of withKind(marks, ...PARTS)) setShown(part, look === 'open');
  renderAroundParts(expander, marks, look === 'shut');
}

/** The same for a cut that has just been made, and has hidden its own parts. */
export const renderCut = (expander: Expander, marks: Mark[]): void => renderAroundParts(expander, marks, true);

function renderAroundParts(expander: Expander, marks: Mark[], isShut: boolean): void {
  const { root, key, links, settings } = expander;
  const expanded = isExpanded(expander);
  root.setAttribute(STATE, expanded ? 'expanded' : 'collapsed');
  root.setAttribute(KEY, key);
  if (isShut && settings.findable) withKind(marks, ...PARTS).forEach(hideUntilFound);
  renderLinks(expander, marks, isShut);

  const ids = controlledIds(expander, marks);
  for (const control of links!.controls) {
    writeAttributes(control, { 'aria-expanded': String(expanded) });
    if (ids) control.setAttribute('aria-controls', ids);
  }
  renderTriggerOf(expander);
  if (expander.state === 'collapsed') pauseMedia(root, marks);
}

export function renderLinks(expander: Expander, marks: Mark[], isShut: boolean): void {
  const { more, less } = expander.links!;
  setShown(more, isShut);
  // Inside the details it needs no hiding, and so appears if the page shows them itself.
  setShown(less, !isShut || withKind(marks, 'details').some((details) => contains(details, less)));
  const holder = withKind(marks, 'holder')[0];
  if (!holder) return;
  countItems(expander);
  setShown(holder, isShut || !!less);
  // As a block, a list item has no marker and takes no number.
  if (holder.localName === 'li' && (isShut || less)) overrideStyle(holder, { display: 'block' });
}

/** The details, or the element itself where there are none. */
function controlledIds({ root, key }: Expander, marks: Mark[]): string {
  const details = withKind(marks, 'details', 'given');
  const ids = (details.length ? details : [root]).map((element, index) => {
    const own = element.getAttribute('id');
    const id = own ?? (index ? `${key}-${index}` : key);
    if (own === null) element.setAttribute('id', id);
    return id;
  });
  return ids.length > 1 ? ids.join(' ') : ids[0];
}

export function renderTriggerOf({ trigger }: Expander): void {
  const set = trigger && triggered.get(trigger);
  if (!set) return;
  const cut = set.filter(({ isCut }) => isCut);
  const controls = cut.length ? cut.map((one) => controlledIds(one, marksOf(one))).join(' ') : undefined;
  renderTrigger(trigger, cut.some(isExpanded), controls);
}

function pauseMedia(root: HTMLElement, marks: Mark[]): void {
  if (!root.querySelector('audio,video')) return;
  for (const media of findAll(root, 'audio,video') as HTMLMediaElement[]) {
    if (!media.paused && withKind(marks, ...PARTS).some((part) => contains(part, media))) media.pause();
  }
}
