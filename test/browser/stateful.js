// Things that lose their state when they are moved.

/** As many components do, it renders itself each time it is connected. */
customElements.define(
  'x-note',
  class extends HTMLElement {
    connectedCallback() {
      (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).innerHTML = '<input style="width:30px">';
    }
  },
);

export const NOTE = '<x-note></x-note>';
export const FRAME = '<iframe title="map" width="30" height="12" style="border:0"></iframe>';

/** Types into each component, and notes the window of each iframe. Returns what lists the things that lost that since. */
export function noteState(element) {
  const notes = [...element.querySelectorAll('x-note')];
  const frames = [...element.querySelectorAll('iframe')].map((frame) => [frame, frame.contentWindow]);
  for (const note of notes) note.shadowRoot.firstChild.value = 'typed';
  return () =>
    [
      ...notes.filter((note) => !note.isConnected || note.shadowRoot.firstChild.value !== 'typed'),
      ...frames.filter(([frame, window]) => frame.contentWindow !== window).map(([frame]) => frame),
    ].map(({ localName }) => localName);
}
