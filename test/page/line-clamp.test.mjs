// The unprefixed `line-clamp`, which Chromium has behind a flag.
import assert from 'node:assert/strict';
import { HEAD, pageTests, PROSE } from './helpers.mjs';

const test = pageTests({ flags: ['--enable-experimental-web-platform-features'] });
const FONT = '<style>body { font: 16px/24px sans-serif; width: 300px }</style>';

for (const inPlace of [false, true]) {
  for (const clamp of ['line-clamp: 2', 'line-clamp: 2; overflow: hidden', 'line-clamp: auto; max-height: 50px']) {
    test(`${clamp} is lifted where it would hide text, inPlace ${inPlace}`, async ({ page, open, context }) => {
      const texts = [PROSE.repeat(4), 'a<br>b<br>c', 'a'];
      await open(`${HEAD}${FONT}<main>${texts.map((text) => `<p style="${clamp}">${text}</p>`).join('')}</main>`);
      if (!(await page.evaluate(() => CSS.supports('line-clamp: auto')))) return context.skip('no line-clamp here');
      const before = await page.innerHTML('main');
      const heightsAfter = (...args) =>
        page.evaluate((given) => [...$('p').expander(...given)].map((one) => one.offsetHeight), args);

      assert.deepEqual(await heightsAfter({ maxLines: 4, expandSpeed: 0, inPlace }), [96, 72, 24]);
      assert.equal(await page.locator('p').last().getAttribute('style'), clamp);
      assert.ok((await heightsAfter('expand'))[0] > 240);
      assert.deepEqual(await heightsAfter('destroy'), [48, 48, 24]);
      assert.equal(await page.innerHTML('main'), before);
    });
  }
}
