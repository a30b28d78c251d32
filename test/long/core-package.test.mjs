import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { createConsumer } from './consumer.mjs';
import { pageTests, PROSE, TEN } from '../page/helpers.mjs';

const { folder, compile, run } = createConsumer();
const test = pageTests({ folder: () => folder });

const withCore = (
  html,
  script,
  file = 'core.mjs',
) => `<!doctype html><meta charset="utf-8">${html}<script type="module">
  import { expander, watch } from '/node_modules/jquery-expander/dist/${file}';
  Object.assign(window, { expander, watch });
  ${script}</script>`;

void nodeTest('installs without jQuery, and Node imports and requires it', () => {
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.'),
    ['jquery-expander'],
  );
  const required = "(await import('node:module')).createRequire(process.cwd() + '/')('jquery-expander/core')";
  const names = run(`console.log([await import('jquery-expander/core'), ${required}].map(Object.keys).join())`);
  assert.equal(names, 'expander,watch,expander,watch');
});

void nodeTest('a TypeScript consumer compiles without the types of jQuery', () => {
  for (const extension of ['mts', 'cts'])
    compile(`usage.${extension}`, readFileSync(inProject('test/long/core-usage.ts'), 'utf8'));
});

for (const file of ['core.mjs', 'core.min.mjs']) {
  test(`${file} cuts in place, slides, and puts back`, async ({ page, open }) => {
    const html = `<p>${PROSE.repeat(4)}</p><p>end</p>`;
    const options = '{ maxLines: 2, expandSpeed: 5000, collapseSpeed: 30, afterExpand: () => calls.push("after") }';
    await open(
      withCore(
        `<div class="x" style="width:300px">${html}</div>`,
        `window.calls = []; window.set = expander('.x', ${options})`,
        file,
      ),
    );
    const summary = await page.innerText('.x');
    assert.match(summary, /^The morning.{40,90}… read more$/s);
    await page.click('.more-link');
    assert.deepEqual(await page.evaluate(() => [set.isExpanded(), document.getAnimations().length, calls]), [
      true,
      1,
      [],
    ]);
    await page.evaluate(() => document.getAnimations()[0].finish());
    await page.waitForFunction(() => calls.length && !document.getAnimations().length);
    await page.click('.less-link');
    await page.waitForSelector('.more-link');
    assert.deepEqual([await page.innerText('.x'), await page.locator('.summary, .details').count()], [summary, 0]);
    await page.evaluate(() => (set.toggle(), set.destroy()));
    assert.deepEqual(
      [await page.innerHTML('.x'), await page.evaluate(() => document.getAnimations().length)],
      [html, 0],
    );
  });
}

test('the core and the plugin share a page', async ({ page, open }) => {
  const plugin = `<script>${readFileSync(inProject('node_modules/jquery/dist/jquery.min.js'), 'utf8')}</script><script src="/node_modules/jquery-expander/jquery.expander.js"></script>`;
  const script = `expander('#a', { slicePoint: 8, expandSpeed: 0 }); $('#b').expander({ slicePoint: 8, expandSpeed: 0 });
    $('p').clone().appendTo('body');`;
  await open(withCore(`${plugin}<p id="a">${TEN}</p><p id="b">${TEN}</p>`, script));
  for (const link of await page.locator('.more-link').all()) await link.click();
  assert.deepEqual(await page.locator('p').allInnerTexts(), Array(4).fill(`${TEN} read less`));
});

void nodeTest('a bundler drops an unused import of the core', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "import { expander } from 'jquery-expander/core';", resolveDir: folder },
    bundle: true,
    format: 'esm',
    write: false,
  });
  assert.equal(outputFiles[0].text, '');
});
