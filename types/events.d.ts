/// <reference types="jquery" />
import type { ExpanderEvent, ExpanderEventDetail, ExpanderEventMap } from './dom-events.js';

export type * from './dom-events.js';

type JQueryEventMap<TDelegateTarget, TData, TCurrentTarget, TTarget> = Record<
  keyof ExpanderEventMap,
  JQuery.TriggeredEvent<TDelegateTarget, TData, TCurrentTarget, TTarget> & {
    detail: ExpanderEventDetail;
    originalEvent?: ExpanderEvent;
  }
>;

declare global {
  namespace JQuery {
    interface TypeToTriggeredEventMap<TDelegateTarget, TData, TCurrentTarget, TTarget> extends JQueryEventMap<
      TDelegateTarget,
      TData,
      TCurrentTarget,
      TTarget
    > {}
  }
}
