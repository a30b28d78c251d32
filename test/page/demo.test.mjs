import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/lib/project.mjs';
import { nextFrames, pageTests } from './helpers.mjs';

const test = pageTests();

async function axeViolations(page) {
  await page.addScriptTag({ path: inProject('node_modules/axe-core/axe.min.js') });
  // Preloading would fetch the stylesheets, which a page from disk may not do.
  return page.evaluate(async () =>
    (await axe.run({ preload: false })).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(
    `from disk, ${colorScheme} at ${width}px: every example works, nothing comes from outside, and axe is clean`,
    async ({ page }) => {
      const outside = [];
      page.on('request', (request) => request.url().startsWith('file:') || outside.push(request.url()));
      await page.goto(pathToFileURL(inProject('demo/index.html')).href);
      await page.click('.load');
      assert.deepEqual(await axeViolations(page), []);

      for (const example of await page.locator('.examples > article').all()) {
        const look = () =>
          example
            .locator('.sample')
            .evaluate((sample) => `${sample.innerText} ${sample.firstElementChild.offsetHeight}`);
        const before = await look();
        await example.locator('[aria-expanded="false"]').first().click();
        assert.notEqual(await look(), before);
        assert.match(await example.locator('pre').innerText(), /expander/);
      }
      await page.click('.write');
      await page.waitForSelector('.reply[open]:has-text("at six. And there is more.")');
      assert.equal(await page.locator('.comment .details').count(), 2);
      assert.deepEqual(
        [await axeViolations(page), outside, await page.evaluate(() => document.documentElement.scrollWidth)],
        [[], [], width],
      );
    },
    { colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' },
  );
}

test(
  'the playground follows its controls',
  async ({ page, origin }) => {
    await page.goto(`${origin}/demo/`);
    const summary = () => page.innerText('#result');
    await page.waitForSelector('#result .more-link');
    const wide = await summary();
    await page.fill('#width', '240');
    await nextFrames(page);
    assert.ok((await summary()).length < wide.length);

    await page.selectOption('#limit', 'slicePoint');
    assert.equal(await page.innerText('#call'), "$('.text').expander();");
    await page.fill('#amount', '12');
    await page.fill('[name=expandText]', 'go on');
    assert.equal((await summary()).trim(), 'The morning… go on');
    await page.click('#copy');
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      '$(\'.text\').expander({\n  slicePoint: 12,\n  expandText: "go on",\n});',
    );
    await page.click('#result .more-link');
    assert.deepEqual(await page.locator('#log code').allInnerTexts(), ['onSlice', 'beforeExpand', 'afterExpand']);
    await page.check('[name=inPlace]');
    await page.check('[name=trigger]');
    assert.match(await page.innerText('#call'), /inPlace: true,\n {2}trigger: ".toggle"/);
    await page.click('.toggle');
    assert.deepEqual(
      [await page.locator('#result .details').count(), await page.innerText('.toggle')],
      [0, 'Show less'],
    );
    await page.fill('#amount', '-1');
    assert.match(await page.innerText('#problem'), /slicePoint/);
  },
  { permissions: ['clipboard-read', 'clipboard-write'], reducedMotion: 'reduce' },
);

test('pasted HTML cannot run script', async ({ page, origin }) => {
  await page.goto(`${origin}/demo/`);
  await page.fill(
    '#source',
    '<script>ran = 1</script><img src="x" onerror="ran = 1"><a href="javascript:ran = 1">a</a><iframe srcdoc="<script>parent.ran = 1</script>"></iframe><svg onload="ran = 1"></svg><b>b</b>',
  );
  await page.fill('[name=expandText]', '<img src="x" onerror="ran = 1">');
  await nextFrames(page);
  assert.deepEqual(
    await page.evaluate(() => [window.ran, $('#result').html(), $('#call').text().includes('onerror')]),
    [undefined, '<img><a>a</a><b>b</b>', false],
  );
});
