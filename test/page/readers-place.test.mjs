import assert from 'node:assert/strict';
import { HEAD, nextFrames, pageTests, PROSE, TEN } from './helpers.mjs';

const test = pageTests();
const WINDOW = { viewport: { width: 600, height: 500 }, permissions: ['clipboard-read'] };
const SPACE = '<div style="height:2000px"></div>';
// Safari does not keep the place by itself.
const ANCHORING = { 'with scroll anchoring': '', 'without it': '<style>* { overflow-anchor: none }</style>' };

const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
const scrollTo = (locator) => locator.evaluate((element) => element.scrollIntoView({ block: 'center' }));

for (const [anchoring, css] of Object.entries(ANCHORING)) {
  for (const [scroller, style] of [
    ['the page', ''],
    ['a box', 'height:400px;overflow:auto'],
  ]) {
    test(
      `an exclusive section stays where it was clicked, in ${scroller}, ${anchoring}`,
      async ({ page, open }) => {
        const section = '<h3>Question</h3><p style="height:1200px">Answer</p>';
        await open(`${HEAD}${css}<div style="${style}">${SPACE}<div id="faq">${section.repeat(3)}</div>${SPACE}</div>
        <script>$('#faq').expanderSections({ exclusive: true, startExpanded: true })</script>`);
        const second = page.locator('h3 button').nth(1);
        await scrollTo(second);
        const before = await topOf(second);
        await second.click();
        await nextFrames(page);
        assert.deepEqual([await topOf(second), await page.locator('.triggerOpen').count()], [before, 1]);
      },
      WINDOW,
    );
  }

  for (const inPlace of [false, true]) {
    for (const callback of ['beforeExpand', 'afterExpand']) {
      test(
        `one at a time by ${callback} keeps the opened one in place, ${anchoring}, inPlace ${inPlace}`,
        async ({ page, open }) => {
          await open(`${HEAD}${css}${SPACE}${`<div class="x"><p>${PROSE.repeat(40)}</p></div>`.repeat(2)}${SPACE}<script>
          $('.x').expander({ inPlace: ${inPlace}, ${callback}() { $('.x').not(this).expander('collapse'); } });
          $('.x').first().expander('expand');
        </script>`);
          await page.waitForFunction(() => !$.timers.length);
          const second = page.locator('.x').nth(1);
          await scrollTo(second);
          const before = await topOf(second);
          await second.locator('.more-link').click();
          await page.waitForFunction(() => $('.x').first().height() < 100 && !$.timers.length);
          await nextFrames(page);
          const after = await topOf(second);
          assert.equal(after, before);
          await page.evaluate(() => scrollBy(0, 100));
          await nextFrames(page);
          assert.equal(await topOf(second), after - 100);
        },
        WINDOW,
      );
    }
  }
}

