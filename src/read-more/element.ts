import { writeAttribute } from '../dom/attributes';
import { attributeFor, ATTRIBUTES, isOn } from './shadow/attributes';
import { listenForChanges } from './measuring/changes';
import { follow, schedule, startFollowing, unfollow } from './measuring/follow';
import { hiddenItemsOf } from './measuring/hidden-items';
import { listenForPresses } from './opening/press';
import { listenForReach, openForFragment, openForReached } from './opening/reach';
import { holdHeight, render, renderLabelTexts, show } from './shadow/render';
import { listenForSearch, markSearchable } from './opening/find-in-page';
import { adoptSheet } from './shadow/sheet';
import { endSlide } from './opening/slide';
import { onOpenChanged } from './opening/toggle';
import { createView, isCut, type View } from './shadow/view';
import { SHOWN_WHOLE } from './shadow/measurement';

/** The class is declared inside this function, because a server has no `HTMLElement` to extend. */
export function defineElement(): void {
  startFollowing(openForReached);
  listenForSearch();
  addEventListener('hashchange', openForFragment);

  class ReadMore extends HTMLElement {
    static observedAttributes = Object.keys(ATTRIBUTES).map(attributeFor);

    private readonly view = createView(this);

    constructor() {
      super();
      listenForChanges(this.view, schedule);
      listenForPresses(this.view);
      listenForReach(this.view);
    }

    get cut(): boolean {
      return isCut(this.view);
    }

    get hiddenItems(): readonly Element[] {
      return hiddenItemsOf(this.view);
    }

    connectedCallback(): void {
      takeEarlyProperties(this);
      if (this.ownerDocument !== document) return showAll(this.view);
      adoptSheet(this.view);
      markSearchable(this.view);
      follow(this.view);
    }

    disconnectedCallback(): void {
      unfollow(this.view);
    }

    attributeChangedCallback(name: string, before: string | null, now: string | null): void {
      const { view } = this;
      if (name.startsWith('more') || name === 'less') renderLabelTexts(view);
      if (name === 'lines') adoptSheet(view);
      if (name === 'open' && isOn(before) !== isOn(now)) onOpenChanged(view);
      if (name === 'open-only') render(view);
    }
  }

  for (const [name, { read, write }] of Object.entries(ATTRIBUTES)) {
    Object.defineProperty(ReadMore.prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Element) {
        return read(this);
      },
      set(this: Element, value: never) {
        writeAttribute(this, attributeFor(name), write(value));
      },
    });
  }
  customElements.define('read-more', ReadMore);
}

const PROPERTIES = [...Object.keys(ATTRIBUTES), 'cut', 'hiddenItems'];

/** A property that the page set before the element was defined would hide our accessor, so it is set again. */
function takeEarlyProperties(host: HTMLElement): void {
  for (const name of Object.getOwnPropertyNames(host)) {
    const early = PROPERTIES.includes(name) && Object.getOwnPropertyDescriptor(host, name);
    if (early && Reflect.deleteProperty(host, name)) Reflect.set(host, name, early.value);
  }
}

/** Another document cannot use our stylesheet, and has its own animation frames, so there we show all the content. */
function showAll(view: View): void {
  const wasCut = isCut(view);
  show(view, 'waiting', SHOWN_WHOLE);
  holdHeight(view, undefined);
  endSlide(view);
  if (wasCut) view.host.dispatchEvent(new Event('cutchange'));
}
