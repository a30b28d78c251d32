// Builds the manual's framework recipes, each with its framework's own compiler.
import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { inProject } from '../../scripts/lib/project.mjs';
import { bundled } from './helpers.mjs';

const manual = readFileSync(inProject('docs/other-libraries.md'), 'utf8');

export const recipeIn = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)[1];

function withContent(language, plain, rich) {
  if (!recipeIn(language).includes(plain)) throw new Error(`The ${language} recipe no longer has ${plain}`);
  return recipeIn(language).replace(plain, () => rich);
}

const named = (code) => code.replace('export default', 'const Recipe =');

const react = (start) =>
  bundled(`${named(recipeIn('tsx'))}
    import { StrictMode, useState } from 'react';
    import { createRoot, hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    function App() {
      const [review, setReview] = useState(first);
      window.show = setReview;
      return <Recipe>{review.text}{review.isEdited && ' (edited)'}{review.isSigned && <b> Signed</b>}
        <ul>{review.tags.map((tag) => <li key={tag}>{tag}</li>)}</ul></Recipe>;
    }
    ${start}`);

/** Each gives a script that renders `first` into `#app`, and defines `show(review)`. */
export const APPS = {
  React: () => react('createRoot(app).render(<App />)'),
  'React in StrictMode': () => react('createRoot(app).render(<StrictMode><App /></StrictMode>)'),
  'React, hydrated': () => react('app.innerHTML = renderToString(<App />); hydrateRoot(app, <App />)'),

  Vue() {
    const source = withContent(
      'vue',
      '{{ review.text }}',
      `{{ review.text }}<template v-if="review.isEdited"> (edited)</template><b v-if="review.isSigned"> Signed</b>
        <ul><li v-for="tag in review.tags" :key="tag">{{ tag }}</li></ul>`,
    );
    return bundled(`${named(compileScript(parse(source).descriptor, { id: 'recipe', inlineTemplate: true }).content)}
      import { createApp, h, ref } from 'vue';
      const review = ref(first);
      createApp(() => h(Recipe, { review: review.value })).mount(app);
      window.show = (next) => Object.assign(review.value, next);`);
  },

  Svelte() {
    const source = withContent(
      'svelte',
      '{review.text}',
      `{review.text}{#if review.isEdited}{' (edited)'}{/if}{#if review.isSigned}<b>{' Signed'}</b>{/if}
        <ul>{#each review.tags as tag (tag)}<li>{tag}</li>{/each}</ul>`,
    );
    return bundled(`${named(compile(source, { name: 'Review' }).js.code)}
      import { mount } from 'svelte';
      const review = $.proxy(first);
      mount(Recipe, { target: app, props: { review } });
      window.show = (next) => Object.assign(review, next);`);
  },

  Lit() {
    const source = withContent(
      'ts',
      '${this.review.text}',
      "${this.review.text}${this.review.isEdited ? ' (edited)' : ''}${this.review.isSigned ? html`<b> Signed</b>` : ''}" +
        '<ul>${repeat(this.review.tags, String, (tag) => html`<li>${tag}</li>`)}</ul>',
    );
    return bundled(`${named(source)}
      import { repeat } from 'lit/directives/repeat.js';
      customElements.define('review-text', Recipe);
      const element = app.appendChild(Object.assign(new Recipe(), { review: first }));
      window.show = (review) => (element.review = review);`);
  },
};
