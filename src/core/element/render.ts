// The only file that changes an expander's state.
import { writeAttribute } from '../../dom/attributes';
import { contains, findAll } from '../../dom/built-ins';
import { DETAILS, KEY, kindOf, marksOf, PARTS, partsOf, STATE, withKind } from '../marks/marks';
import { hide, isHidden, makeFindable, setShown } from '../markup/hiding';
import { renderHolder } from '../markup/items';
import { controlsOf, type Links, spansOf } from '../markup/links';
import { isExpanded, type Expander, type State } from './expander';
import { renderTrigger } from './triggers';

/** `opening` is open, but for the parts, which an effect or a callback has yet to see hidden. */
type Look = 'closed' | 'opening' | 'open';

/** Changes the state, and shows it. */
export function setState(expander: Expander, state: State, look?: Look): void {
  expander.state = state;
  render(expander, look);
}

/** For a copy, whose markup shows a state already. */
export function takeStateFromMarkup(expander: Expander): Expander {
  expander.state = isHidden(expander.cut!.links.more) ? 'expanded' : 'collapsed';
  return expander;
}

/** Writes all that shows the state. Arranging the content for it is the markup's job. */
export function render(expander: Expander, look: Look = expander.state === 'collapsed' ? 'closed' : 'open'): void {
  const { cut } = expander;
  if (!cut) return renderTrigger(expander);
  const marks = marksOf(expander);
  const [holder] = withKind(marks, 'holder');
  for (const part of withKind(marks, ...PARTS)) setShown(part, look === 'open');
  if (holder) renderHolder(expander, holder, look === 'closed' || !!cut.links.less);
  renderAroundParts(expander, withKind(marks, ...DETAILS), look === 'closed');
}

/** For content that is cut: all but the parts, which a cut that has just been made has hidden itself. */
export function renderAroundParts(expander: Expander, details: HTMLElement[], isClosed: boolean): void {
  const { root, key, settings, entry } = expander;
  const { links } = expander.cut!;
  root.setAttribute(STATE, isExpanded(expander) ? 'expanded' : 'collapsed');
  root.setAttribute(KEY, key);
  if (isClosed && settings.findable) partsOf(expander).forEach(makeFindable);
  renderLinks(links, details, isClosed);

  const ids = controlledIds(expander, details);
  for (const control of controlsOf(links)) {
    writeAttribute(control, 'aria-expanded', String(isExpanded(expander)));
    if (ids) control.setAttribute('aria-controls', ids);
    entry.listenTo(control);
  }
  renderTrigger(expander, ids);
  if (expander.state === 'collapsed') pauseMedia(expander);
}

/** For content that is shown whole: hides the links and the trigger, until the next `render`. */
export function renderForPaper(expander: Expander): void {
  // The page's CSS may fade or clip what is collapsed.
  expander.root.setAttribute(STATE, 'expanded');
  for (const ours of [...spansOf(expander.cut!.links), ...withKind(marksOf(expander), 'holder').slice(0, 1)])
    hide(ours);
  renderTrigger(expander);
}

export function renderLinks({ more, less }: Links, [wrapper]: HTMLElement[], isClosed: boolean): void {
  setShown(more, isClosed);
  // Inside our wrapper it needs no hiding, and so appears if the page shows that itself.
  if (less) setShown(less, !isClosed || (!!wrapper && kindOf(wrapper) === 'details' && contains(wrapper, less)));
}

/** Of the details, or of the element itself where there are none. */
function controlledIds({ root, key }: Expander, details: HTMLElement[]): string {
  const ids = (details.length ? details : [root]).map((element, index) => {
    if (!element.hasAttribute('id')) element.setAttribute('id', index ? `${key}-${index}` : key);
    return element.getAttribute('id');
  });
  return ids.join(' ');
}

function pauseMedia(expander: Expander): void {
  for (const media of findAll(expander.root, 'audio,video') as HTMLMediaElement[]) {
    if (!media.paused && partsOf(expander).some((part) => contains(part, media))) media.pause();
  }
}
