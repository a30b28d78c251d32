import { writeAttributes } from '../../dom/attributes';
import { contains, findAll } from '../../dom/built-ins';
import { KEY, marksOf, PARTS, STATE, withKind, type Mark } from '../../dom/marks';
import { overrideStyle } from '../../dom/styles';
import { hide, hideUntilFound, setShown, show } from '../markup/hiding';
import { countItems } from '../markup/items';
import { controlsIn } from '../markup/links';
import { renderTrigger } from '../markup/trigger';
import { isExpanded, type Expander, type State } from './expander';

/** The elements that each of the page's buttons toggles. */
export const triggered = new WeakMap<Element, Expander[]>();

/** `opening` is open, but for the parts, which an effect or a callback has yet to see hidden. */
export type Look = 'shut' | 'opening' | 'open';

const lookOf = (state: State): Look => (state === 'collapsed' ? 'shut' : 'open');

/** The only writer of the state. */
export function setState(expander: Expander, state: State, look = lookOf(state)): void {
  expander.state = state;
  render(expander, look);
}

/** Writes all that shows the state. Arranging the content for it is the markup's job. */
export function render(expander: Expander, look = lookOf(expander.state)): void {
  const { root, key, links, settings } = expander;
  if (!expander.isCut || !links) return renderTriggerOf(expander);
  const marks = marksOf(expander);
  const parts = withKind(marks, ...PARTS);
  const isShut = look === 'shut';
  writeAttributes(root, { [STATE]: isExpanded(expander) ? 'expanded' : 'collapsed', [KEY]: key });

  for (const part of parts) {
    if (look === 'open') show(part);
    else if (isShut && settings.findable) hideUntilFound(part);
    else hide(part);
  }
  renderLinks(expander, marks, isShut);
  if (withKind(marks, 'holder').length) countItems(expander);

  const aria = {
    'aria-expanded': String(isExpanded(expander)),
    'aria-controls': controlledIds(expander, marks) || null,
  };
  for (const control of controlsIn(links)) writeAttributes(control, aria);
  renderTriggerOf(expander);
  if (expander.state === 'collapsed') pauseMedia(root, parts);
}

export function renderLinks({ links }: Expander, marks: Mark[], isShut: boolean): void {
  const { more, less } = links!;
  setShown(more, isShut);
  // Inside the details it needs no hiding, and so appears if the page shows them itself.
  setShown(less, !isShut || withKind(marks, 'details').some((details) => contains(details, less)));
  const [holder] = withKind(marks, 'holder');
  if (!holder) return;
  setShown(holder, isShut || !!less);
  // As a block, a list item has no marker and takes no number.
  if (holder.localName === 'li' && (isShut || less)) overrideStyle(holder, { display: 'block' });
}

/** The details, or the element itself where there are none. */
function controlledIds({ root, key }: Expander, marks: Mark[]): string {
  const details = withKind(marks, 'details', 'given');
  const ids = (details.length ? details : [root]).map((element, index) => {
    if (!element.hasAttribute('id')) element.setAttribute('id', index ? `${key}-${index}` : key);
    return element.getAttribute('id');
  });
  return ids.join(' ').trim();
}

export function renderTriggerOf({ trigger }: Expander): void {
  const set = trigger && triggered.get(trigger);
  if (!set) return;
  const cut = set.filter(({ isCut }) => isCut);
  const controls = cut.length ? cut.map((one) => controlledIds(one, marksOf(one))).join(' ') : undefined;
  renderTrigger(trigger, cut.some(isExpanded), controls);
}

function pauseMedia(root: HTMLElement, parts: HTMLElement[]): void {
  for (const media of findAll(root, 'audio,video') as HTMLMediaElement[]) {
    if (!media.paused && parts.some((part) => contains(part, media))) media.pause();
  }
}
