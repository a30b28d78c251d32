import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { createConsumer, manifest } from './consumer.mjs';
import { pageTests, TEN } from '../page/helpers.mjs';

const { folder, compile, run } = createConsumer();
for (const name of ['jquery', 'jquery3', 'requirejs', '@types'])
  cpSync(inProject('node_modules', name), join(folder, 'node_modules', name), { recursive: true });

const test = pageTests({ folder: () => folder });
const PACKAGE = '/node_modules/jquery-expander';
const script = (path) => `<script src="${path}"></script>`;
const JQUERY = script('/node_modules/jquery/dist/jquery.js');
const USE = "$('.x').expander({ slicePoint: 8 }); $('.faq').expanderSections();";

function bundled(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    write: false,
    minify: true,
    outdir: folder,
  });
  return `<script>${outputFiles[0].text}</script>`;
}

const LOADERS = {
  'script tag': () =>
    `${JQUERY}${script(`${PACKAGE}/jquery.expander.js`)}${script(`${PACKAGE}/dist/jquery.expander.disclosure.js`)}<script>${USE}</script>`,
  'script tag, minified, after noConflict':
    () => `${JQUERY}<script>$.noConflict()</script>${script(`${PACKAGE}/jquery.expander.min.js`)}
    ${script(`${PACKAGE}/dist/jquery.expander.disclosure.min.js`)}<script>(($) => { ${USE} })(jQuery)</script>`,
  CommonJS: () =>
    bundled(
      `const $ = require('jquery'); require('jquery-expander')($); require('jquery-expander/disclosure')($); ${USE}`,
    ),
  RequireJS: () => `${script('/node_modules/requirejs/require.js')}<script>
    require.config({ paths: { jquery: '/node_modules/jquery/dist/jquery', main: '${PACKAGE}/jquery.expander', more: '${PACKAGE}/dist/jquery.expander.disclosure' } });
    require(['jquery', 'main', 'more'], ($, expander, disclosure) => { ${USE} expander($); disclosure($); });</script>`,
  'import for its effect': () =>
    bundled(
      `import $ from 'jquery'; import 'jquery-expander'; import 'jquery-expander/disclosure'; import 'jquery-expander/disclosure.css'; ${USE}`,
    ),
  'import of the installer': () =>
    bundled(`import $ from 'jquery3'; import expander from 'jquery-expander/jquery.expander.min.js';
    import disclosure from 'jquery-expander/disclosure'; expander($); disclosure($); ${USE}`),
  'native import':
    () => `<script type="importmap">{ "imports": { "jquery": "/node_modules/jquery/dist-module/jquery.module.js" } }</script><script type="module">
    import $ from 'jquery'; import '${PACKAGE}/dist/jquery.expander.mjs'; import '${PACKAGE}/dist/jquery.expander.disclosure.mjs'; ${USE}</script>`,
};

for (const [name, loader] of Object.entries(LOADERS)) {
  test(`loads by ${name}`, async ({ page, open }) => {
    await open(`<!doctype html><meta charset="windows-1252"><div class="x">${TEN}</div><div class="faq"><h3>Q</h3>A</div>
      <button class="expander-trigger" aria-controls="c">T</button><div id="c" class="expander-content">C</div>${loader()}`);
    await page.waitForSelector('h3 button');
    await page.click('.expander-trigger');
    assert.deepEqual(
      [(await page.innerText('.x')).trim(), await page.getAttribute('#c', 'class')],
      ['one two… read more', 'expander-content expanded'],
    );
  });
}

test('without jQuery, the error says so', async ({ open, errors }) => {
  await open(script(`${PACKAGE}/jquery.expander.js`));
  assert.match(errors.pop(), /jQuery is not loaded/);
});

test('installing twice changes nothing, and two jQuery copies have their own defaults', async ({ page, open }) => {
  const plugin = script(`${PACKAGE}/jquery.expander.js`);
  await open(
    `${JQUERY}${plugin}<script>$.expander.defaults.widow = 9</script>${plugin}<script>first = $.noConflict(true)</script>${JQUERY}${plugin}`,
  );
  assert.deepEqual(
    await page.evaluate(() => [first.expander.defaults.widow, $.expander.defaults.widow, $.expander.version]),
    [9, 4, manifest.version],
  );
});

