// What the boxes around an element mean for it. Most elements of a set have the same ancestors, so each is read once.
import { layoutParentOf } from '../../dom/nodes';

interface Surroundings {
  /** Whether the parent has `overflow-wrap: anywhere`, which our own `break-word` must not weaken. */
  wrapsAnywhere: boolean;
  /** Whether the element is an inline box or is inside one, which takes its baseline from its last line. */
  isInLine: boolean;
}

/** This cache is emptied after each set. */
export const surroundingsByParent = new Map<Element, Surroundings>();

const isInlineBox = ({ display }: CSSStyleDeclaration): boolean => display.startsWith('inline-');

function surroundingsIn(parent: Element | undefined): Surroundings {
  if (!parent) return { wrapsAnywhere: false, isInLine: false };
  let known = surroundingsByParent.get(parent);
  if (!known) {
    const style = getComputedStyle(parent);
    const isInLine = isInlineBox(style) || surroundingsIn(layoutParentOf(parent)).isInLine;
    surroundingsByParent.set(parent, (known = { wrapsAnywhere: style.overflowWrap === 'anywhere', isInLine }));
  }
  return known;
}

export function surroundingsOf(host: Element): Surroundings {
  const { wrapsAnywhere, isInLine } = surroundingsIn(layoutParentOf(host));
  const style = getComputedStyle(host);
  return {
    wrapsAnywhere: wrapsAnywhere && style.overflowWrap === 'break-word',
    isInLine: isInLine || isInlineBox(style),
  };
}
