// The same virtual list in each framework, with no wrapper around the element. The app holds which rows are open and
// which are cut. It shows four of `texts`, from the one that `scrollToRow` names, and tells `presses` of each press.
import { bundled, svelteApp, vueApp } from '../page/bundling.mjs';

const jsxFeed = (row) => `
  ${row}
  function Feed() {
    const [first, setFirst] = useState(0);
    const [opened, setOpened] = useState({});
    const [cuts, setCuts] = useState({});
    window.scrollToRow = setFirst;
    window.closeAll = () => setOpened({});
    return [0, 1, 2, 3].map((offset) => first + offset).map((id) => (
      <section key={id} id={'row' + id} data-cut={String(!!cuts[id])}>
        <Row open={!!opened[id]} text={texts[id]} listeners={{
          onbeforetoggle: () => presses.push(id),
          ontoggle: ({ newState }) => setOpened((all) => ({ ...all, [id]: newState === 'open' })),
          oncutchange: ({ target: { cut } }) => setCuts((all) => ({ ...all, [id]: cut })),
        }} />
      </section>
    ));
  }`;

const ROW = `const Row = ({ open, text, listeners }) =>
  <read-more lines={2} open-only={false} more="mehr" open={open} {...listeners}>{text}</read-more>;`;

const ROW_OF_REACT_18 = `function Row({ open, text, listeners }) {
    const ref = useRef();
    useLayoutEffect(() => {
      const controller = new AbortController();
      for (const [name, listener] of Object.entries(listeners)) ref.current.addEventListener(name.slice(2), listener, controller);
      return () => controller.abort();
    });
    return <read-more ref={ref} lines={2} open-only={false} more="mehr" open={open}>{text}</read-more>;
  }`;

const react = (major, row, folder) =>
  bundled(
    `import { StrictMode, useLayoutEffect, useRef, useState, version } from 'react';
    import { createRoot } from 'react-dom/client';
    if (parseInt(version) !== ${major}) throw new Error('React is ' + version);
    ${jsxFeed(row)}
    createRoot(app).render(<StrictMode><Feed /></StrictMode>);`,
    { folder },
  );

export const FEEDS = {
  'React 18': () => react(18, ROW_OF_REACT_18, 'test/older'),
  'React 19': () => react(19, ROW),

  Preact: () =>
    bundled(
      `import { render } from 'preact'; import { useState } from 'preact/hooks'; ${jsxFeed(ROW)} render(<Feed />, app);`,
      {
        jsxImportSource: 'preact',
      },
    ),

  Vue: () =>
    bundled(
      vueApp(`<script setup>
        import { ref } from 'vue';
        const [first, opened, cuts, { texts, presses }] = [ref(0), ref({}), ref({}), window];
        window.scrollToRow = (id) => (first.value = id);
        window.closeAll = () => (opened.value = {});
        </script>
        <template>
          <section v-for="id in [0, 1, 2, 3].map((offset) => first + offset)" :key="id" :id="'row' + id" :data-cut="!!cuts[id]">
            <read-more :lines="2" :open-only="false" more="mehr" :open="!!opened[id]" @beforetoggle="presses.push(id)"
              @toggle="opened[id] = $event.newState === 'open'" @cutchange="cuts[id] = $event.target.cut">{{ texts[id] }}</read-more>
          </section>
        </template>`),
    ),

  Svelte: () =>
    bundled(
      svelteApp(`<script>
        let first = $state(0), opened = $state({}), cuts = $state({});
        window.scrollToRow = (id) => (first = id);
        window.closeAll = () => (opened = {});
        </script>
        {#each [0, 1, 2, 3].map((offset) => first + offset) as id (id)}
          <section id="row{id}" data-cut={!!cuts[id]}>
            <read-more lines={2} open-only={false} more="mehr" open={!!opened[id]} onbeforetoggle={() => presses.push(id)}
              ontoggle={(event) => (opened[id] = event.newState === 'open')}
              oncutchange={(event) => (cuts[id] = event.target.cut)}>{texts[id]}</read-more>
          </section>
        {/each}`),
    ),
};