void nodeTest('every path resolves in Node, without a window', () => {
  const require = createRequire(join(folder, 'package.json'));
  for (const path of [
    '',
    '/jquery.expander',
    '/jquery.expander.js',
    '/jquery.expander.min',
    '/jquery.expander.min.js',
    '/disclosure',
  ]) {
    assert.equal(typeof require(`jquery-expander${path}`), 'function');
  }
});

void nodeTest('under happy-dom, links and methods work at once, and nothing is left to fail later', () => {
  const source = `const { Window } = await import(${JSON.stringify(import.meta.resolve('happy-dom'))});
    const window = new Window();
    const $ = (await import('jquery3')).default(window);
    (await import('node:module')).createRequire(process.cwd() + '/')('jquery-expander')($);
    const { expander } = await import('jquery-expander/core');
    const seen = [];
    for (const setUp of [(element) => $(element).expander({ slicePoint: 8 }), (element) => expander(element, { slicePoint: 8 })]) {
      const element = $('<p>${TEN}</p>').appendTo('body').on('expander:expanded expander:collapsed', ({ type }) => seen.push(type))[0];
      const set = setUp(element);
      for (const link of ['.more-link', '.less-link', '.more-link']) element.querySelector(link).click();
      set.destroy ? set.destroy() : set.expander('destroy');
      seen.push(element.innerHTML);
    }
    await window.happyDOM.waitUntilComplete();
    console.log(seen.join());`;
  const round = `expander:expanded,expander:collapsed,expander:expanded,${TEN}`;
  assert.equal(run(source), `${round},${round}`);
});

void nodeTest('the built scripts are ASCII and have source maps', () => {
  const files = readdirSync(join(folder, PACKAGE, 'dist'));
  const scripts = files.filter((name) => /\.m?js$/.test(name));
  assert.equal(scripts.length, 12);
  for (const name of scripts)
    assert.ok(
      files.includes(`${name}.map`) && readFileSync(join(folder, PACKAGE, 'dist', name)).every((byte) => byte < 128),
      name,
    );
});

void nodeTest('a TypeScript consumer compiles, under import and under require', () => {
  const usage = readFileSync(inProject('test/long/usage.ts'), 'utf8');
  const headers = {
    mts: "import expander, { type ExpanderOptions } from 'jquery-expander'; import disclosure from 'jquery-expander/disclosure';",
    cts: "import expander = require('jquery-expander'); import disclosure = require('jquery-expander/disclosure'); type ExpanderOptions = expander.ExpanderOptions;",
  };
  for (const [extension, header] of Object.entries(headers)) {
    compile(`usage.${extension}`, `${header} expander($); disclosure($);\n${usage}`);
  }
});

void nodeTest("the compiler's messages name the option that was meant, and the methods", () => {
  const METHODS = ['init', 'refresh', 'expand', 'collapse', 'toggle', 'isExpanded', 'suspend', 'destroy'];
  for (const [call, ...words] of [
    ['expander({ maxlines: 3 })', "Did you mean to write 'maxLines'"],
    ["expander('refresh', { maxlines: 3 })", "Did you mean to write 'maxLines'"],
    ["expander('open')", ...METHODS.map((method) => `"${method}"`)],
    ['expanderSections({ exclusiv: true })', "Did you mean to write 'exclusive'"],
    ["expanderSections('open')", '"expand"', '"collapse"', '"destroy"'],
  ]) {
    assert.throws(
      () => compile('mistake.mts', `import 'jquery-expander'; import 'jquery-expander/disclosure'; $('p').${call};`),
      ({ stdout }) => words.every((word) => stdout.includes(word)) || assert.fail(stdout),
    );
  }
});

void nodeTest('a server can import every entry, with a jQuery that it can import', () => {
  const jquery = join(folder, 'node_modules/jquery');
  renameSync(jquery, `${jquery}4`);
  cpSync(`${jquery}3`, jquery, { recursive: true });
  const imports = ['', '/disclosure', '/core'].map((path) => `await import('jquery-expander${path}')`);
  assert.equal(
    run(`console.log([${imports}].map((entry) => typeof (entry.default ?? entry.expander)).join())`),
    'function,function,function',
  );
  rmSync(jquery, { recursive: true });
  renameSync(`${jquery}4`, jquery);
});
