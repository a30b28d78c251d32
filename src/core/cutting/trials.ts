import { writeAttributes } from '../../dom/attributes';
import { contains } from '../../dom/built-ins';
import type { Expander } from '../element/expander';
import { renderLinks } from '../element/render';
import type { Box } from '../locate/boxes';
import type { Cut } from '../locate/cut';
import { write, type Steps } from '../locate/steps';
import type { Trials } from '../locate/trials';
import { KEY, STATE } from '../marks/marks';
import { labelFor } from '../markup/links';
import type { Applied } from '../markup/markup';
import { applyCut, join, linksFor } from './apply-cut';

/** Tries cuts on one element, with its real markup. */
export class PageTrials implements Trials {
  /** The cut that the page shows. */
  shown?: { cut: Cut; applied: Applied };
  /** The element's width before any cut is tried. */
  wholeWidth = 0;
  private probe?: HTMLElement;

  /** `linkWidths` is shared by a set: the first element of each style measures the link for the others. */
  constructor(
    private readonly expander: Expander,
    private readonly linkWidths: Map<string, number>,
    public isLong = false,
  ) {}

  *show(cut: Cut): Steps<HTMLElement> {
    const { expander } = this;
    const plan = expander.entry.markup.planCut(expander, cut);
    yield* this.write(() => {
      join(expander, this.isLong);
      linksFor(expander, cut);
      const applied = applyCut(expander, plan);
      // The page's CSS may depend on the state.
      writeAttributes(expander.root, { [STATE]: 'collapsed', [KEY]: expander.key });
      renderLinks(expander.links!, applied.details, true);
      this.shown = { cut, applied };
    });
    return expander.links!.more;
  }

  *undo(): Steps<void> {
    yield* this.write(() => join(this.expander, this.isLong));
    this.shown = undefined;
  }

  *linkWidth(block: Box): Steps<number> {
    const { expander, linkWidths } = this;
    const { root, settings, trigger } = expander;
    const label = trigger ? '' : labelFor(settings, { hiddenWords: 0 });
    const style = root.className + block.style.fontSize + block.style.fontFamily + settings.expandPrefix + label;
    this.wholeWidth = root.getBoundingClientRect().width;

    yield* this.write(() => {
      const { more } = expander.isCut ? expander.links! : linksFor(expander, { hiddenWords: 0 });
      if (linkWidths.has(style)) return;
      linkWidths.set(style, 0);
      this.probe = more.cloneNode(true) as HTMLElement;
      this.probe.style.cssText = 'position:absolute;white-space:nowrap';
      (contains(root, block.element) ? block.element : root).appendChild(this.probe);
    });
    if (this.probe) linkWidths.set(style, this.probe.offsetWidth);
    return linkWidths.get(style)!;
  }

  /** What was applied for this very cut, if the page shows it. */
  showing({ end, items }: Cut): Applied | undefined {
    const cut = this.shown?.cut;
    return cut?.end === end && cut.items?.hidden.length === items?.hidden.length ? this.shown!.applied : undefined;
  }

  /** For a search that has ended without another write. */
  *removeProbe(): Steps<void> {
    if (this.probe?.parentNode) yield* this.write(() => {});
  }

  /** The probe goes with the next write, since a step of its own would cost a layout. */
  write(change: () => void): Steps<void> {
    return write(() => {
      this.probe?.remove();
      change();
    });
  }
}
