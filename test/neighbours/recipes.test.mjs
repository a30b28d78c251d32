import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { test as nodeTest } from 'node:test';
import { inProject } from '../../scripts/lib/project.mjs';
import { pageTests } from '../page/helpers.mjs';
import { nextFrames, TEXT } from './helpers.mjs';
import { APPS, recipeIn } from './recipes.mjs';

const test = pageTests();
const OTHER = TEXT.replaceAll('the', 'our').replace('ferry', 'boat');
const FIRST = { text: TEXT, isEdited: false, isSigned: false, tags: ['a', 'b', 'c', 'd', 'e'] };
const CHANGES = [
  { text: OTHER },
  { isEdited: true },
  { isSigned: true, text: `${OTHER} More.` },
  { isEdited: false, tags: ['c', 'd', 'e'] },
  { isSigned: false, tags: ['e', 'a'], text: TEXT },
];
const textOf = ({ text, isEdited, isSigned, tags }) =>
  [text, isEdited && '(edited)', isSigned && 'Signed', ...tags].filter(Boolean).join(' ');

const PAGE = `<!doctype html><meta charset="utf-8"><div id="app" style="width:250px;font:16px/24px sans-serif"></div><script>
  first = ${JSON.stringify(FIRST)};
  scope = () => app.firstElementChild?.shadowRoot ?? document;
  root = () => scope().querySelector('div:not(#app)');
  words = () => root().innerText.replace(/\\s+/g, ' ').trim();
  heights = new Set();
  new ResizeObserver(() => heights.add(app.offsetHeight)).observe(app);
</script>`;

for (const [name, build] of Object.entries(APPS)) {
  test(
    `${name}: the recipe follows every update, closed and open`,
    async ({ page, open }) => {
      await open(PAGE + build());
      await page.waitForSelector('.more-link');
      let review = FIRST;
      async function update(change) {
        review = { ...review, ...change };
        await page.evaluate((next) => void show(next), review);
        await nextFrames(page);
        return page.evaluate(() => [words(), scope().activeElement?.className]);
      }

      await page.focus('.more-link');
      // Markup from a server is whole until it is hydrated.
      if (name.includes('hydrated')) await nextFrames(page).then(() => page.evaluate(() => heights.clear()));
      for (const change of CHANGES) {
        const [words, focused] = await update(change);
        const [, summary] = /^(.{50,})… read more$/.exec(words);
        assert.deepEqual([summary, focused], [review.text.slice(0, summary.length), 'more-link']);
      }
      assert.deepEqual(await page.evaluate(() => [...heights].filter((height) => height > 72)), []);

      await page.keyboard.press('Enter');
      await page.focus('.less-link');
      for (const change of CHANGES)
        assert.deepEqual(await update(change), [`${textOf(review)} read less`, 'less-link']);

      await page.keyboard.press('Enter');
      assert.equal((await update({ text: 'Deleted.', tags: [] }))[0], 'Deleted.');
      assert.match((await update({ text: OTHER }))[0], /^The boat.*… read more$/);
    },
    { reducedMotion: 'reduce' },
  );
}

void nodeTest('the recipes compile under strict TypeScript', () => {
  const folder = inProject('node_modules/.cache/recipes');
  const scriptOf = (language) => /<script.*?>(.*)<\/script>/s.exec(recipeIn(language))[1];
  const sources = {
    'react.tsx': recipeIn('tsx'),
    'lit.ts': recipeIn('ts'),
    'vue.ts': scriptOf('vue'),
    'svelte.ts': `import 'svelte';${scriptOf('svelte')}`,
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
    paths: { 'jquery-expander/core': [inProject('types/core.d.mts')] },
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(sources)) writeFileSync(`${folder}/${name}`, source);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ files: Object.keys(sources), compilerOptions }));
  const tsc = [inProject('node_modules/typescript/bin/tsc'), '-p', folder];
  assert.equal(execFileSync(process.execPath, tsc, { encoding: 'utf8' }), '');
});
