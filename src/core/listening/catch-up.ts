// Bringing cuts up to date with the layout, a frame's worth at a time.
import { isInSight, keepInPlace } from '../../dom/scrolling';
import { restore } from '../cutting/apply-cut';
import { recut } from '../cutting/recut';
import { recordSize, signatureOf } from '../cutting/sizes';
import { isChanging, isExpanded, wantsReview, type Expander } from '../element/expander';
import { allExpanders, isLive } from '../element/registry';
import { render } from '../element/render';
import { overflows } from '../locate/by-layout';
import { contentOf } from '../locate/flow';
import { limitsOf } from '../options/limits';
import { startExpanded } from '../toggling/command';
import { hasNewContent, isIntact, needsMending } from '../toggling/repair';

/** How many elements are cut in one frame, unless more are in sight. */
const SLICE = 64;
const MOST_PASSES = 3;

export function catchUp(all: Expander[]): { done: Expander[]; later: Expander[] } {
  const present = all.filter((one) => isLive(one) && one.root.isConnected && !isChanging(one));
  const changed = present.filter(isOutdated);
  const inSight = new Set(changed.filter(({ root }) => isInSight(root)));
  const ordered = [...new Set([...inSight, ...changed])];
  const now = ordered.splice(0, Math.max(inSight.size, SLICE));

  const beingRead = inSight.size < now.length ? findBeingRead() : undefined;
  const scrollBack = beingRead && keepInPlace(beingRead);
  const toCut = now.filter(needsNewCut);
  now.filter((one) => one.isCut && !one.size && hasNewContent(one)).forEach(letGo);
  cutUntilAtRest(toCut);
  scrollBack?.();
  return { done: present, later: ordered };
}

/** The first element that starts in sight, or else one that fills it. */
function findBeingRead(): HTMLElement | undefined {
  const inSight = allExpanders().flatMap(({ root }) => (root.isConnected && isInSight(root) ? root : []));
  return inSight.find((root) => root.getBoundingClientRect().top > -1) ?? inSight[0];
}

/** A cut that the page has not broken is outdated only by a new size. */
function isOutdated(expander: Expander): boolean {
  const waitsForSize = expander.size && !isOpen(expander);
  return hasNewSize(expander) || (!waitsForSize && needsMending(expander));
}

const isOpen = (expander: Expander): boolean => expander.isCut && isExpanded(expander);

function hasNewSize(expander: Expander): boolean {
  const { root, size } = expander;
  const signature = size && signatureOf(expander);
  if (!signature) return false;
  return isOpen(expander) ? root.offsetWidth !== size.width : signature !== size.signature;
}

function needsNewCut(expander: Expander): boolean {
  const { root, size, settings } = expander;
  if (!size) return !hasNewContent(expander);
  if (!isOpen(expander) || needsMending(expander)) return true;
  // Open content is left in peace, unless it now fits and must lose its link.
  size.width = root.offsetWidth;
  return !overflows(contentOf(expander), limitsOf(root, settings));
}

/** The page has replaced all the content. A fixed limit is not applied to the new one unasked. */
function letGo(expander: Expander): void {
  restore(expander);
  render(expander);
  expander.uncutText = '';
}

/** One element's cut can resize another that shrinks to fit. At last all sizes are accepted, so two cannot take turns. */
function cutUntilAtRest(set: Expander[]): void {
  let changed = set;
  for (let pass = 1; changed.length; pass++) {
    if (pass > MOST_PASSES) return changed.forEach(recordSize);
    recut(changed, (expander) => (isIntact(expander) && !wantsReview(expander) ? 'again' : 'fresh'));
    startExpanded(changed);
    changed = set.filter((one) => isLive(one) && !isChanging(one) && hasNewSize(one));
  }
}
