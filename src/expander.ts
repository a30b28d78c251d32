import { prepareEffect, type Effect } from './effects';
import { focus, focusedIn, keepFocus } from './focus';
import { followChanges, unfollow } from './follow';
import type { Options } from './options/defaults';
import type { Settings } from './options/resolve';
import { recut, restore } from './recut';
import { expanders } from './registry';
import { attempt } from './shared/errors';
import { announceEnd, announceStart } from './shared/events';
import type { Undo } from './shared/undo';
import { linkIn, type Links } from './view/links';
import { render } from './view/render';
import type { Rewrite } from './view/rewrite';
import type { View } from './view/view';

/** The state of one element that is set up, and the changes between collapsed and expanded. */
export class Expander {
  /** The state asked for last, which an effect may still be working towards. */
  expanded = false;
  /** Absent while the content is not cut. */
  view?: View;
  links?: Links & { label: string };
  rewrite?: Rewrite;
  /** The text of content that needed no cut, to tell when the page has replaced it. */
  uncutText?: string | null;
  hasBeenCut?: boolean;
  isInOnSlice?: boolean;
  /** Ends the change that is under way, if one is. */
  finish?: () => void;
  /** The element that the browser's search is about to show. */
  found?: Element;
  focusUndos: Undo[] = [];
  timer?: number;

  constructor(
    readonly $: JQueryStatic,
    readonly root: HTMLElement,
    /** The options of the call. */
    public given: Partial<Options>,
    public settings: Settings,
  ) {}

  /** Whether the element still has the content that was set up. */
  isIntact(): boolean {
    const { root, view, uncutText } = this;
    return view
      ? view.details.some((details) => root.contains(details))
      : uncutText === undefined || uncutText === root.textContent;
  }

  setExpanded(expanded: boolean, byUser = false, effect?: Effect): void {
    const { root, settings } = this;
    // Content that fits for now remembers that it was open, until it is told to collapse.
    if (!this.view) this.expanded &&= expanded;
    // Asked twice, since a listener may call any method.
    if (!this.wouldChange(expanded) || !announceStart(root, expanded, byUser) || !this.wouldChange(expanded)) return;

    const focused = focusedIn(root);
    let isDone = false;
    const finish = (): void => {
      if (this.finish === finish) this.settle(byUser, focused);
      // An effect that was overtaken may have changed the details since.
      else if (!isDone && !this.finish) render(this);
      isDone = true;
    };

    effect ??= prepareEffect(this, expanded);
    this.halt();
    this.expanded = expanded;
    this.finish = finish;
    render(this, true, !expanded);
    attempt(() => (expanded ? settings.beforeExpand?.call(root) : settings.onCollapse?.call(root, byUser)));
    if (this.finish === finish) effect(finish);
    if (this.finish === finish) keepFocus(this, focused);
  }

  private wouldChange(expanded: boolean): boolean {
    if (!this.view || !this.isIntact()) return false;
    // Pages written for the original show and hide the details themselves, and expect the links to work afterwards.
    const isShown = this.view.details.some(({ style, hidden }) => style.display !== 'none' && !hidden);
    return expanded !== this.expanded || (!this.finish && expanded !== isShown);
  }

  private settle(byUser: boolean, focused: HTMLElement | null): void {
    const { root, settings, expanded } = this;
    this.halt();
    if (!this.isIntact()) return;
    render(this);

    if (!expanded) {
      const node = this.view?.cut.node;
      // The page may have edited the content, or changed its width, while it was open.
      if (node && !root.contains(node)) recut([this]);
      else followChanges([this]);
    } else if (settings.collapseTimer) {
      this.timer = setTimeout(() => this.setExpanded(false), settings.collapseTimer);
    }

    const moreLink = byUser && !expanded && this.view ? linkIn(this.view.more) : null;
    keepFocus(this, moreLink ?? focused);
    if (moreLink && focusedIn(root)) moreLink.scrollIntoView({ block: 'nearest' });

    attempt(() => (expanded ? settings.afterExpand : settings.afterCollapse)?.call(root));
    announceEnd(root, expanded, byUser);
  }

  /** Stops the timer and any effect, without callbacks. */
  halt(): void {
    const { $, finish, view } = this;
    this.finish = undefined;
    clearTimeout(this.timer);
    if (finish && view && $.fx) $(view.details).stop(true, true);
  }

  /** Stops all that would go on by itself. */
  release(): void {
    this.halt();
    unfollow(this);
  }

  destroy(): void {
    const { $, root, links } = this;
    const focused = focusedIn(root);
    this.release();
    restore(this);
    if (links) $([links.more, links.less ?? links.more]).remove();
    expanders.delete(root);
    focus(focused);
  }
}
