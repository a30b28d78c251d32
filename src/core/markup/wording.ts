// What the links say for one cut.
import type { ExpanderCounts } from '../../../types/shared-options';
import { attempt, reject } from '../../dom/errors';
import { COUNT, withCount } from '../../text/count';
import { TABLE } from '../options/table';
import type { Site } from './site';
import { showsCount } from './trigger-count';

/** What is shown while the content is open. The label and its prefix are HTML, and the name is the `aria-label`. */
interface OpenWording {
  less?: string;
  lessPrefix?: string;
  lessName?: string;
  /** The number of hidden items, if the trigger shows it. */
  triggerCount?: number;
  /** Whether any of this depends on a count. */
  countsWhileOpen: boolean;
}

/** With a trigger there are no labels. */
export interface Wording extends OpenWording {
  more?: string;
  morePrefix: string;
  moreName?: string;
}

export function wordingFor(site: Site, counts: ExpanderCounts, trigger?: HTMLElement): Wording {
  const { expandPrefix, showWordCount } = site.settings;
  const wording: Wording = Object.assign(openWordingFor(site, counts, trigger), {
    morePrefix: filledIn(expandPrefix, counts),
  });
  if (trigger) return wording;
  wording.more = labelFor(site, 'expandText', counts) + (showWordCount ? wordCountFor(site, counts) : '');
  wording.moreName = labelFor(site, 'expandLabel', counts) || undefined;
  return wording;
}

export function openWordingFor(site: Site, counts: ExpanderCounts, trigger?: HTMLElement): OpenWording {
  const { userCollapse, userCollapsePrefix } = site.settings;
  if (trigger)
    return showsCount(trigger) ? { triggerCount: counts.items, countsWhileOpen: true } : { countsWhileOpen: false };
  let countsWhileOpen = false;
  const watched = new Proxy(counts, {
    get(_, name: keyof ExpanderCounts) {
      countsWhileOpen = true;
      return counts[name];
    },
  });
  const less = userCollapse ? labelFor(site, 'userCollapseText', watched) : undefined;
  const lessPrefix = userCollapse ? filledIn(userCollapsePrefix, watched) : undefined;
  const lessName = labelFor(site, 'collapseLabel', watched) || undefined;
  return { less, lessPrefix, lessName, countsWhileOpen };
}

export const saysTheSame = (one: Wording, other: Wording): boolean =>
  (Object.keys({ ...one, ...other }) as (keyof Wording)[]).every((name) => one[name] === other[name]);

const filledIn = (text: string, counts: ExpanderCounts): string =>
  text.includes(COUNT) ? withCount(text, counts.items) : text;

function wordCountFor({ settings: { wordCountText } }: Site, { words }: ExpanderCounts): string {
  const [usual] = TABLE.wordCountText;
  return words === 1 && wordCountText === usual ? ' (1 word)' : withCount(wordCountText, words);
}

type LabelName = 'expandText' | 'userCollapseText' | 'expandLabel' | 'collapseLabel';

/** A search tries many cuts, and a function that fails is reported only once for each element. */
const reported = new WeakMap<object, WeakSet<Element>>();

export function labelFor({ root, settings }: Site, name: LabelName, counts: ExpanderCounts): string {
  const given = settings[name];
  if (typeof given !== 'function') return filledIn(given ?? '', counts);
  const ask = (): string => {
    // A link needs no `aria-label`, so such a function may also answer that there is none.
    const answer: unknown = given.call(root, root, counts) ?? (name.endsWith('Label') ? '' : undefined);
    return typeof answer === 'string' ? answer : reject(name, 'a string from its function', answer);
  };
  const report = (error: unknown): void => {
    const roots = reported.get(given) ?? new WeakSet();
    if (!roots.has(root)) console.error(error);
    reported.set(given, roots.add(root));
  };
  const usual = [settings.defaults[name], TABLE[name][0]].find((label) => typeof label === 'string');
  return filledIn(attempt(ask, report) ?? usual ?? '', counts);
}