for (const inPlace of [false, true]) {
  const POSTS = `<div class="x"><p>${PROSE.repeat(40)}</p></div>`.repeat(2);
  const oneAtATime = (more = '') => `<script>
    $('.x').expander({ inPlace: ${inPlace}, beforeExpand() { $('.x').not(this).expander('collapse'); } });
    $('.x').first().expander('expand'); ${more}</script>`;
  const atRest = async (page) => {
    await page.waitForFunction(() => !$.timers.length);
    await nextFrames(page);
  };
  const openSecond = async (page) => {
    await atRest(page);
    await page.locator('.more-link').nth(1).click();
  };

  for (const [name, style] of Object.entries({
    'a panel that scrolls': 'position:fixed;top:0;height:400px;overflow:auto',
    'a panel that does not': 'position:fixed;bottom:0',
  })) {
    test(
      `one at a time leaves the page behind ${name} alone, inPlace ${inPlace}`,
      async ({ page, open }) => {
        await open(`${HEAD}${SPACE.repeat(3)}<div style="${style}">${POSTS}</div>${oneAtATime('scrollTo(0, 3000)')}`);
        await openSecond(page);
        await atRest(page);
        const states = await page.evaluate(() =>
          $('.x')
            .toArray()
            .map((one) => $(one).expander('isExpanded')),
        );
        assert.deepEqual([await page.evaluate(() => scrollY), states], [3000, [false, true]]);
      },
      WINDOW,
    );
  }

  for (const behavior of ['instant', 'smooth']) {
    test(
      `the page's own ${behavior} scroll on a click is not undone, inPlace ${inPlace}`,
      async ({ page, open }) => {
        const handler = `$('.more-link').on('click', () => $('.x')[1].scrollIntoView({ behavior: '${behavior}' }))`;
        await open(`${HEAD}${SPACE}${POSTS}${SPACE}${oneAtATime(handler)}`);
        await atRest(page);
        await scrollTo(page.locator('.x').nth(1));
        await openSecond(page);
        await atRest(page);
        await page.waitForFunction(() => Math.abs($('.x')[1].getBoundingClientRect().top) <= 17);
        assert.equal(await page.evaluate(() => $('.x').last().expander('isExpanded')), true);
      },
      WINDOW,
    );
  }

  test(
    `the wheel is not undone during the slide, inPlace ${inPlace}`,
    async ({ page, open }) => {
      await open(`${HEAD}${SPACE}${POSTS}${SPACE}${oneAtATime("$('.x').expander('refresh', { expandSpeed: 900 })")}`);
      await atRest(page);
      const second = page.locator('.x').nth(1);
      await scrollTo(second);
      const before = await topOf(second.locator('p').first());
      await openSecond(page);
      await page.mouse.wheel(0, 120);
      await atRest(page);
      assert.equal(await topOf(second.locator('p').first()), before - 120);
    },
    WINDOW,
  );

  test(
    `what starts within sight slides shut with no scroll, inPlace ${inPlace}`,
    async ({ page, open }) => {
      await open(
        `${HEAD}${SPACE}${`<div class="x">${PROSE.repeat(4)}</div>`.repeat(2)}${SPACE}${oneAtATime('scrollTo(0, 1950)')}`,
      );
      await atRest(page);
      const isSliding = await page.evaluate(() => ($('.more-link')[1].click(), $('.x')[0].getAnimations().length > 0));
      await atRest(page);
      assert.deepEqual([isSliding, await page.evaluate(() => scrollY)], [true, 1950]);
    },
    WINDOW,
  );

  test(
    `a trigger that its label stands for is not scrolled, inPlace ${inPlace}`,
    async ({ page, open }) => {
      await open(`${HEAD}${SPACE}<div class="x">${PROSE.repeat(2)}</div>
      <input type="checkbox" id="c" style="position:absolute;clip:rect(0,0,0,0);pointer-events:none"><label for="c">More</label>${SPACE}
      <script>$('.x').expander({ inPlace: ${inPlace}, startExpanded: true, trigger: '#c' }); scrollTo(0, 1950)</script>`);
      await page.click('label');
      await page.waitForFunction(() => !$('.x').expander('isExpanded'));
      await atRest(page);
      assert.equal(await page.evaluate(() => scrollY), 1950);
    },
    WINDOW,
  );

  for (const header of [
    'position:sticky',
    'position:fixed;width:100%',
    'position:sticky;} html { scroll-behavior:smooth',
  ]) {
    test(
      `read less ends clear of a header with ${header}, inPlace ${inPlace}`,
      async ({ page, open }) => {
        await open(`${HEAD}<style>header { top:0;height:64px;background:white;${header} }</style><header></header>
        ${SPACE}<div class="x"><p>${PROSE.repeat(40)}</p></div>${SPACE}
        <script>$('.x').expander({ inPlace: ${inPlace}, startExpanded: true })</script>`);
        await page.click('.less-link');
        await page.waitForFunction(() => document.activeElement.matches('.more-link'));
        await page.waitForFunction(() => {
          const { top, bottom } = document.activeElement.getBoundingClientRect();
          return top >= 64 && bottom <= innerHeight;
        });
        assert.ok(await page.isVisible('.more-link'));
      },
      WINDOW,
    );
  }

  test(
    `a link that is in sight is not scrolled, inPlace ${inPlace}`,
    async ({ page, open }) => {
      await open(`${HEAD}${SPACE}<div class="x">${PROSE.repeat(2)}</div>${SPACE}
      <script>$('.x').expander({ inPlace: ${inPlace}, startExpanded: true }); scrollTo(0, 1950)</script>`);
      await page.click('.less-link');
      await page.waitForFunction(() => document.activeElement.matches('.more-link'));
      assert.equal(await page.evaluate(() => scrollY), 1950);
    },
    WINDOW,
  );

  test(
    `copying leaves out the links, inPlace ${inPlace}`,
    async ({ page, open }) => {
      await open(
        `${HEAD}<p class="x">${TEN}</p><script>$('.x').expander({ inPlace: ${inPlace}, slicePoint: 8, expandSpeed: 0 })</script>`,
      );
      for (const want of ['one two', TEN]) {
        await page.click('.x', { clickCount: 3, position: { x: 5, y: 5 } });
        await page.keyboard.press('ControlOrMeta+C');
        assert.equal((await page.evaluate(() => navigator.clipboard.readText())).trim(), want);
        await page.evaluate(() => void $('.x').expander('expand'));
      }
    },
    WINDOW,
  );
}
