import assert from 'node:assert/strict';
import { installMissing } from '../../scripts/lib/install.mjs';
import { pageTests } from '../page/helpers.mjs';
import { FEEDS } from './feeds.mjs';
import { nextFrames, TEXT } from './helpers.mjs';

installMissing('test/older');
const test = pageTests();

const ELEMENT = '/dist/read-more.min.js';
// Every other row is long.
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/dist/read-more.css">
  <div id="app" style="width:300px;font:16px/24px sans-serif"></div><script>
  texts = Array.from({ length: 20 }, (_, id) => (id % 2 ? 'Short.' : '${TEXT}'));
  presses = [];
</script>`;

/** Runs in the page. */
const readRows = () =>
  [...document.querySelectorAll('section')].map(({ id, dataset, offsetHeight }) => {
    const size = { 24: 'short', 48: 'closed' }[offsetHeight] ?? 'open';
    return `${id} ${size}${dataset.cut === 'true' ? ' cut' : ''}`;
  });

for (const [name, build] of Object.entries(FEEDS)) {
  for (const when of ['before', 'after']) {
    test(
      `${name}, with the script ${when} the app: a virtual list holds the state, counts presses and learns what is cut`,
      async ({ page, open }) => {
        async function assertRows(...rows) {
          await nextFrames(page, 6);
          assert.deepEqual(await page.evaluate(readRows), rows);
        }
        await open(PAGE + (when === 'before' ? `<script src="${ELEMENT}"></script>` : '') + build());
        await page.waitForSelector('#row0');
        if (when === 'after') {
          await assertRows('row0 closed', 'row1 short', 'row2 closed', 'row3 short');
          await page.addScriptTag({ url: ELEMENT });
        }
        await assertRows('row0 closed cut', 'row1 short', 'row2 closed cut', 'row3 short');

        await page.locator('#row2').getByRole('button', { name: 'mehr' }).click();
        await assertRows('row0 closed cut', 'row1 short', 'row2 open cut', 'row3 short');
        await page.evaluate(() => void scrollToRow(9));
        await assertRows('row9 short', 'row10 closed cut', 'row11 short', 'row12 closed cut');
        await page.evaluate(() => void scrollToRow(1));
        await assertRows('row1 short', 'row2 open cut', 'row3 short', 'row4 closed cut');
        assert.ok(await page.getByRole('button', { name: 'read less' }).isVisible());

        await page.evaluate(() => void closeAll());
        await assertRows('row1 short', 'row2 closed cut', 'row3 short', 'row4 closed cut');
        assert.deepEqual(await page.evaluate(() => presses), [2]);
      },
      { reducedMotion: 'reduce' },
    );
  }
}
