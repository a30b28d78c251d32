import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { HEAD, pageTests, PROSE } from './helpers.mjs';

const test = pageTests();
const read = (path) => readFileSync(inProject(path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const parseLiteral = (literal) => JSON.parse(literal.replaceAll("'", '"'));
const documented = (path) =>
  Object.fromEntries(
    [...read(path).matchAll(/^\| `(\w+)` \| `(.+?)` \|/gm)].map(([, name, value]) => [name, parseLiteral(value)]),
  );
const declared = (paths) =>
  Object.fromEntries(
    [
      ...paths
        .map(read)
        .join('')
        .matchAll(/@default (.+)\n\s+\*\/\n\s+(\w+)/g),
    ].map(([, value, name]) => [name, parseLiteral(value)]),
  );

for (const [contents, page, types] of [
  [
    `import { defaultsOf } from './src/core/options/table'; import { tableFor } from './src/jquery/options';
    export const DEFAULTS = defaultsOf(tableFor());`,
    'docs/reference.md',
    ['types/shared-options.d.ts', 'types/options.d.ts'],
  ],
  ["export { DEFAULTS } from './src/disclosure/options';", 'docs/disclosure.md', ['types/sections.d.ts']],
]) {
  void nodeTest(`${page} and the types have the options and defaults of the code`, async () => {
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: inProject() },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const { DEFAULTS } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
    assert.deepEqual(documented(page), DEFAULTS);
    assert.deepEqual(declared(types), DEFAULTS);
  });
}

void nodeTest('every link between the pages leads somewhere', () => {
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\(([^):# ]*)(?:#([^)]+))?\)/g)) {
      const target = path ? `${dirname(page)}/${path}` : page;
      assert.ok(existsSync(inProject(target)), `${page}: ${link}`);
      if (anchor)
        assert.match(read(target), new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'), `${page}: ${link}`);
    }
  }
});

const FIXTURE = `<button id="open-all">Open</button><p class="review" data-id="7" data-title="Ferry">${PROSE.repeat(9)}</p><p class="review" data-id="8">${PROSE.repeat(9)}</p>
  <div class="article"><p>${PROSE.repeat(40)}</p></div><ul class="facets">${'<li>item</li>'.repeat(5)}</ul><div id="faq"><h3>Q</h3>A</div>`;

function pageFor(language, code) {
  if (language === 'html') {
    const loadsItself = code.includes('<script src');
    return loadsItself ? `<!doctype html>${code.replace('jquery.min.js', '/demo/vendor/jquery.min.js')}` : HEAD + code;
  }
  if (!/^import |require\(/m.test(code)) return `${HEAD}${FIXTURE}<script>${code}</script>`;
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: inProject() },
    bundle: true,
    minify: true,
    write: false,
    outdir: 'unused',
  });
  return `<!doctype html>${FIXTURE}<script>${outputFiles[0].text}</script>`;
}

// What a recipe promises beyond a control that works.
const OUTCOMES = {
  '#open-all': async (page) => {
    await page.click('#open-all');
    assert.equal(await page.locator('.details:visible').count(), 2);
  },
  '.not(this)': async (page) => {
    for (const link of await page.locator('.more-link').all()) await link.click();
    assert.equal(await page.locator('.details:visible').count(), 1);
  },
  beforeprint: async (page) => {
    for (const [type, shown] of [
      ['beforeprint', 2],
      ['afterprint', 0],
    ]) {
      await page.evaluate((name) => dispatchEvent(new Event(name)), type);
      assert.equal(await page.locator('.details:visible').count(), shown);
    }
  },
  expandUrl: async (page) => assert.equal(await page.getAttribute('.more-link', 'href'), '/reviews/7'),
};

async function opensOnClick(page) {
  await page.locator('[aria-expanded="false"]').first().click();
  await page.waitForSelector('[aria-expanded="true"]:visible');
}

for (const path of PAGES) {
  const samples = [...read(path).matchAll(/```(js|html)\n(.*?)```/gs)];
  if (!samples.length) continue;
  test(
    `the samples of ${path} work`,
    async ({ page, open }) => {
      for (const [, language, code] of samples) {
        await open(pageFor(language, code));
        await (Object.entries(OUTCOMES).find(([clue]) => code.includes(clue))?.[1] ?? opensOnClick)(page);
      }
    },
    { reducedMotion: 'reduce' },
  );
}
