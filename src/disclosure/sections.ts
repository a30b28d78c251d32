import type { SectionsFilter } from '../../types/sections';
import { borrow, giveBack } from '../dom/borrow';
import { contains, findAll } from '../dom/built-ins';
import { announceEnd, announceStart } from '../dom/events';
import { scopeOf } from '../dom/nodes';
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
    const hasChanged = chosen.filter((section) => setOne(section, expanded, byUser)).length > 0;
    if (hasChanged && expanded && options.exclusive) {
      // A fragment or a search opens nested sections one by one, and they must not close each other.
      const isApart = ({ content }: Section): boolean =>
        !chosen.some((section) => contains(content, section.content) || contains(section.content, content));
      for (const other of sections.filter(isApart)) setOne(other, false, byUser, byUser ? chosen[0].button : undefined);
    }
    return hasChanged;
  };

  const { startExpanded } = options;
  const startOpen = typeof startExpanded === 'string' ? matching(startExpanded) : startExpanded ? triggers : [];
  const opened = new Set(options.exclusive ? startOpen.slice(0, 1) : startOpen);
  const sections = triggers.flatMap((trigger) => createSection(trigger, options) ?? []);

  for (const section of sections) {
    section.expanded = opened.has(section.trigger);
    renderSection(section, options);
    onClick(section.button, () => set([section], !section.expanded, true));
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
