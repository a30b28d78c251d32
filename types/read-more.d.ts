/** `<read-more lines="3">` clips its content, and adds a button while there is more. */
export interface ReadMoreElement extends HTMLElement {
  /** Whether the content is over the limit, open or closed. False until it has been measured. */
  readonly cut: boolean;
  /**
   * The items that the cut hides whole, in document order. It is empty while the element is open, or is not cut.
   * The items are the child elements. If there is only one, with no text beside it, they are its children, and so on.
   */
  readonly hiddenItems: readonly Element[];
  /** Whether all the content is shown. */
  open: boolean;
  /** Lines to show while closed, 3 by default. The CSS property `--lines` overrides it. */
  lines: number | 'none';
  /** Content that is over the limit by no more lines than this is not cut. */
  tolerance: number;
  /** Whether there is no "read less". Its attribute is `open-only`. */
  openOnly: boolean;
  /** The button's label while closed, as plain text. `{{count}}` is the number of `hiddenItems`. A slot wins over it. */
  more: string;
  /** The label for a count of 0, in every language, and for the plural form `zero`. It is empty if there is none. */
  moreZero: string;
  /** The label for a count whose plural form is `one` in the element's language. It is empty if there is none. */
  moreOne: string;
  /** The label for a count whose plural form is `two` in the element's language. It is empty if there is none. */
  moreTwo: string;
  /** The label for a count whose plural form is `few` in the element's language. It is empty if there is none. */
  moreFew: string;
  /** The label for a count whose plural form is `many` in the element's language. It is empty if there is none. */
  moreMany: string;
  /** The button's label while open. */
  less: string;

  addEventListener<Type extends keyof ReadMoreEventMap>(
    type: Type,
    listener: (this: ReadMoreElement, event: ReadMoreEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof ReadMoreEventMap>(
    type: Type,
    listener: (this: ReadMoreElement, event: ReadMoreEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** None of the element's events bubbles. */
export type ReadMoreEvent = Event & { readonly currentTarget: ReadMoreElement };

export type ReadMoreToggleEvent = HTMLElementEventMap['toggle'] &
  ReadMoreEvent & { readonly oldState: 'open' | 'closed'; readonly newState: 'open' | 'closed' };

export interface ReadMoreEventMap extends Omit<HTMLElementEventMap, 'toggle' | 'beforetoggle'> {
  /** The reader has pressed the button. Cancelable. */
  beforetoggle: ReadMoreToggleEvent;
  /** `open` has changed. The changes of one task make one event. */
  toggle: ReadMoreToggleEvent;
  /** `cut` has changed. */
  cutchange: ReadMoreEvent;
}

type Listener<Type extends keyof ReadMoreEventMap> = ((event: ReadMoreEventMap[Type]) => void) | undefined;

/** What the element takes in any template, beside the attributes of any element. */
interface OwnAttributes {
  /**
   * Lines to show while closed. With `none`, `--max-height` decides alone. The CSS property `--lines` overrides it.
   * @default 3
   */
  lines?: number | `${number}` | 'none' | undefined;
  /**
   * Content that is over the limit by no more lines than this is not cut.
   * @default 0
   */
  tolerance?: number | `${number}` | undefined;
  open?: boolean | undefined;
  /** There is no "read less". */
  'open-only'?: boolean | undefined;
  /** The button's label while closed, as plain text. `{{count}}` is the number of hidden items. */
  more?: string | undefined;
  /** The label for a count of 0, in every language, and for the plural form `zero`. */
  'more-zero'?: string | undefined;
  /** The label for a count whose plural form is `one` in the element's language. */
  'more-one'?: string | undefined;
  /** The label for a count whose plural form is `two` in the element's language. */
  'more-two'?: string | undefined;
  /** The label for a count whose plural form is `few` in the element's language. */
  'more-few'?: string | undefined;
  /** The label for a count whose plural form is `many` in the element's language. */
  'more-many'?: string | undefined;
  /** The button's label while open. */
  less?: string | undefined;
}

/** What the element takes in JSX. React attaches the lowercase listeners only from version 19, and not when it hydrates. */
export interface ReadMoreAttributes extends OwnAttributes {
  onbeforetoggle?: Listener<'beforetoggle'>;
  ontoggle?: Listener<'toggle'>;
  oncutchange?: Listener<'cutchange'>;
  /** It also hears a `details` in the content. `ontoggle` does not. */
  onToggleCapture?: ((event: { newState: 'open' | 'closed'; currentTarget: ReadMoreElement }) => void) | undefined;
}

/** `@beforetoggle`, `@toggle` and `@cutchange`, as Vue names them. */
interface VueAttributes extends OwnAttributes {
  /** Vue's type checker knows the attributes with a hyphen by these names. */
  openOnly?: boolean | undefined;
  moreZero?: string | undefined;
  moreOne?: string | undefined;
  moreTwo?: string | undefined;
  moreFew?: string | undefined;
  moreMany?: string | undefined;
  onBeforetoggle?: Listener<'beforetoggle'>;
  onToggle?: Listener<'toggle'>;
  onCutchange?: Listener<'cutchange'>;
}

declare global {
  interface HTMLElementTagNameMap {
    'read-more': ReadMoreElement;
  }
}

// @ts-ignore React may be installed without its types.
declare module 'react' {
  namespace JSX {
    // @ts-ignore These names are React's, which may not be installed.
    type UsualReadMoreProps = DetailedHTMLProps<HTMLAttributes<ReadMoreElement>, ReadMoreElement>;
    interface ReadMoreProps extends UsualReadMoreProps, ReadMoreAttributes {
      /** React never calls this on a custom element. Write `ontoggle`. */
      onToggle?: never;
      /** React never calls this on a custom element. Write `onbeforetoggle`. */
      onBeforeToggle?: never;
      /** React 18 does not turn `className` into this on a custom element. */
      class?: string | undefined;
    }

    interface IntrinsicElements {
      'read-more': ReadMoreProps;
    }
  }
}

// @ts-ignore Preact may not be installed.
declare module 'preact' {
  namespace JSX {
    // @ts-ignore Preact 10.25 has the name only in this namespace.
    type ReadMorePropsOf10 = HTMLAttributes<ReadMoreElement>;
    // @ts-ignore Preact 11 has it only in the module.
    type ReadMorePropsOf11 = import('preact').HTMLAttributes<ReadMoreElement>;
    // A base that could not be found adds nothing.
    interface ReadMoreProps extends ReadMorePropsOf10, ReadMorePropsOf11, Omit<ReadMoreAttributes, 'onToggleCapture'> {}

    interface IntrinsicElements {
      'read-more': ReadMoreProps;
    }
  }
}

// @ts-ignore Vue may not be installed.
declare module 'vue' {
  interface GlobalComponents {
    'read-more': new () => ReadMoreElement & {
      // @ts-ignore These names are Vue's.
      $props: Omit<import('vue').HTMLAttributes, keyof VueAttributes> & import('vue').PublicProps & VueAttributes;
    };
  }
}
