import { KEY } from '../../dom/marks';
import { readBox } from '../locate/boxes';
import { cutAfterItems, cutByItems, itemsOf } from '../locate/by-items';
import { cutByLayout } from '../locate/by-layout';
import { cutByText } from '../locate/by-text';
import { cutAt, earlier, type Cut } from '../locate/cut';
import { readFlow, type Content } from '../locate/flow';
import type { Steps } from '../locate/steps';
import { clipsItself, liftClip } from '../markup/clip';
import { limitsOf } from '../options/limits';
import { followsLayout } from '../options/settings';
import type { Expander, Place } from './expander';
import { expanderAt } from './registry';
import type { PageTrials } from './trials';

const isExpander = (element: HTMLElement): boolean => !!expanderAt(element) || element.hasAttribute(KEY);

export const contentOf = ({ root, settings }: Expander): Content => ({ box: readBox(root), settings, isExpander });

/** Finds the cut in content that is whole, if it needs one. A search by layout may leave a trial in the page. */
export function* locate(
  expander: Expander,
  content: Content,
  trials: PageTrials,
  known?: Place,
): Steps<Cut | undefined> {
  const { root, settings, entry } = expander;
  const given = entry.markup.givenCut?.(expander, content);
  if (given) return given;
  if (known) return cutAgain(content, known);
  const latest = earlier(cutByItems(content), cutByText(content));
  if (!followsLayout(settings)) return latest;

  if (root.scrollHeight > root.clientHeight && clipsItself(root, content.box.style)) {
    yield* trials.write(() => liftClip(root));
  }
  return yield* cutByLayout(content, limitsOf(root, settings), latest, trials);
}

function cutAgain(content: Content, { end, hiddenItems }: Place): Cut | undefined {
  // A little more is read, since the link's place depends on what follows.
  if (!hiddenItems) return cutAt(readFlow(content, end + 100), end);
  const items = itemsOf(content.box.element);
  return cutAfterItems(content, items, items.length - hiddenItems);
}
