import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { pageTests, PROSE } from '../page/helpers.mjs';
import { createConsumer } from './consumer.mjs';

const { folder, compile, run } = createConsumer();
const test = pageTests({ folder: () => folder });
const DIST = '/node_modules/jquery-expander/dist';
const install = (...names) =>
  names.forEach((name) =>
    cpSync(inProject('node_modules', name), join(folder, 'node_modules', name), { recursive: true }),
  );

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

void nodeTest('on a server and under happy-dom, importing it does nothing', () => {
  const load = `await import('jquery-expander/read-more');
    (await import('node:module')).createRequire(process.cwd() + '/')('jquery-expander/read-more');`;
  assert.equal(run(`${load} console.log(typeof customElements)`), 'undefined');
  const happyDom = `const { document, CSS, customElements, HTMLElement } = new (await import('${import.meta.resolve('happy-dom')}')).Window();
    Object.assign(globalThis, { document, CSS, customElements, HTMLElement });`;
  assert.equal(run(`${happyDom} ${load} console.log(customElements.get('read-more'))`), 'undefined');
});

void nodeTest('it is typed without React, with React but not its types, and for its JSX', () => {
  const usage = `import 'jquery-expander/read-more';
    import type { ReadMoreElement } from 'jquery-expander/read-more';
    const element: ReadMoreElement = document.querySelector('read-more')!;
    element.open = !document.createElement('read-more').open;
    element.addEventListener('toggle', (event) => event.newState);
    // @ts-expect-error Not a boolean.
    element.open = 'yes';`;
  for (const extension of ['mts', 'cts']) compile(`usage.${extension}`, usage);
  install('react');
  compile('usage.mts', usage);

  install('@types/react', 'csstype');
  compile(
    'usage.tsx',
    `${usage}
    import { useRef } from 'react';
    export const good = <read-more lines={2} open key="a" className="b" ref={useRef<ReadMoreElement>(null)} onToggleCapture={(event) => event.newState}>x</read-more>;
    // @ts-expect-error Not a number.
    export const bad = <read-more lines="many" />;`,
  );
});
