// jQuery's `trigger` and `triggerHandler` fire no native event on a link. They call `onclick`, and jQuery's own handlers.
import type { Clicks } from '../core/listening/clicks';
import { CONTROL } from '../core/marks/marks';
import { findAll } from '../dom/built-ins';

/** jQuery's mark on the only kind of click that does not bubble from a label to its link. */
const BY_TRIGGER_HANDLER = 2;

type Simulated = Event & { isTrigger?: number };

export function withSimulatedClicks($: JQueryStatic, document: Document, clicks: Clicks): Clicks {
  // For a copy, which has no `onclick` yet, and for a link whose `onclick` is the page's.
  $(document).on('click', `[${CONTROL}]`, function onSimulatedClick(this: HTMLElement, event) {
    const isUnheard = (event as unknown as Simulated).isTrigger && this.onclick !== clicks.onClick;
    if (isUnheard) clicks.onClick.call(this, event);
  });

  function onLabelClick(this: GlobalEventHandlers, event: Simulated): void {
    const link = (this as HTMLElement).closest<HTMLElement>(`[${CONTROL}]`);
    if (link && event.isTrigger === BY_TRIGGER_HANDLER) clicks.onClick.call(link, event);
  }

  return {
    ...clicks,
    listenTo(control) {
      clicks.listenTo(control);
      if (control.firstElementChild) for (const part of findAll(control, '*')) part.onclick ??= onLabelClick;
    },
  };
}
