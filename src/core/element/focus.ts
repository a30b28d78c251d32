import { contains } from '../../dom/built-ins';
import { activeElement, focus, focusedIn, hasFocus } from '../../dom/focus';
import { CONTROL, kindOf, marksOf, PARTS, withKind } from '../marks/marks';
import { linkIn, type Links } from '../markup/links';
import { keepOutOfLayout, placeStandIn } from '../markup/stand-in';
import type { Expander } from './expander';
import { speakFrom } from './speaking';

/** What opens the element. */
export const openerOf = ({ trigger, cut }: Expander): HTMLElement | undefined =>
  cut && (trigger ?? linkIn(cut.links.more));

/** Before the content is opened: if focus is about to go with the more link, makes it a place at the cut. */
export function prepareFocus(expander: Expander, { more }: Links, focused: HTMLElement | null): void {
  if (!focused) return;
  const isAtCut = contains(more, focused) || kindOf(focused) === 'stand-in' || !focused.isConnected;
  const marks = marksOf(expander);
  const [first] = withKind(marks, ...PARTS);
  if (isAtCut && first && !withKind(marks, 'stand-in').length) placeStandIn(expander, first);
}

/**
 * After a change, keeps focus on `wanted`, or at the cut if that is now hidden or gone.
 * Focus that has gone to another part of the page is left there.
 */
export function keepFocus(expander: Expander, wanted: HTMLElement | null): void {
  const { root, cut } = expander;
  const active = activeElement(root);
  const isElsewhere = !!active && !contains(active, root);
  const target = focusedIn(root) ?? (isElsewhere ? null : wanted);
  if (!target) return;

  const marks = marksOf(expander);
  const standIns = withKind(marks, 'stand-in');
  standIns.forEach(keepOutOfLayout);
  const isClosed = cut && expander.state === 'collapsed';
  const hidden = isClosed ? [cut.links.less, ...withKind(marks, ...PARTS)] : [cut?.links.more];
  if (!hidden.some((part) => part && contains(part, target))) {
    // New options make new links.
    const less = !target.isConnected && target.getAttribute(CONTROL) === 'less' && cut?.links.less;
    focus(less ? linkIn(less) : target);
    if (focusedIn(root) || hasFocus(target)) return;
  }
  if (isClosed) return focus(openerOf(expander));
  const standIn = standIns.pop() ?? placeStandIn(expander, root, true);
  keepOutOfLayout(standIn);
  focus(standIn);
  if (cut) speakFrom(expander, standIn);
}
