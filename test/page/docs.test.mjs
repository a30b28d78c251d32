import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test as nodeTest } from 'node:test';
import { buildSync } from 'esbuild';
import { inProject } from '../../scripts/lib/project.mjs';
import { bundled, vueApp } from './bundling.mjs';
import { HEAD, nextFrames, pageTests, PROSE, script } from './helpers.mjs';
import { samplesOf } from './samples.mjs';

const test = pageTests();
const read = (path) => readFileSync(inProject(path), 'utf8');
const PAGES = [
  'README.md',
  'CHANGELOG.md',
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
        assert.match(read(target), new RegExp(`^#+ ${anchor.replaceAll('-', '[- ]')}$`, 'im'), `${page}: ${link}`);
    }
  }
});

const REVIEW = `<p class="review" data-title="Ferry">${PROSE.repeat(9)}</p>`;
const FIXTURE = `<button id="open-all">Open</button><div class="card">${REVIEW}${REVIEW}</div>
  <div class="article"><p>${PROSE.repeat(40)}</p></div><ul class="facets">${'<li><input type="checkbox">item</li>'.repeat(6)}</ul><div id="faq"><h3>Q</h3>A</div>
  <div class="tags" style="display:flex;flex-wrap:wrap;width:200px">${'<span>island</span>'.repeat(30)}</div>`;

const cutBy = (options, html) => `${html}<script>$('.review').expander(${JSON.stringify(options)})</script>`;

// What a sample needs around it, by a clue in its code.
const SETTINGS = {
  '.slick(': `${script('jquery3/dist/jquery.js')}<script src="/dist/jquery.expander.js"></script>${script('slick-carousel/slick/slick.js')}
    <link rel="stylesheet" href="/node_modules/slick-carousel/slick/slick.css"><div class="slides">${`<div>${REVIEW}</div>`.repeat(3)}</div>`,
  DataTable: `${script('datatables.net/js/dataTables.js')}<table id="log"><thead><tr><th>Note</th></tr></thead>
    <tbody>${`<tr><td class="note">${PROSE}</td></tr>`.repeat(15)}</tbody></table>`,
  "watch('.review', { maxLines": `${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}${script('htmx.org/dist/htmx.js')}<div id="app"></div>`,
  'z-index': cutBy(
    {},
    `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
    <div class="card"><a class="stretched-link" href="#full">Outer islands</a>${REVIEW}</div>`,
  ),
  '@keyframes clamp': cutBy({ maxLines: 2 }, `<body style="width:12em">${REVIEW}`),
  renderMathInElement: `${script('katex/dist/katex.js')}${script('katex/dist/contrib/auto-render.js')}
    <p class="post" style="width:300px">${PROSE} \\(${'a + '.repeat(30)}b\\) ${PROSE}</p>
    <script>$('.post').expander({ maxLines: 3 })</script>`,
  "$('.results')": `<ol class="results">${'<li>result</li>'.repeat(25)}</ol>`,
  isCollapsed: `<p class="review"><a href="#map">The map.</a> ${PROSE.repeat(9)}</p>`,
  LinkText: cutBy({}, `<style>a { color: inherit; text-decoration: inherit } p { width: 3em }</style>${REVIEW}`),
  onPiece: '<body style="width:300px">',
  'position: sticky': `<script src="/dist/read-more.min.js"></script><read-more>${`${PROSE}<a href="#x">map</a><br>`.repeat(60)}</read-more>`,
  '44px': `<script src="/dist/read-more.min.js"></script><read-more style="margin:50px;width:300px;line-height:20px">${PROSE.repeat(2)}</read-more>`,
  '<read-more': '<script src="/dist/read-more.min.js"></script>',
};
const byClue = (table, code) => Object.entries(table).find(([clue]) => code.includes(clue))?.[1];

const APP = `<!doctype html><div id="app" style="width:300px"></div><script>props = { text: '${PROSE.repeat(3)}' }</script>`;
const MOUNT = "import { createRoot } from 'react-dom/client'; createRoot(app).render(<Review {...props} />);";

