// Clones share their parsed attributes and styles, so cloning is much faster than building.
import { perDocument } from '../../dom/per-document';
import { createMarked, MARK_KEY, type Kind, type Owner } from '../marks/marks';

interface Template {
  parts: unknown[];
  element: HTMLElement;
}

/** Of each kind, the latest that was asked for. */
const templatesFor = perDocument((): Partial<Record<Kind, Template>> => ({}));

/** A marked element that `fill` has completed. `parts` are all that the result depends on. */
export function cloneMarked(
  owner: Owner,
  kind: Kind,
  parts: [tag: string, className: string, ...rest: unknown[]],
  fill: (element: HTMLElement) => unknown,
): HTMLElement {
  const templates = templatesFor(owner.root);
  let template = templates[kind];
  if (!template?.parts.every((part, index) => part === parts[index])) {
    template = { parts, element: createMarked(owner, parts[0], kind, parts[1]) };
    fill(template.element);
    templates[kind] = template;
  }
  const element = template.element.cloneNode(true) as HTMLElement;
  element.setAttribute(MARK_KEY, owner.key);
  return element;
}
