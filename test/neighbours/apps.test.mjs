import assert from 'node:assert/strict';
import { pageTests } from '../page/helpers.mjs';
import { APPS } from './apps.mjs';
import { nextFrames, shown, TEXT } from './helpers.mjs';

const test = pageTests();

const PAGE = `<!doctype html><meta charset="utf-8"><div id="app" style="width:300px;font:16px/24px sans-serif"></div><script>
  first = 'Short.';
  toggles = [];
  onToggle = (event) => toggles.push(event.newState);
</script>`;

/** Runs in the page. It rewrites a little on every frame, and so also between press and release. */
function stream(text) {
  let count = 0;
  (function write() {
    if (window.isOver) return;
    if (!window.isPaused) count++;
    show(`${count % 2 ? 'A' : 'The'} ${text}`, count % 2 ? ['a', 'b'] : ['b', 'a']);
    sign(count % 3 > 0);
    requestAnimationFrame(write);
  })();
}

for (const [name, build] of Object.entries(APPS)) {
  test(
    `${name}: <read-more> follows every update, and loses no click meanwhile`,
    async ({ page, open }) => {
      await open(PAGE + build());
      await page.waitForFunction(() => window.show);
      await nextFrames(page);
      const [element, button] = [page.locator('read-more'), page.locator('button')];
      assert.equal(await button.isVisible(), false);

      await page.evaluate(stream, TEXT);
      for (let round = 0; round < 4; round++) {
        await nextFrames(page);
        // The button follows the last word, so the stream waits until the pointer is on it.
        await page.evaluate(() => (window.isPaused = true));
        await nextFrames(page);
        await button.hover();
        await page.mouse.down();
        await page.evaluate(() => (window.isPaused = false));
        await nextFrames(page, 4);
        await page.mouse.up();
      }
      await nextFrames(page);
      assert.deepEqual(await page.evaluate(() => toggles), ['open', 'closed', 'open', 'closed']);
      assert.equal((await element.boundingBox()).height, 72);

      await page.evaluate(() => {
        window.isOver = true;
        show('Deleted.', []);
        sign(false);
      });
      await nextFrames(page);
      assert.deepEqual([await shown(page, 'read-more'), await button.isVisible()], ['Deleted. Removed.', false]);
    },
    { reducedMotion: 'reduce' },
  );
}
