// Clones share their parsed attributes and styles, so cloning is much faster than building.
import { createMarked, MARK_KEY, type Kind, type Owner } from '../marks/marks';

/** Of each kind, the latest that was asked for. */
const templates: Partial<Record<Kind, { parts: unknown[]; element: HTMLElement }>> = {};

/** A marked element that `fill` has completed. `parts` are all that the result depends on. */
export function cloneMarked(
  owner: Owner,
  kind: Kind,
  parts: [tag: string, className: string, ...rest: unknown[]],
  fill: (element: HTMLElement) => unknown,
): HTMLElement {
  let template = templates[kind];
  if (
    !template?.parts.every((part, index) => part === parts[index]) ||
    template.element.ownerDocument !== owner.root.ownerDocument
  ) {
    template = { parts, element: createMarked(owner, parts[0], kind, parts[1]) };
    fill(template.element);
    templates[kind] = template;
  }
  const element = template.element.cloneNode(true) as HTMLElement;
  element.setAttribute(MARK_KEY, owner.key);
  return element;
}
