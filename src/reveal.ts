import { atOnce } from './effects';
import { expanders } from './registry';
import { pathTo } from './shared/nodes';
import { revealFragment, type Reveal } from './shared/reveal';
import { render } from './view/render';

export const revealDetails: Reveal = (ancestor, target) => {
  const expander = expanders.get(ancestor);
  if (!expander?.view?.details.some((details) => details.contains(target)) || expander.expanded) return false;
  expander.setExpanded(true, false, atOnce);
  return true;
};

function onHashChange(): void {
  revealFragment(revealDetails);
}

function onBeforeMatch(event: Event): void {
  const found = event.target as HTMLElement;
  for (const ancestor of pathTo(found)) {
    const expander = expanders.get(ancestor);
    if (!expander?.view?.details.includes(found)) continue;
    expander.found = found;
    expander.setExpanded(true, false, () => render(expander));
    expander.found = undefined;
    // The browser shows the details even if a listener cancelled expanding, and scrolls to the match in the next frames.
    const { finish = () => render(expander) } = expander;
    afterFrames(3, finish);
  }
}

function afterFrames(count: number, action: () => void): void {
  requestAnimationFrame(() => (count > 1 ? afterFrames(count - 1, action) : action()));
}

/** Opens details when a URL fragment or the browser's search points into them. */
export function listenForReveals(): void {
  addEventListener('hashchange', onHashChange);
  addEventListener('beforematch', onBeforeMatch, true);
}
