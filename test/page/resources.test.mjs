import assert from 'node:assert/strict';
import { HEAD, nextFrames, pageTests, PROSE } from './helpers.mjs';

const test = pageTests();

test('a set costs a constant number of layouts', async ({ page, open }) => {
  async function countLayouts(count, options, style = '') {
    await open(
      HEAD +
        Array.from(
          { length: count },
          (_, index) => `<p class="x" style="width:${200 + (index % 20) * 13}px;${style}">${PROSE.repeat(5)}</p>`,
        ).join(''),
    );
    await nextFrames(page);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const layouts = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const before = await layouts();
    await page.evaluate((given) => $('.x').expander(given)[0].offsetHeight, options);
    await nextFrames(page);
    assert.equal(await page.locator('.more-link').count(), count);
    return (await layouts()) - before;
  }
  assert.equal(await countLayouts(200, {}), 1);
  for (const [options, style] of [[{ maxLines: 3 }], [{ maxHeight: 60 }], [{ maxLines: 3 }, 'text-align:justify']]) {
    const [few, many] = [await countLayouts(20, options, style), await countLayouts(200, options, style)];
    assert.ok(many === few && many <= (style ? 20 : 6), `${few} and ${many} layouts for ${JSON.stringify(options)}`);
  }
});

test('resizing raises no ResizeObserver error', async ({ page, open }) => {
  await open(`${HEAD}<script>onerror = (message) => console.error(message); new ResizeObserver(() => {}).observe(document.documentElement)</script>
    <div class="x">${PROSE.repeat(3)}</div><script>$('.x').expander({ maxLines: 2 })</script>`);
  for (const [width, links] of [
    [300, 1],
    [1900, 0],
    [500, 1],
  ]) {
    await page.setViewportSize({ width, height: 600 });
    await nextFrames(page, 4);
    assert.equal(await page.locator('.more-link').count(), links);
  }
});

for (const [name, end] of [
  ['destroy', "$x.expander('destroy')[0].remove()"],
  ['removal by jQuery', '$x.remove()'],
  ['native removal', '$x[0].remove()'],
]) {
  test(`elements can be collected after 1,000 rounds of set-up and ${name}`, async ({ page, open }) => {
    await open(`${HEAD}<body><script>
      references = [];
      for (let round = 0; round < 1000; round++) {
        const $x = $('<div style="width:300px"><p>${PROSE.repeat(2)}</p></div>').appendTo('body');
        $x.expander(round % 2 ? { maxLines: 2 } : { startExpanded: true, collapseTimer: ${name === 'native removal' ? 0 : 1e6} });
        references.push(new WeakRef($x[0]));
        ${end};
      }
    </script>`);
    await nextFrames(page);
    await page.requestGC();
    await page.requestGC();
    assert.equal(await page.evaluate(() => references.filter((reference) => reference.deref()).length), 0);
  });
}
