// Bringing cuts up to date with the layout, a frame's worth at a time.
import { isInSight, keepingInPlace } from '../../dom/scrolling';
import { putBack } from '../cutting/apply-cut';
import { announceCut, recut } from '../cutting/recut';
import { recordSize, signatureOf } from '../cutting/sizes';
import { hasNewContent, isIntact, needsRepair } from '../element/damage';
import { type Expander, isExpanded } from '../element/expander';
import { allExpanders, isAtRest } from '../element/registry';
import { render } from '../element/render';
import { listingIdsOnce } from '../element/triggers';
import { cutByItems } from '../locate/by-items';
import { overflows } from '../locate/by-layout';
import { contentOf } from '../locate/flow';
import { marksOf, withKind } from '../marks/marks';
import { isHidden } from '../markup/hiding';
import { limitsOf } from '../options/limits';
import { startExpanded } from '../toggling/command';

/** How many elements are cut in one frame, unless more are in sight. */
const SLICE = 64;
const MOST_PASSES = 3;

/** Returns those that have to wait for the next frame. */
export function catchUp(all: Expander[]): Expander[] {
  const changed = all.filter((one) => isAtRest(one) && one.root.isConnected && isOutdated(one));
  const inSight = changed.filter(({ root }) => isInSight(root));
  const later = [...new Set([...inSight, ...changed])];
  const now = later.splice(0, Math.max(inSight.length, SLICE));

  const beingRead = inSight.length < now.length ? findBeingRead() : undefined;
  const toCut = now.filter(needsNewCut);
  const replaced = now.filter((one) => one.cut && !one.size && hasNewContent(one));
  listingIdsOnce(() => replaced.forEach(leaveAlone));
  cutUntilAtRest(toCut, beingRead);
  return later;
}

/** The first element that starts in sight, or else one that fills it. */
function findBeingRead(): HTMLElement | undefined {
  const inSight = allExpanders()
    .map(({ root }) => root)
    .filter(isInSight);
  return inSight.find((root) => root.getBoundingClientRect().top > -1) ?? inSight[0];
}

/** A cut by layout that is closed is outdated only by a new size. */
function isOutdated(expander: Expander): boolean {
  const waitsForSize = !!expander.size && !isOpen(expander);
  return hasNewSize(expander) || (!waitsForSize && needsRepair(expander));
}

const isOpen = (expander: Expander): boolean => !!expander.cut && isExpanded(expander);

function hasNewSize(expander: Expander): boolean {
  const { size } = expander;
  const signature = size && signatureOf(expander.root, size);
  if (!signature) return false;
  return isOpen(expander) ? expander.root.offsetWidth !== size.width : signature !== size.signature;
}

function needsNewCut(expander: Expander): boolean {
  const { root, settings, size } = expander;
  if (!size) return !hasNewContent(expander);
  if (needsRepair(expander)) return true;
  // A new cut would hide details that the page has shown itself.
  if (!isOpen(expander)) return withKind(marksOf(expander), 'details').every(isHidden);
  // Open content is left in peace, unless it now fits and must lose its link.
  size.width = root.offsetWidth;
  const content = contentOf(expander);
  return !overflows(content, limitsOf(root, settings)) && !cutByItems(content);
}

/** The page has replaced all the content. A fixed limit is not applied to the new one unasked. */
function leaveAlone(expander: Expander): void {
  putBack(expander);
  render(expander);
  expander.uncutText = '';
  announceCut(expander);
}

/** One element's cut can resize another that shrinks to fit. At last all sizes are accepted, so two cannot take turns. */
function cutUntilAtRest(set: Expander[], beingRead?: HTMLElement): void {
  let changed = set;
  for (let pass = 1; changed.length; pass++) {
    if (pass > MOST_PASSES) return changed.forEach(recordSize);
    recut(changed, (expander) => (isIntact(expander) && !expander.settings.onSlice ? 'again' : 'fresh'), beingRead);
    keepingInPlace(beingRead, () => startExpanded(changed));
    changed = set.filter((one) => isAtRest(one) && hasNewSize(one));
  }
}
