// Every attribute of <read-more>, and rows of tags, written by each framework's own templates.
import assert from 'node:assert/strict';
import { installMissing } from '../../scripts/lib/install.mjs';
import { bundled, svelteApp, vueApp } from '../page/bundling.mjs';
import { nextFrames, pageTests } from '../page/helpers.mjs';

installMissing('test/older');
const test = pageTests();
const IMPORT = "import 'jquery-expander/read-more';";
const PAGE = `<!doctype html><meta charset="utf-8"><div id="app" style="width:300px;font:16px/24px sans-serif"></div>
  <style>p { display: flex; flex-wrap: wrap; margin: 0 } b { width: 60px } b[title="+"] { width: 100% }</style>
  <script>first = { lines: 1, tolerance: 0, open: false, openOnly: false, less: 'fewer', one: 'one', tags: [...'abcdefg'] }</script>`;

const ATTRIBUTES = `lines={now.lines} tolerance={now.tolerance} open={now.open} open-only={now.openOnly}
  more={'+{{count}}'} less={now.less} more-one={now.one}`;
const JSX_APP = `${IMPORT} function App() {
    const [now, set] = useState(first);
    window.change = (changes) => set({ ...now, ...changes });
    return <read-more ${ATTRIBUTES}><p>{now.tags.map((tag) => <b key={tag} title={tag}>{tag}</b>)}</p></read-more>;
  }`;
const REACT = `import { useState } from 'react'; import { createRoot } from 'react-dom/client';
  ${JSX_APP} createRoot(app).render(<App />);`;
const PREACT = `import { render } from 'preact'; import { useState } from 'preact/hooks'; ${JSX_APP} render(<App />, app);`;
const SVELTE = `<script>let now = $state(first); window.change = (changes) => Object.assign(now, changes);</script>
  <read-more ${ATTRIBUTES}><p>{#each now.tags as tag (tag)}<b title={tag}>{tag}</b>{/each}</p></read-more>`;
const VUE = `<script setup>import { reactive } from 'vue';
  const now = reactive(first); window.change = (changes) => Object.assign(now, changes);</script>
  <template><read-more :lines="now.lines" :tolerance="now.tolerance" :open="now.open" :open-only="now.openOnly"
    more="+{{count}}" :less="now.less" :more-one="now.one"><p><b v-for="tag in now.tags" :key="tag" :title="tag">{{ tag }}</b></p></read-more></template>`;

for (const [name, build] of Object.entries({
  'React 18': () => bundled(REACT, { folder: 'test/older' }),
  'React 19': () => bundled(REACT),
  'Preact 10': () => bundled(PREACT, { folder: 'test/older', jsxImportSource: 'preact' }),
  'Preact 11': () => bundled(PREACT, { jsxImportSource: 'preact' }),
  Svelte: () => bundled(IMPORT + svelteApp(SVELTE)),
  Vue: () => bundled(IMPORT + vueApp(VUE)),
})) {
  test(
    `${name}: every attribute works, and the count follows tags that are added, removed and reordered`,
    async ({ page, open }) => {
      await open(PAGE + build());
      await page.waitForSelector('read-more button');
      for (const [changes, label, hidden] of [
        [{}, '+3', 'efg'],
        [{ tags: 'gfedcba'.split('') }, '+3', 'cba'],
        [{ tags: 'xgfedcbayzuv'.split('') }, '+8', 'dcbayzuv'],
        [{ lines: 2 }, '+3', 'zuv'],
        [{ tolerance: 1 }, undefined, ''],
        [{ tolerance: 0, lines: 1, tags: 'xfdbay'.split('') }, '+2', 'ay'],
        [{ open: true }, 'fewer', ''],
        [{ less: 'hide' }, 'hide', ''],
        [{ openOnly: true }, undefined, ''],
        [{ openOnly: false }, 'hide', ''],
        [{ open: false }, '+2', 'ay'],
        [{ tags: 'abcd+'.split('') }, 'one', '+'],
        [{ one: 'an' }, 'an', '+'],
        [{ one: undefined }, '+1', '+'],
      ]) {
        await page.evaluate((values) => void window.change(values), changes);
        await nextFrames(page, 4);
        const look = await page
          .locator('read-more')
          .evaluate(({ shadowRoot, hiddenItems }) => [
            shadowRoot.querySelector('button:not([hidden])')?.querySelector(hiddenItems.length ? '#more' : '#less')
              .textContent,
            hiddenItems.map(({ textContent }) => textContent).join(''),
          ]);
        assert.deepEqual(look, [label, hidden], JSON.stringify(changes));
      }
    },
    { reducedMotion: 'reduce' },
  );
}
