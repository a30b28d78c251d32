/** `<read-more lines="3">` clips its content, and adds a button while there is more. */
export interface ReadMoreElement extends HTMLElement {
  /** Reflects the `open` attribute. A `toggle` event follows each change. */
  open: boolean;
}

/** What the element takes in JSX, beside the attributes of any element. */
export interface ReadMoreAttributes {
  /**
   * Lines to show while closed. The CSS property `--lines` overrides it.
   * @default 3
   */
  lines?: number | `${number}` | undefined;
  open?: boolean | undefined;
  /** For the `toggle` event. React calls `onToggle` only on a few built-in elements. */
  onToggleCapture?: ((event: { newState: 'open' | 'closed'; currentTarget: ReadMoreElement }) => void) | undefined;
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
    interface ReadMoreProps extends UsualReadMoreProps, ReadMoreAttributes {}

    interface IntrinsicElements {
      'read-more': ReadMoreProps;
    }
  }
}
