import type { ReadMoreElement } from '../../types/read-more';
import { follow, lookAgain } from './follow';
import { listenForReach } from './reach';
import { createSheet } from './sheet';
import { listenForClicks, showState } from './toggle';
import { createView } from './view';

/** The class is made in here, since a server has no `HTMLElement`. */
export function defineElement(): void {
  const sheet = createSheet();

  class ReadMore extends HTMLElement implements ReadMoreElement {
    static observedAttributes = ['open', 'lines'];

    private readonly view = createView(this);

    constructor() {
      super();
      listenForClicks(this.view);
      listenForReach(this.view);
      follow(this.view);
    }

    get open(): boolean {
      return this.hasAttribute('open');
    }

    set open(isOpen: boolean) {
      this.toggleAttribute('open', !!isOpen);
    }

    connectedCallback(): void {
      // The page may have set the property before the element was defined, which hides the accessor.
      const { open } = this;
      delete (this as { open?: boolean }).open;
      this.open = open;
      // Any other document refuses the sheet, and there all the text shows.
      if (this.ownerDocument === document) this.shadowRoot!.adoptedStyleSheets = [sheet];
      lookAgain(this.view);
    }

    attributeChangedCallback(name: string, before: string | null, now: string | null): void {
      if (name === 'lines') {
        this.view.frame.style.setProperty('--read-more-lines', /^[1-9]\d*$/.test(now ?? '') ? now : null);
        lookAgain(this.view);
      } else if ((before === null) !== (now === null)) {
        showState(this.view);
        const [oldState, newState] = this.open ? ['closed', 'open'] : ['open', 'closed'];
        // As on `details`, it comes afterwards, and so never in the middle of a framework's update.
        queueMicrotask(() => this.dispatchEvent(new ToggleEvent('toggle', { oldState, newState })));
      }
    }
  }
  customElements.define('read-more', ReadMore);
}
