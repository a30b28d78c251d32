import type { SectionsFilter } from '../../types/sections';
import { borrow, giveBack } from '../dom/borrow';
import { contains, findAll } from '../dom/built-ins';
import { announceEnd, announceStart } from '../dom/events';
import { scopeOf } from '../dom/nodes';
import { noteOpening, readerBelow } from '../dom/readers-place';
import { listenForReveals, revealFragment } from '../dom/reveal';
import { keepingInPlace } from '../dom/scrolling';
import { openContent, openers, rescueFocus } from './hiding';
import { controlledIds } from './markup';
import type { Options } from './options';
import { createSection, renderSection, type Section } from './section';

interface Fold {
  sections: Section[];
  setMatching(expanded: boolean, filter?: SectionsFilter): void;
  destroy(): void;
}

/** The containers that are folded. */
export const folds = new WeakMap<Element, Fold>();

/** While a click opens a section: its button, which stays under the pointer whatever closes meanwhile. */
let pressed: HTMLElement | undefined;

/** Folds a container to its headings, unless the same content is folded already. */
export function fold($: JQueryStatic, container: HTMLElement, options: Options): void {
  const earlier = folds.get(container);
  if (earlier?.sections.some(({ button }) => contains(container, button))) return;
  earlier?.destroy();

  const undos: (() => void)[] = [() => folds.delete(container)];
  const triggers = findAll(container, options.trigger);
  const matching = (filter: SectionsFilter): HTMLElement[] => {
    const wrappers = $(triggers).parent().not(container).filter(filter);
    return $(triggers).filter(filter).add(wrappers.children(options.trigger)).get();
  };
  const onClick = (element: HTMLElement, action: () => void): void => {
    const handler = (event: JQuery.Event): void => {
      event.preventDefault();
      action();
    };
    $(element).on('click', handler);
    undos.push(() => $(element).off('click', handler));
  };

  const setOne = (section: Section, expanded: boolean, byUser: boolean, anchor?: Element): boolean => {
    const { content, button } = section;
    if (section.expanded === expanded || !announceStart(content, expanded, byUser) || !openers.has(content))
      return false;
    section.expanded = expanded;
    if (!expanded) rescueFocus(content, button);
    keepingInPlace(anchor, () => renderSection(section, options));
    announceEnd(content, expanded, byUser);
    return true;
  };
  const set = (chosen: Section[], expanded: boolean, byUser = false): boolean => {
    if (expanded && chosen.length) noteOpening(chosen[0].button);
    const anchors = chosen.map((one) =>
      one.expanded && !expanded ? (pressed ?? readerBelow(one.content)) : undefined,
    );
    const hasChanged = chosen.filter((section, index) => setOne(section, expanded, byUser, anchors[index])).length > 0;
    if (hasChanged && expanded && options.exclusive) {
      // A fragment or a search opens nested sections one by one, and they must not close each other.
      const isApart = ({ content }: Section): boolean =>
        !chosen.some((section) => contains(content, section.content) || contains(section.content, content));
      set(sections.filter(isApart), false, byUser);
    }
    return hasChanged;
  };

  const toggle = (section: Section): void => {
    const outer = pressed;
    if (!section.expanded) pressed ??= section.button;
    set([section], !section.expanded, true);
    pressed = outer;
  };

  const { startExpanded } = options;
  const startOpen = typeof startExpanded === 'string' ? matching(startExpanded) : startExpanded ? triggers : [];
  const opened = new Set(options.exclusive ? startOpen.slice(0, 1) : startOpen);
  const sections = triggers.flatMap((trigger) => createSection(trigger, options) ?? []);

  for (const section of sections) {
    section.expanded = opened.has(section.trigger);
    renderSection(section, options);
    onClick(section.button, () => toggle(section));
    openers.set(section.content, () => set([section], true));
    undos.push(section.putBack);
  }
  for (const control of controlsOf(container)) {
    const loan = borrow(control, { hidden: null });
    undos.push(() => giveBack(control, loan));
    onClick(control, () => set(sections, control.getAttribute('data-expander-all') === 'expand', true));
  }

  folds.set(container, {
    sections,
    setMatching(expanded, filter = '*') {
      const chosen = new Set(matching(filter));
      const isChosen = ({ trigger }: Section): boolean => chosen.has(trigger);
      set(sections.filter(isChosen), expanded);
    },
    destroy: () => undos.reverse().forEach((undo) => undo()),
  });
  listenForReveals(container, openContent);
  revealFragment(container.getRootNode(), (element) => contains(container, element) && openContent(element));
}

const controlsOf = (container: HTMLElement): HTMLElement[] =>
  findAll(scopeOf(container), '[data-expander-all]').filter((control) =>
    controlledIds(control).includes(container.getAttribute('id')!),
  );
