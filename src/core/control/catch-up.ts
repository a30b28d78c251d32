// Bringing cuts up to date with the layout, a frame's worth at a time.
import { marksOf } from '../../dom/marks';
import { keepInPlace } from '../../dom/scrolling';
import { overflows } from '../locate/by-layout';
import { limitsOf } from '../options/limits';
import { restore } from './applying';
import { startExpanded } from './commands';
import { isChanging, isExpanded, type Expander } from './expander';
import { contentOf } from './locating';
import { isCurrent, needsMending } from './mending';
import { isInSight } from './playing';
import { recut } from './recut';
import { allExpanders, isLive } from './registry';
import { render } from './render';
import { wantsReview } from './review';
import { recordSizes, signatureOf } from './sizes';

/** How many elements are cut in one frame, unless more are in sight. */
const SLICE = 64;
const MOST_PASSES = 3;

export function catchUp(all: Expander[]): { done: Expander[]; later: Expander[] } {
  const present = all.filter((one) => isLive(one) && one.root.isConnected && !isChanging(one));
  const changed = present.filter((one) => (one.size ? hasNewSize(one) || needsMending(one) : needsMending(one)));
  const inSight = new Set(changed.filter(({ root }) => isInSight(root)));
  const ordered = [...new Set([...inSight, ...changed])];
  const now = ordered.splice(0, Math.max(inSight.size, SLICE));

  const beingRead = inSight.size < now.length ? findBeingRead() : undefined;
  const scrollBack = beingRead && keepInPlace(beingRead);
  cutUntilAtRest(now.filter(needsNewCut));
  scrollBack?.();
  return { done: present, later: ordered };
}

/** The first element that starts in sight, or else one that fills it. */
function findBeingRead(): HTMLElement | undefined {
  const inSight = allExpanders().flatMap(({ root }) => (root.isConnected && isInSight(root) ? root : []));
  return inSight.find((root) => root.getBoundingClientRect().top > -1) ?? inSight[0];
}

function hasNewSize(expander: Expander): boolean {
  const { root, size, isCut } = expander;
  const signature = signatureOf(expander);
  if (!size || !signature) return false;
  return isCut && isExpanded(expander) ? root.offsetWidth !== size.width : signature !== size.signature;
}

function needsNewCut(expander: Expander): boolean {
  const { root, size, settings, isCut } = expander;
  if (!size) return isCut && (marksOf(expander).length > 0 || letGo(expander));
  if (!isCut || !isExpanded(expander) || needsMending(expander)) return true;
  // Open content is left in peace, unless it now fits and must lose its link.
  size.width = root.offsetWidth;
  return !overflows(contentOf(expander), limitsOf(root, settings));
}

/** The page has replaced all the content. A fixed limit is not applied to the new one unasked. */
function letGo(expander: Expander): false {
  restore(expander);
  render(expander);
  expander.uncutText = '';
  return false;
}

/** One element's cut can resize another that shrinks to fit. At last all sizes are accepted, so two cannot take turns. */
function cutUntilAtRest(set: Expander[]): void {
  let changed = set;
  for (let pass = 1; changed.length; pass++) {
    if (pass > MOST_PASSES) return recordSizes(changed);
    recut(changed, (expander) => (isCurrent(expander) && !wantsReview(expander) ? 'again' : 'fresh'));
    startExpanded(changed);
    changed = set.filter((one) => isLive(one) && !isChanging(one) && hasNewSize(one));
  }
}
