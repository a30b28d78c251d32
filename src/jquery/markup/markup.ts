// The plugin's markup: either in place or the original's, as `choice.ts` decides.
import type { Cut, Items } from '../../core/locate/cut';
import { DETAILS, marksOf, type Owner, withKind } from '../../core/marks/marks';
import { hide } from '../../core/markup/hiding';
import { inPlace, joinInPlace } from '../../core/markup/in-place';
import { hideItems } from '../../core/markup/items';
import type { Links } from '../../core/markup/links';
import { borrowClasses } from '../../core/markup/loans';
import type { Applied, CutPlan, Markup } from '../../core/markup/markup';
import { removeLink } from '../../core/markup/placing';
import { putBackKinds, putBackMarks } from '../../core/markup/put-back';
import type { Site } from '../../core/markup/site';
import { isOurId } from '../../dom/attributes';
import { computedStyle, inlineStyle } from '../../dom/built-ins';
import { insertAfter } from '../../dom/nodes';
import { overrideStyle } from '../../dom/styles';
import { pluginSettings } from '../options';
import { hidesInPlace, inPlaceByOptions, takesPresets } from './choice';
import { parseMarked } from './html';
import { arrangeOpening } from './opening';
import { applyPresets, cutByPresets, findPresets } from './presets';
import { isRewritten, keepRewritten, putBackOriginal } from './rewrite';
import { emptySummary, gather, joinHalves, joinTextAtCut, keepWrappers, wrappersIn } from './wrappers';
import { planWrapping } from './wrapping';

export const markupFor = ($: JQueryStatic): Markup => ({
  givenCut(site, content) {
    const { detailClass, onSlice } = pluginSettings(site);
    const marks = onSlice && marksOf(site);
    const presets = (): HTMLElement[] => (takesPresets(site.settings) ? findPresets(content, detailClass) : []);
    const given = marks && isRewritten(marks) ? withKind(marks, 'details') : presets();
    return given.length ? cutByPresets(content, given) : undefined;
  },
  planCut(site, cut) {
    const plan = planCut(site, cut);
    return pluginSettings(site).detailPrefix === ' ' || cut.items ? plan : withDetailPrefix(site, plan);
  },
  isAlike: (before, now) => inPlaceByOptions(before) === inPlaceByOptions(now),
  arrangeOpening,
  planShown,
  planTakingIn(site, links) {
    const { summary, details } = wrappersIn(marksOf(site));
    if (!details) return inPlace.planTakingIn(site, links);
    return () => gather(site.root, { summary, details }, links);
  },
  join: joinWrapped,
  putBack: (owner) => putBackAll($, owner),
});

function planCut(site: Site, cut: Cut): CutPlan {
  if (cut.given) return (links) => applyPresets(site, cut, links);
  if (hidesInPlace(site, cut)) return inPlace.planCut(site, cut);
  return cut.items ? (links) => wrapItems(site, cut.items!, links) : planWrapping(site, cut);
}

function wrapItems(site: Site, items: Items, links: Links): Applied {
  keepWrappers(site);
  for (const item of items.hidden) borrowClasses(item, pluginSettings(site).detailClass);
  return hideItems(site, items, links, 'given');
}

function withDetailPrefix(site: Site, plan: CutPlan): CutPlan {
  // The page's HTML can fail, so it is parsed before any change.
  const prefix = parseMarked(site, pluginSettings(site).detailPrefix, 'prefix');
  return (links) => {
    const applied = plan(links);
    const [details] = applied.details;
    if (details) for (const element of prefix) details.parentNode!.insertBefore(element, details);
    else for (const element of prefix.reverse()) insertAfter(element, links.more);
    return applied;
  };
}

function planShown(site: Site, links: Links): () => void {
  const details = withKind(marksOf(site), ...DETAILS);
  if (!details.length) return inPlace.planShown(site, links);
  // A stylesheet may hide the details too, against a flash on load.
  const isHiddenByPage = computedStyle(details[0]).display === 'none' && !details[0].hasAttribute('hidden');
  return () => {
    if (isHiddenByPage) for (const element of details) inlineStyle(element).display = 'revert';
  };
}

function joinWrapped(site: Site, links: Links, leavesFarHidden?: boolean): void {
  const marks = marksOf(site);
  const wrappers = wrappersIn(marks);
  const { details } = wrappers;
  if (!details) return joinInPlace(site, links, leavesFarHidden, marks);

  putBackKinds(marks, 'stand-in', 'prefix');
  if (isRewritten(marks)) {
    removeLink(links.more);
    putBackKinds(marks, 'given-more', 'given-less');
    return;
  }
  joinHalves(site, marks, () => removeLink(links.more));
  emptySummary(wrappers, links);
  removeLink(links.more);
  gather(site.root, { ...wrappers, details }, links);
  joinTextAtCut(site.root, details);
  if (links.less) hide(links.less);
  // The content is measured as if the wrapper, and the page's rules for it, were not there.
  if (leavesFarHidden) hide(details);
  else overrideStyle(details, { display: 'contents' });
}

function putBackAll($: JQueryStatic, owner: Owner): void {
  const marks = marksOf(owner);
  // These two reach beyond the marked elements, and a visitor's template may have scripts in it.
  if (marks.length && isOurId(owner.key)) {
    putBackOriginal(marks);
    joinHalves(owner, marks, () => putBackKinds(marks, 'more', 'prefix', 'stand-in'));
  } else {
    keepRewritten(owner, marks);
  }
  putBackMarks(owner);
  // jQuery 1 and 2 hold on to what effects stored on our wrapper until it is removed their way.
  if (marks.length) $(withKind(marks, 'details')).remove();
}
