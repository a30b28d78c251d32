import assert from 'node:assert/strict';
import { cmsArticles } from '../../bench/workloads.mjs';
import { layoutsOfScript } from '../../scripts/lib/layouts.mjs';
import { HEAD, nextFrames, pageTests, PROSE } from '../page/helpers.mjs';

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

for (const inPlace of [false, true]) {
  test(`every command on 1,000 elements takes at most 20 layouts, with the slide; inPlace: ${inPlace}`, async ({
    page,
    open,
  }) => {
    await open(
      `${HEAD}<script>ended = 0</script><body style="width:480px">${`<div class="x">${PROSE.repeat(3)}</div>`.repeat(1000)}`,
    );
    for (const limit of ['', 'maxLines: 3,']) {
      const setUp = `{ ${limit} inPlace: ${inPlace}, startExpanded: true, afterCollapse: () => ended++ }`;
      for (const call of [setUp, "'collapse'", "'expand'", "'toggle'", "'destroy'"]) {
        const layouts = await layoutsOfScript(page, `$('.x').expander(${call})`);
        assert.ok(layouts <= 20, `${layouts} layouts for ${limit} ${call}`);
        await page.waitForFunction(() => !jQuery.timers.length);
      }
    }
    assert.equal(await page.evaluate(() => ended), 4000);
  });

  test(`maxHeight on an article with headings and figures takes at most 8 layouts; inPlace: ${inPlace}`, async ({
    page,
    open,
  }) => {
    await open(`${HEAD}<body style="width:480px">${cmsArticles(25)}`);
    for (let index = 0; index < 25; index++) {
      const layouts = await layoutsOfScript(
        page,
        `$('.x').eq(${index}).expander({ maxHeight: 260, inPlace: ${inPlace} })`,
      );
      assert.ok(layouts >= 1 && layouts <= 8, `${layouts} layouts for article ${index}`);
    }
  });

  test(`narrowing a long article never shows its end; inPlace: ${inPlace}`, async ({ page, open }) => {
    await open(`${HEAD}<div class="x">${`<p>${PROSE.repeat(4)}</p>`.repeat(400)}<p id="end">end</p></div>`);
    const shown = await page.evaluate(
      async (options) => {
        $('.x').expander(options);
        const [before, seen] = [$('.x')[0].innerText, []];
        const getClientRects = Reflect.get(Range.prototype, 'getClientRects');
        Range.prototype.getClientRects = function spy() {
          seen.push(document.getElementById('end').offsetHeight);
          return getClientRects.call(this);
        };
        document.body.style.width = '300px';
        while ($('.x')[0].innerText === before) await new Promise(requestAnimationFrame);
        return [...new Set(seen)];
      },
      { maxLines: 3, inPlace },
    );
    assert.deepEqual(shown, [0]);
  });
}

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

test('scripted clicks on 1,000 links lay the page out only for those in sight', async ({ page, open }) => {
  await open(
    `${HEAD}<body style="width:480px">${`<div class="x">${PROSE.repeat(3)}</div>`.repeat(1000)}<script>$('.x').expander()</script>`,
  );
  const layouts = await layoutsOfScript(page, "$('.read-more a').trigger('click')");
  assert.ok(layouts <= 50, `${layouts} layouts`);
  await page.waitForFunction(() => !jQuery.timers.length);
  assert.equal(await page.locator('.less-link:visible').count(), 1000);
});

test('a widow in the call does not make the plugin read all of a long text', async ({ page, open }) => {
  await open(`${HEAD}<body style="width:480px">${`<div class="x">${`<p>${PROSE}</p>`.repeat(2000)}</div>`.repeat(2)}`);
  const reads = await page.evaluate(() => {
    let count = 0;
    const read = getComputedStyle;
    window.getComputedStyle = (...values) => (count++, read(...values));
    return [{}, { maxLines: 3 }].map((limit, index) => {
      count = 0;
      $('.x')
        .eq(index)
        .expander({ ...limit, widow: 4 });
      return count;
    });
  });
  assert.ok(
    reads.every((count) => count > 0 && count <= 200),
    `${reads} reads of styles`,
  );
  assert.equal(await page.locator('.more-link').count(), 2);
});
