import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { pageTests, PROSE } from '../page/helpers.mjs';
import { createConsumer } from './consumer.mjs';

const { folder, run } = createConsumer();
const test = pageTests({ folder: () => folder });
const DIST = '/node_modules/jquery-expander/dist';

function bundled(contents) {
  const [script, style] = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    outdir: folder,
  }).outputFiles;
  return `<style>${style.text}</style><script>${script.text}</script>`;
}

for (const [name, loader] of Object.entries({
  'script tag': () =>
    `<link rel="stylesheet" href="${DIST}/read-more.css"><script src="${DIST}/read-more.min.js"></script>`,
  import: () => bundled("import 'jquery-expander/read-more'; import 'jquery-expander/read-more.css';"),
  require: () => bundled("require('jquery-expander/read-more'); require('jquery-expander/read-more.css');"),
})) {
  test(`the element loads by ${name}, without jQuery`, async ({ page, open }) => {
    assert.equal(existsSync(join(folder, 'node_modules/jquery')), false);
    await open(`<!doctype html>${loader()}<read-more>${PROSE.repeat(20)}</read-more>`);
    await page.getByRole('button', { name: 'read more' }).click();
    assert.equal(await page.getAttribute('read-more', 'open'), '');
  });
}

const load = `await import('jquery-expander/read-more');
  (await import('node:module')).createRequire(process.cwd() + '/')('jquery-expander/read-more');`;

void nodeTest('on a server, importing it does nothing', () =>
  assert.equal(run(`${load} console.log(typeof customElements)`), 'undefined'),
);

for (const [name, window] of Object.entries({
  jsdom: `new (await import('${import.meta.resolve('jsdom')}')).JSDOM('', { url: 'http://localhost', pretendToBeVisual: true }).window`,
  'happy-dom': `new (await import('${import.meta.resolve('happy-dom')}')).Window()`,
})) {
  for (const polyfill of ['', 'element-internals-polyfill']) {
    void nodeTest(`in ${name}, with ${polyfill || 'no polyfill'}, importing it does nothing`, () => {
      // As a test runner does, this makes the window's names global.
      const setUp = `const window = ${window};
        for (const key of Object.getOwnPropertyNames(window)) if (!(key in globalThis)) globalThis[key] = window[key];
        globalThis.window = globalThis;
        ${polyfill && `await import('${import.meta.resolve(polyfill)}'); globalThis.CustomStateSet.name;`}`;
      assert.equal(run(`${setUp} ${load} console.log(customElements.get('read-more')); process.exit()`), 'undefined');
    });
  }
}
