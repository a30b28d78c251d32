import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/lib/project.mjs';
import { followsTextFragments, pageTests } from './helpers.mjs';

const test = pageTests();
const DEMO = pathToFileURL(inProject('demo/index.html')).href;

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
      await page.goto(DEMO);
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
        assert.match(await example.locator('> pre').innerText(), /expander/);
      }
      assert.equal(await page.locator('.comment[data-expander-state]').count(), 2);
      assert.deepEqual(
        [await axeViolations(page), outside, await page.evaluate(() => document.documentElement.scrollWidth)],
        [[], [], width],
      );
    },
    { colorScheme, viewport: { width, height: 800 }, reducedMotion: 'reduce' },
  );
}

test('the stream is seen to stream, and a second press starts it over', async ({ page }) => {
  await page.goto(DEMO);
  const whole = await page.textContent('.reply');
  await page.click('.write');
  await page.waitForSelector('.reply:not(:state(cut)):has-text("winter timetable")');
  await page.click('.write');
  await page.waitForSelector('.reply:state(cut):has-text("go free.")');
  assert.equal(await page.textContent('.reply'), whole);
});

test('a link to a text in the FAQ opens it on a fresh load', async ({ page, open, origin, context }) => {
  if (!process.env.CI && !(await followsTextFragments(page, open))) return context.skip('this browser ignores them');
  await page.goto(`${origin}/demo/#:~:text=rebook%20for%20free`);
  assert.equal(await page.innerText('#faq .triggerOpen'), 'What if the sea is rough?');
});

test("the feed's picture is shown when the demo is served", async ({ page, origin }) => {
  await page.goto(`${origin}/demo/`);
  assert.ok(await page.locator('#feed img').evaluate(({ naturalWidth }) => naturalWidth > 0));
});