function pageFor(language, code) {
  if (language === 'jsx') return APP + bundled(code.replace('export ', '') + MOUNT);
  if (language === 'vue') return APP + bundled(vueApp(code));
  const setting = byClue(SETTINGS, code);
  if (language === 'css') return `${HEAD}<style>${code}</style>${setting}`;
  if (language === 'html') {
    const loadsItself = code.includes('<script src');
    return loadsItself
      ? `<!doctype html>${code.replace('jquery.min.js', '/demo/vendor/jquery.min.js')}`
      : HEAD + (setting ?? '') + code;
  }
  if (!/^import |require\(/m.test(code)) return `${HEAD}${setting ?? FIXTURE}<script>${code}</script>`;
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: inProject() },
    bundle: true,
    minify: true,
    write: false,
    outdir: 'unused',
  });
  return `<!doctype html>${setting ?? FIXTURE}<script>${outputFiles[0].text}</script>`;
}

// What a recipe promises beyond a control that works.
const OUTCOMES = {
  '#open-all': async (page) => {
    await page.click('#open-all');
    assert.equal(await page.locator('.less-link:visible').count(), 2);
  },
  openings: async (page) => {
    for (const count of [1, 2]) {
      await opensOnClick(page);
      await page.waitForSelector(`text=Opened ${count} times`);
      await nextFrames(page);
      await page.click('text=Close');
      await page.waitForSelector('read-more:not([open])');
    }
  },
  '#bio': async (page) => {
    await page.click('#bio + button');
    await page.waitForSelector('#bio[open] + [aria-expanded=true]');
    assert.equal(await page.locator('button:visible').count(), 1);
    await page.locator('#bio').evaluate((text) => (text.textContent = 'Short.'));
    await page.waitForSelector('#bio + button', { state: 'hidden' });
  },
  'position: sticky': async (page) => {
    await opensOnClick(page);
    const { y, height } = await page.locator('button').boundingBox();
    assert.equal(Math.round(y + height), page.viewportSize().height);
    for (const link of await page.locator('a').all()) {
      await link.focus();
      const [focused, button] = [await link.boundingBox(), await page.locator('button').boundingBox()];
      assert.ok(focused.y + focused.height < button.y + 1, 'the button is level with what has focus');
    }
  },
  '44px': async (page) => {
    await page.waitForSelector('read-more button');
    assert.equal((await page.locator('read-more').boundingBox()).height, 60);
    for (const [offset, expanded] of [
      [-21, true],
      [21, false],
    ]) {
      const { x, y, height } = await page.locator('button').boundingBox();
      await page.mouse.click(x + 9, y + height / 2 + offset);
      await page.waitForSelector(`[aria-expanded=${expanded}]`);
    }
  },
  hiddenItems: async (page) => {
    await page.getByRole('button', { name: '+3 more topics' }).hover();
    assert.equal(await page.getAttribute('#topics', 'title'), 'seals, lighthouses, cabins');
    await opensOnClick(page);
    await page.waitForSelector('#topics[title=""]');
    assert.ok(await page.getByRole('button', { name: 'Fewer topics', exact: true }).isVisible());
  },
  '.not(this)': async (page) => {
    for (const link of await page.locator('.more-link').all()) await link.click();
    assert.equal(await page.locator('.details:visible').count(), 1);
  },
  '@keyframes clamp': async (page) => {
    const heights = await page.evaluate(() => {
      const [cut] = $('.review');
      const [waiting] = $(`<p class="review">${'word '.repeat(40)}</p>`).appendTo('body');
      const before = waiting.offsetHeight;
      waiting.getAnimations()[0].finish();
      return [before - cut.offsetHeight, waiting.offsetHeight > 2 * before];
    });
    assert.deepEqual(heights, [0, true]);
    await opensOnClick(page);
  },
  "watch('.review', { maxLines": async (page) => {
    await page.evaluate((html) => htmx.swap('#app', html, { swapStyle: 'innerHTML' }), REVIEW);
    await opensOnClick(page);
    const stream = `<turbo-stream action="update" method="morph" target="app"><template>${REVIEW}</template></turbo-stream>`;
    await page.evaluate((html) => Turbo.renderStreamMessage(html), stream);
    await page.waitForSelector('.more-link');
  },
  '.slick(': async (page) => {
    await page.click('.slick-current .more-link');
    await page.waitForSelector('.slick-current .less-link');
  },
  DataTable: async (page) => {
    await page.click('[data-dt-idx=next]');
    assert.equal(await page.locator('.more-link').count(), 5);
  },
  isDefaultPrevented: async (page) => {
    await opensOnClick(page);
    assert.doesNotMatch(page.url(), /#full/);
    await page.click('.review');
    await page.waitForURL(/#full/);
  },
  '::part(text)': async (page) => {
    const look = () =>
      page.locator('[part=text]').evaluate((text) => {
        const isBelow = text.nextSibling.offsetTop >= text.offsetHeight;
        return [getComputedStyle(text).maskImage.includes('100% - 32px'), isBelow];
      });
    await page.waitForSelector('read-more button');
    assert.deepEqual(await look(), [true, true]);
    await opensOnClick(page);
    assert.deepEqual(await look(), [false, true]);
  },
  'mask-image': async (page) => {
    const mask = () => page.evaluate(() => $('.review').css('mask-image'));
    assert.match(await mask(), /gradient/);
    await opensOnClick(page);
    assert.equal(await mask(), 'none');
  },
  renderMathInElement: async (page) => {
    await opensOnClick(page);
    assert.equal(await page.locator('.katex').count(), 1);
  },
  onPiece: async (page) => {
    await page.evaluate((text) => text.match(/.{1,7}/g).forEach(onPiece), PROSE.repeat(3));
    await opensOnClick(page);
    assert.equal(await page.textContent('read-more'), PROSE.repeat(3));
  },
  ':checked': async (page) => {
    const shown = () => page.locator('.facets input:visible').count();
    assert.equal(await shown(), 2);
    await opensOnClick(page);
    await page.locator('.facets input').nth(3).check();
    await page.click('.less-link');
    assert.deepEqual([await shown(), await page.innerText('.more-link')], [4, '2 more']);
    await page.evaluate(() => void $('.facets li').first().prop('hidden', true).parent().expander('refresh'));
    assert.deepEqual([await shown(), await page.locator(':checked').isVisible()], [3, true]);
  },
  "$('.results')": async (page) => {
    for (const seen of [
      [20, 10],
      [25, 20],
    ]) {
      await page.press('.more-link', 'Enter');
      const focused = await page.evaluate(() => $(document.activeElement).index());
      assert.deepEqual([await page.locator('li:visible', { hasText: 'result' }).count(), focused], seen);
    }
    assert.equal(await page.locator('.more-link').count(), 0);
  },
  isCollapsed: async (page) => {
    const isOpen = () => page.evaluate(() => $('.review').expander('isExpanded'));
    const { x, y } = await page.locator('.review').boundingBox();
    await page.click('[href="#map"]');
    await page.mouse.move(x + 100, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 200, y + 8);
    await page.mouse.up();
    assert.deepEqual([await isOpen(), page.url().endsWith('#map')], [false, true]);
    await page.mouse.click(x + 300, y + 8);
    assert.equal(await isOpen(), true);
    await page.click('.less-link');
    assert.equal(await isOpen(), false);
    await page.mouse.dblclick(x + 110, y + 8);
    assert.equal(await page.evaluate(() => String(getSelection()).trim()), 'morning');
  },
  LinkText: async (page) => {
    const look = await page.locator('.more-link').evaluate((link) => {
      const { color, textDecorationLine } = getComputedStyle(link);
      return [color === getComputedStyle(link.parentNode).color, textDecorationLine, link.getClientRects().length];
    });
    assert.deepEqual(look, [false, 'underline', 1]);
  },
};

async function opensOnClick(page) {
  await page.locator('[aria-expanded="false"]:visible').first().click();
  await page.waitForSelector('[aria-expanded="true"]:visible');
}

/** `test/neighbours/manual.test.mjs` runs these. */
const RUN_ELSEWHERE = /useVirtualizer|pressReadMore/;

for (const path of PAGES) {
  const samples = samplesOf(path).filter(({ code }) => !RUN_ELSEWHERE.test(code));
  if (!samples.length) continue;
  test(
    `the samples of ${path} work`,
    async ({ page, open }) => {
      for (const { language, code } of samples) {
        await page.goto('about:blank');
        await open(pageFor(language, code));
        await (byClue(OUTCOMES, code) ?? opensOnClick)(page);
      }
    },
    { reducedMotion: 'reduce' },
  );
}
