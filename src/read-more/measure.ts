// Whether the content is over the limit.
//
// Only the browser's clamp can count lines. But under it a full box tells little of what follows: no size changes when
// a line is added, and WebKit clamps inside boxes that scroll, and misplaces what it has left out. So once the clip is
// full, the clamp gives way to the height that it has found. The content then has its true height, which can be
// compared and observed.
import { clipAt, heightOf, showLook, type View } from './view';

export interface Finding {
  view: View;
  isOver: boolean;
  /** None if the clamp is to stay. */
  limit?: number;
}

/** More pixels than a closing margin has. */
const FAR = 100;

/** Spares the first paint a layout. The height is found later, unless the reader is in there already. */
const isPlainlyOver = ({ host, clip, wasSeen }: View): boolean =>
  !wasSeen && clip.scrollHeight > clip.offsetHeight + FAR && !host.querySelector(':target, :focus');

/** Each step is taken for the whole set, which so shares its layouts. */
export function measure(views: View[]): Finding[] {
  // Meanwhile the frames keep their heights, or the page would lose its scroll position.
  const unclamped = views.filter(({ frame, limit }) => frame.className || limit !== undefined);
  const heights = unclamped.map(({ frame }) => heightOf(frame));
  unclamped.forEach((view, index) => {
    view.frame.style.height = `${heights[index]}px`;
    view.frame.className = '';
    clipAt(view);
  });

  const findings = views.map((view): Finding => {
    const isOver = isPlainlyOver(view);
    return { view, isOver, limit: isOver ? undefined : heightOf(view.clip) };
  });
  const near = findings.filter(({ isOver }) => !isOver);
  for (const { view, limit } of near) clipAt(view, limit);
  for (const finding of near) {
    // A closing margin lies outside of this box. Its figures are rounded.
    const { offsetTop, offsetHeight } = finding.view.content;
    finding.isOver = offsetTop + offsetHeight > finding.limit! + 1;
  }

  // Where there is room for another line, its coming changes the size, and so is noticed under the clamp too.
  const fitting = near.filter(({ isOver }) => !isOver);
  for (const { view } of fitting) {
    clipAt(view);
    view.content.className = 'longer';
  }
  for (const finding of fitting) if (heightOf(finding.view.clip) > finding.limit!) finding.limit = undefined;
  for (const { view } of fitting) view.content.className = '';

  for (const view of unclamped) {
    view.frame.style.height = '';
    showLook(view);
  }
  return findings;
}
