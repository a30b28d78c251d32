import assert from 'node:assert/strict';
import { HEAD, nextFrames, script, shown, stylesheet, SUMMARY, testsInBothMarkups, TEXT, WHOLE } from './helpers.mjs';

const test = testsInBothMarkups();
const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js');

test("slick: a cloned slide's link opens it, and the page stays where it is", async ({ page, open, defaults }) => {
  await open(`${HEAD}${defaults}${stylesheet('slick-carousel/slick/slick.css')}${script('jquery3/dist/jquery.js')}
    <script src="/dist/jquery.expander.js"></script>${defaults}${script('slick-carousel/slick/slick.js')}
    <div style="height:1500px"></div><div id="slides">${`<div class="x"><p>${TEXT}</p></div>`.repeat(4)}</div><div style="height:1500px"></div>
    <script>$('.x').expander(); $('#slides').slick({ centerMode: true, slidesToShow: 3, centerPadding: '0' })</script>`);
  const clone = '.slick-cloned.slick-active';
  await page.click(`${clone} .more-link`);
  assert.deepEqual(
    [await shown(page, clone), await page.evaluate(() => [scrollY > 500, location.hash])],
    [WHOLE, [true, '']],
  );
  await page.click(`${clone} .less-link`);
  assert.equal(await shown(page, clone), SUMMARY);
});

test('Turbo: Back shows the summary, whether it was left open or closed', async ({ page, open, defaults }) => {
  const head = `${HEAD}${defaults}${TURBO}<script>loads = 0; addEventListener('turbo:load', () => ($('.x').expander(), loads++))</script>`;
  await open((response) =>
    response.end(
      response.req.url.includes('?')
        ? `${head}<body><h1>Away</h1>`
        : `${head}<body><div class="x"><p>${TEXT}</p></div><a href="/page?away" id="leave">Leave</a>`,
    ),
  );
  for (const round of ['closed', 'open']) {
    await page.click('#leave');
    await page.waitForSelector('h1');
    await nextFrames(page);
    const loads = await page.evaluate(() => window.loads);
    await page.goBack();
    await page.waitForFunction((before) => window.loads > before && document.querySelector('.x'), loads);
    assert.equal(await shown(page), SUMMARY, round);
    await page.click('.more-link');
    assert.deepEqual([await shown(page), await page.locator('.x p').count()], [WHOLE, 1], round);
  }
});

test('Turbo: sections work after Back', async ({ page, open }) => {
  const head = `${HEAD}${TURBO}<script>loads = 0; addEventListener('turbo:load', () => ($('.x').expanderSections(), loads++))</script>`;
  const faq = '<div class="x"><h3>Dogs?</h3><p>Yes.</p></div><a href="/page?away" id="leave">Leave</a>';
  await open((response) => response.end(`${head}<body>${response.req.url.includes('?') ? '<h1>Away</h1>' : faq}`));
  await page.click('#leave');
  await page.waitForFunction(() => window.loads === 2);
  await nextFrames(page);
  await page.goBack();
  await page.waitForFunction(() => window.loads === 3);
  await page.click('h3 button');
  assert.equal(await shown(page), 'Dogs? Yes.');
});

test('highlight.js: code stays collapsed, and opens to all of it', async ({ page, open, defaults }) => {
  const code = Array.from({ length: 20 }, (_, index) => `let line${index} = ${index};`).join('\n');
  await open(`${HEAD}${defaults}${script('@highlightjs/cdn-assets/highlight.min.js')}
    <div class="x"><pre><code class="language-js">${code}</code></pre><p>The end.</p></div>
    <script>$('.x').expander({ slicePoint: 30 }); hljs.highlightAll()</script>`);
  await nextFrames(page);
  assert.equal(await shown(page), 'let line0 = 0; let line1 = 1; … read more');
  await page.click('.more-link');
  assert.equal(await page.textContent('code'), code);
});

test('Turbo: a morphing refresh brings its new text', async ({ page, open, defaults }) => {
  let version = 0;
  await open((response) =>
    response.end(`${HEAD}${defaults}<meta name="turbo-refresh-method" content="morph">${TURBO}
      <script>addEventListener('turbo:load', () => $('.x').expander()); addEventListener('turbo:morph', () => (window.isMorphed = true))</script>
      <body><div class="x" id="x"><p>${TEXT} <span>Version ${++version}</span></p></div>`),
  );
  await page.waitForSelector('.more-link');
  await page.evaluate(() => Turbo.visit(location.href, { action: 'replace' }));
  await page.waitForFunction(() => window.isMorphed && document.querySelector('.more-link'));
  assert.equal(await shown(page), SUMMARY);
  await page.click('.more-link');
  assert.equal(await shown(page), `${TEXT} Version 2 read less`);
});

test("Idiomorph: a span of ours that it reuses is the author's", async ({ page, open, defaults }) => {
  const html = `${TEXT} <span class="by">Harbour office</span>`;
  await open(`${HEAD}${defaults}${script('idiomorph/dist/idiomorph.js')}<div class="x">${html}</div>`);
  for (const first of ['collapse', 'expand']) {
    await page.evaluate(
      ([content, method]) => {
        $('.x').expander().expander(method);
        void Idiomorph.morph($('.x')[0], content, { morphStyle: 'innerHTML' });
        $('.x').expander();
      },
      [html, first],
    );
    assert.equal(await shown(page), SUMMARY);
    await page.click('.more-link');
    assert.equal(await shown(page), `${TEXT} Harbour office read less`);
    assert.equal(await page.evaluate(() => $('.x').expander('destroy').html()), html);
  }
});

test('mark.js: highlights on both sides of the cut change nothing', async ({ page, open, defaults }) => {
  const html = `<p>\n  ${TEXT}</p>`;
  await open(`${HEAD}${defaults}${script('mark.js/dist/mark.js')}<div class="x">${html}</div>
    <script>$('.x').expander(); marker = new Mark('.x'); marker.mark('ferry turns north seals')</script>`);
  for (const [link, text] of [
    ['.more-link', WHOLE],
    ['.less-link', SUMMARY],
  ]) {
    await page.click(link);
    assert.deepEqual([await shown(page), await page.locator('mark').count()], [text, 4]);
  }
  assert.equal(await page.evaluate(() => (marker.unmark(), $('.x').expander('destroy').html())), html);
});
