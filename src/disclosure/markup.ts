import { splitNames } from '../dom/attributes';

const byClass = (name: string): string => `.aui-expander-${name},.expander-${name}`;

export const TRIGGER = byClass('trigger[aria-controls]');
export const CONTENT = byClass('content');
export const REVEAL_TEXT = byClass('reveal-text');
export const SHORT_CONTENT = byClass('short-content');

export const controlledIds = (control: Element): string[] => splitNames(control.getAttribute('aria-controls') ?? '');

export const contentsOf = (trigger: Element): HTMLElement[] =>
  controlledIds(trigger).flatMap((id) => trigger.ownerDocument.getElementById(id) ?? []);

export const isOpen = (content: Element): boolean => content.classList.contains('expanded');
