import { writeAttributes } from '../../dom/attributes';
import { contains } from '../../dom/built-ins';
import type { Expander } from '../element/expander';
import { renderLinks } from '../element/render';
import type { Box } from '../locate/boxes';
import type { Cut } from '../locate/cut';
import type { Trials } from '../locate/search';
import { type Steps, write } from '../locate/steps';
import { KEY, STATE } from '../marks/marks';
import type { Applied } from '../markup/markup';
import { applyCut, join, linksFor } from './apply-cut';

/** Tries cuts on one element, with its real markup. */
export class PageTrials implements Trials {
  /** The latest trial. */
  applied?: Applied;
  /** The element's width before any cut is tried. */
  wholeWidth = 0;
  isLong = false;
  private probe?: HTMLElement;

  /** `linkWidths` is shared by a set: the first element of each style measures the link for the others. */
  constructor(
    private readonly expander: Expander,
    private readonly linkWidths: Map<string, number>,
  ) {}

  get hasLink(): boolean {
    return !this.expander.trigger;
  }

  *show(cut: Cut): Steps<HTMLElement> {
    const { expander } = this;
    const plan = expander.entry.markup.planCut(expander, cut);
    return yield* this.write(() => {
      join(expander, this.isLong);
      const links = linksFor(expander, () => cut);
      this.applied = applyCut(expander, cut, plan);
      // The page's CSS may depend on the state.
      writeAttributes(expander.root, { [STATE]: 'collapsed', [KEY]: expander.key });
      renderLinks(links, this.applied.details, true);
      return links.more;
    });
  }

  showWhole(): Steps<void> {
    return this.write(() => join(this.expander, this.isLong));
  }

  *linkWidth(block: Box, likelyCut: () => Cut): Steps<number> {
    const { expander, linkWidths } = this;
    const { root } = expander;
    const { more, wording } = expander.cut?.links ?? linksFor(expander, likelyCut);
    const style = root.className + block.style.fontSize + block.style.fontFamily + wording.morePrefix + wording.more;
    this.wholeWidth = root.getBoundingClientRect().width;

    yield* this.write(() => {
      if (linkWidths.has(style)) return;
      linkWidths.set(style, 0);
      this.probe = more.cloneNode(true) as HTMLElement;
      this.probe.style.cssText = 'position:absolute;white-space:nowrap';
      (contains(root, block.element) ? block.element : root).appendChild(this.probe);
    });
    if (this.probe) linkWidths.set(style, this.probe.offsetWidth);
    return linkWidths.get(style)!;
  }

  /** The probe goes with the next write, since a step of its own would cost a layout. */
  write<Result>(change: () => Result): Steps<Result> {
    return write(() => {
      this.probe?.remove();
      return change();
    });
  }
}
