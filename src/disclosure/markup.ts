import { splitNames } from '../dom/attributes';
import { matches } from '../dom/built-ins';

const byClass = (name: string): string => `.aui-expander-${name},.expander-${name}`;

export const TRIGGER = byClass('trigger[aria-controls]');
export const CONTENT = byClass('content');
export const REVEAL_TEXT = byClass('reveal-text');
export const SHORT_CONTENT = byClass('short-content');

export const controlledIds = (control: Element): string[] => splitNames(control.getAttribute('aria-controls') ?? '');

/** A visitor may have written the trigger, so it reaches only what is meant to be hidden. */
export function contentWithId({ ownerDocument }: Element, id: string): HTMLElement | undefined {
  const element = ownerDocument.getElementById(id);
  return element && matches(element, CONTENT) ? element : undefined;
}

export const contentsOf = (trigger: Element): HTMLElement[] =>
  controlledIds(trigger).flatMap((id) => contentWithId(trigger, id) ?? []);

export const isOpen = (content: Element): boolean => content.classList.contains('expanded');
