// The same small app in each framework, built with its own compiler. Each renders into `#app`, and defines
// `show(text, tags)` for the parent's state and `sign(isSigned)` for that of a child.
import { bundled, svelteApp, vueApp } from '../page/bundling.mjs';

const IMPORT = "import 'jquery-expander/read-more';";

const react = (start) =>
  bundled(`import { StrictMode, useState } from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    ${IMPORT}
    function Signature() {
      const [isSigned, setSigned] = useState(true);
      window.sign = setSigned;
      return isSigned ? ' Signed.' : <em> Removed.</em>;
    }
    function App() {
      const [[text, tags], set] = useState([first, []]);
      window.show = (...state) => set(state);
      return <read-more lines={3} onToggleCapture={onToggle}>{text}<Signature />
        <ul>{tags.map((tag) => <li key={tag}>{tag}</li>)}</ul></read-more>;
    }
    ${start}`);

export const APPS = {
  React: () => react('createRoot(app).render(<App />)'),
  'React in StrictMode': () => react('createRoot(app).render(<StrictMode><App /></StrictMode>)'),
  // The element has been at work before React comes.
  'React, hydrated': () =>
    react(
      'app.innerHTML = renderToString(<App />); window.show = null; setTimeout(() => hydrateRoot(app, <App />), 100)',
    ),

  Vue() {
    const source = `<script setup>
      import { ref } from 'vue';
      const [text, tags, isSigned, toggled] = [ref(first), ref([]), ref(true), onToggle];
      window.show = (...state) => ([text.value, tags.value] = state);
      window.sign = (value) => (isSigned.value = value);
      </script>
      <template><read-more :lines="3" @toggle="toggled">{{ text }}<template v-if="isSigned"> Signed.</template><em v-else> Removed.</em>
        <ul><li v-for="tag in tags" :key="tag">{{ tag }}</li></ul></read-more></template>`;
    return bundled(IMPORT + vueApp(source));
  },

  Svelte() {
    const source = `<script>
      let text = $state(first), tags = $state([]), isSigned = $state(true);
      window.show = (...state) => ([text, tags] = state);
      window.sign = (value) => (isSigned = value);
      </script>
      <read-more lines={3} ontoggle={onToggle}>{text}{#if isSigned}{' Signed.'}{:else}<em>{' Removed.'}</em>{/if}
        <ul>{#each tags as tag (tag)}<li>{tag}</li>{/each}</ul></read-more>`;
    return bundled(IMPORT + svelteApp(source));
  },

  Lit: () =>
    bundled(`${IMPORT} import { html, LitElement } from 'lit'; import { repeat } from 'lit/directives/repeat.js';
      class App extends LitElement {
        static properties = { text: {}, tags: {}, isSigned: {} };
        render() {
          return html\`<read-more lines="3" @toggle=\${onToggle}>\${this.text}\${this.isSigned ? ' Signed.' : html\`<em> Removed.</em>\`}
            <ul>\${repeat(this.tags, String, (tag) => html\`<li>\${tag}</li>\`)}</ul></read-more>\`;
        }
      }
      customElements.define('review-app', App);
      const element = app.appendChild(Object.assign(new App(), { text: first, tags: [], isSigned: true }));
      window.show = (text, tags) => void Object.assign(element, { text, tags });
      window.sign = (isSigned) => (element.isSigned = isSigned);`),
};
