import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { inProject } from '../../scripts/lib/project.mjs';
import { nextFrames, pageTests, PROSE } from './helpers.mjs';

const test = pageTests();
const DEMO = pathToFileURL(inProject('demo/index.html')).href;
const OPTIONS = { permissions: ['clipboard-read', 'clipboard-write'], reducedMotion: 'reduce' };

/** Sets fields by their names, in this order. */
async function set(page, settings) {
  for (const [name, value] of Object.entries(settings)) {
    if (name === 'product') await page.check(`[value=${value}]`);
    else if (name === 'limit') await page.selectOption('#limit', value);
    else if (typeof value === 'boolean') await page.setChecked(`[name=${name}]`, value);
    else await page.fill(`[name=${name}]`, String(value));
  }
  await page.waitForSelector('#status:not([aria-busy])', { state: 'attached' });
  await nextFrames(page);
}

const ARTICLES = `<article class="post text" id="text"><h2>Ferry</h2><section><p>${PROSE}</p><hr class="more">
  <details><summary>Why</summary>So.</details><button>Like</button><p style="font-size:20px">${PROSE}<!--more-->${PROSE}</p></section></article>
  <article><p>${PROSE}</p></article>`;
const LIST = `<ul>${'<li>Island</li>'.repeat(6)}</ul>`;
const TABLE = `<div><table>${`<tr>${'<td>Wednesday</td>'.repeat(5)}</tr>`.repeat(6)}</table></div>`;

const styleOfPreview = (width) => `width: ${width}px; font: 1rem/1.55 system-ui, sans-serif`;

/** A page that runs the copied code in a `main` with this style. */
function pageWith(code, style) {
  const served = code
    .replace('"jquery.min', '"/demo/vendor/jquery.min')
    .replace(/(src|href)="(jquery.exp|read-more)/g, '$1="/dist/$2');
  return `<!doctype html><meta charset="utf-8"><main style="${style}">${served}</main>`;
}

/** Runs in the page. */
function lookOf(root) {
  const button = root.querySelector('read-more')?.shadowRoot.querySelector('button:not([hidden])');
  const html = root.innerHTML.replace(/expander-\w+-\d+|<link[^>]*>|<(script|style)[^]*?<\/\1>/g, '').trim();
  return [
    html,
    root.innerText,
    root.offsetHeight,
    button?.innerText,
    button && Math.round(button.getBoundingClientRect().x - root.getBoundingClientRect().x),
  ];
}

for (const [name, settings, shown] of [
  ['characters', { source: ARTICLES, limit: 'slicePoint', amount: 30, expandText: '<b>go</b> on' }, /left… go on$/],
  ['words', { source: ARTICLES, limit: 'maxWords', amount: 4, inPlace: true }, /ferry… read more$/],
  ['lines, with a button', { source: ARTICLES, trigger: true }, /…\s*Show all$/],
  ['height', { source: ARTICLES, limit: 'maxHeight', amount: 260 }, /… read more$/],
  ['items', { source: ARTICLES, limit: 'maxItems' }, /watch.\s+… read more$/],
  ['the items of one list', { source: LIST, limit: 'maxItems', amount: 3 }, /^(Island\s+){3}… read more$/],
  [
    'the rows of one table',
    { source: TABLE, limit: 'maxItems', amount: 2, trigger: true },
    /^(Wednesday\s+){10}…\s+Show all$/,
  ],
  [
    'a comment as the marker',
    { source: ARTICLES, limit: 'marker', sliceOn: '<!--more-->' },
    /Like[^]*watch.… read more$/,
  ],
  [
    'a rule as the marker',
    { source: ARTICLES, limit: 'marker', sliceOn: '<hr class="more">' },
    /^Ferry[^.]*.… read more$/,
  ],
  [
    'the element, by lines',
    { source: ARTICLES, product: 'element', amount: 2, expandText: '"a" & <b>', tolerance: 1 },
    /Like/,
  ],
  ['the element, by height', { source: ARTICLES, product: 'element', limit: 'maxHeight', userCollapse: false }, /Like/],
]) {
  test(
    `the playground's copied code gives its preview: ${name}`,
    async ({ page, open, origin }) => {
      await page.goto(`${origin}/demo/`);
      await set(page, settings);
      await page.click('#copy');
      await page.waitForSelector('#copy:text("Copied")');
      const code = await page.evaluate(() => navigator.clipboard.readText());
      const width = await page.locator('#result').evaluate((one) => one.offsetWidth);
      // The code brings its own width and font where the cut depends on them, and says so.
      const bringsStyle = await page.isVisible('#font-note');
      const style = bringsStyle && !settings.trigger ? '' : styleOfPreview(width);
      assert.equal(code.includes('<style>'), bringsStyle);
      async function closedAndOpen(root) {
        const closed = await root.evaluate(lookOf);
        await root.locator('[aria-expanded=false]:visible').click();
        await root.locator('[data-expander-state=expanded], read-more[open]').waitFor();
        // A moment after it has opened, the plugin moves focus to an element that describes the revealed words.
        if (settings.product !== 'element' && !settings.trigger)
          await root.locator('[aria-description]').waitFor({ state: 'attached' });
        return [closed, await root.evaluate(lookOf)];
      }
      const preview = await closedAndOpen(page.locator('#result'));
      assert.match(preview[0][1].trim(), shown);
      assert.equal((await page.innerText('#notices')) + (await page.innerText('#status')), '');
      assert.ok(code.includes(settings.source));

      await open(pageWith(code, style));
      await nextFrames(page);
      assert.deepEqual(await closedAndOpen(page.locator('main')), preview);
    },
    OPTIONS,
  );
}

const PICTURE = '<img src="/demo/islands.svg" width="200" height="130" alt="Ferry">';
const IFRAME = '<iframe src="/demo/islands.svg" width="420" height="236" allowfullscreen>No <b>frames</b></iframe>';

/** Runs in the page. */
function cutOf(root) {
  const corner = root.getBoundingClientRect();
  const button = root.querySelector('read-more')?.shadowRoot.querySelector('button');
  const boxes = [...root.querySelectorAll('img, iframe, video, .more-link'), button]
    .filter((one) => one?.checkVisibility())
    .map((one) => one.getBoundingClientRect())
    .map(({ x, y, width, height }) => [x - corner.x, y - corner.y, width, height].map(Math.round));
  return {
    text: root.innerText.trim(),
    boxes,
    isCut: !!root.querySelector('[data-expander-state], read-more:state(cut)'),
  };
}

for (const [name, media] of Object.entries({
  'a picture': PICTURE,
  'a floated picture that CSS scales': PICTURE.replace('alt', 'style="float:left;width:40%;height:auto" alt'),
  'an iframe': IFRAME,
  'an iframe without a size or a border': '<iframe src="/demo/islands.svg" frameborder="0"></iframe>',
})) {
  test(`the playground cuts as its code does with ${name}`, async ({ page, open, origin }) => {
    for (const settings of [
      { limit: 'maxLines', amount: 3 },
      { limit: 'maxHeight', amount: 300 },
      { limit: 'maxItems', amount: 2 },
      { product: 'element', limit: 'maxHeight', amount: 300 },
    ]) {
      await page.goto(`${origin}/demo/`);
      await set(page, { source: `${media}<p>${PROSE}</p><p>${PROSE.repeat(4)}</p>`, ...settings });
      const preview = await page.locator('#result').evaluate(cutOf);
      assert.deepEqual([preview.isCut, preview.boxes.length], [true, 2]);
      assert.match(await page.innerText('#notices'), /^[^.]*empty boxes\.$/);

      await open(pageWith(await page.textContent('#call'), styleOfPreview(480)));
      await page.waitForFunction(() => [...document.images].every(({ naturalWidth }) => naturalWidth));
      await nextFrames(page);
      assert.deepEqual(await page.locator('main').evaluate(cutOf), preview);
    }
  });
}

test('the playground says that the cut may differ where it cannot know a size', async ({ page }) => {
  await page.goto(DEMO);
  for (const [source, mayDiffer] of [
    ['<img src="a.png">', true],
    ['<img src="a.png" width="100%" height="90" style="height:auto">', true],
    ['<video src="a.mp4" width="300"></video>', true],
    ['<embed src="a.pdf">', true],
    ['<img src="a.png" style="width:50%;height:90px">', false],
    ['<img src="a.png" style="width:50%;aspect-ratio:2">', false],
  ]) {
    await set(page, { source });
    assert.equal(/cut may/.test(await page.innerText('#notices')), mayDiffer, source);
  }
});

test('the preview is dark for HTML that was written for a dark page', async ({ page }) => {
  await page.goto(DEMO);
  for (const [source, background] of [
    ['<p style="color:#eee">Light</p><p>Plain</p>', 'rgb(28, 37, 44)'],
    ['<p style="color:#eee;background:navy">Light on its own ground</p>', 'rgb(255, 255, 255)'],
    ['<p style="color:oklch(0.95 0 0)">Light</p>', 'rgb(28, 37, 44)'],
    ['<p style="color:#eee">Light</p><p style="color:#111">Mostly dark</p>', 'rgb(255, 255, 255)'],
  ]) {
    await set(page, { source });
    assert.equal(await page.evaluate(() => getComputedStyle(frame).backgroundColor), background, source);
  }
});

test(
  'the playground follows the width, logs what happens, and shows the fields that apply',
  async ({ page }) => {
    await page.goto(DEMO);
    await nextFrames(page);
    const wide = await page.innerText('#result');
    await set(page, { width: 240 });
    assert.ok((await page.innerText('#result')).length < wide.length);

    await set(page, { limit: 'slicePoint' });
    assert.ok((await page.innerText('#call')).includes("$('#text').expander();"));
    await page.click('#result .more-link');
    assert.deepEqual(await page.locator('#log code').allInnerTexts(), ['beforeExpand', 'afterExpand']);

    await set(page, { product: 'element' });
    const names = await page
      .locator('#controls [name]:visible')
      .evaluateAll((all) => all.map(({ name }) => name).join(' '));
    assert.equal(names, 'product product source limit amount tolerance expandText userCollapseText userCollapse');
    await page.click('#result button');
    await nextFrames(page);
    assert.deepEqual(await page.locator('#log code').allInnerTexts(), ['cutchange', 'beforetoggle', 'toggle']);
  },
  OPTIONS,
);

test('the playground says why nothing is cut', async ({ page }) => {
  await page.goto(DEMO);
  for (const [settings, reason] of [
    [{ source: 'One two three four five.' }, /at this width/],
    [{ limit: 'slicePoint' }, /within the limit/],
    [{ limit: 'maxWords', amount: 3 }, /fewer than four words/],
    [{ limit: 'marker', sliceOn: '<hr>' }, /before <hr>/],
    [{ source: LIST, limit: 'maxItems', amount: 6 }, /first 6.*<ul>/],
    [{ source: '<p>a b</p><p>c d</p><p>e f</p>', limit: 'maxWords', amount: 5 }, /fewer than four words/],
    [{ source: '朝のフェリーは九時に出ます。', amount: 99 }, /^\D*within the limit\D*$/],
    [{ source: '👨‍👩‍👧‍👦👨‍👩‍👧‍👦', limit: 'slicePoint', amount: 5 }, /^\D*within the limit\D*$/],
    [{ source: '<script>1</script>' }, /preview is empty/],
    [{ source: `<p>One.</p><p class="details">${PROSE}</p>` }, /class “details”/],
    [{ source: 'One<br />two', limit: 'marker', sliceOn: '<br />' }, /^$/],
    [{ source: "One<hr class='cut'>two", sliceOn: "<hr class='cut'>" }, /^$/],
    [{ limit: 'maxLines', amount: 8 }, /at this width/],
    [{ source: PROSE, product: 'element', amount: 4 }, /at this width/],
    [{ width: 160 }, /^$/],
  ]) {
    await set(page, settings);
    assert.match(await page.innerText('#status'), reason);
  }
});

test('the playground marks a bad value at its field, and offers nothing to copy', async ({ page }) => {
  await page.goto(DEMO);
  for (const [name, bad, label] of [
    ...['', '0', '-1', '2.5'].map((value) => ['amount', value, 'Limit']),
    ...['', ' ', '<b></b>'].map((value) => ['expandText', value, 'More label']),
    ['expandSpeed', '', 'Speed in ms'],
    ['source', ' ', 'HTML'],
  ]) {
    const good = await page.inputValue(`[name=${name}]`);
    await set(page, { [name]: bad });
    assert.match(await page.innerText(`[name=${name}][aria-invalid] + .problem`), /^(Give|Paste)/);
    const output = () =>
      Promise.all([page.innerText('#status'), page.isDisabled('#copy'), page.locator('#call:empty').count()]);
    assert.deepEqual(await output(), [`First correct “${label}”.`, true, 1]);
    await set(page, { [name]: good });
    assert.deepEqual([await output(), await page.locator('.problem').count()], [['', false, 0], 0]);
  }
  await set(page, { expandSpeed: 999_999 });
  assert.equal(await page.innerText('.problem'), 'Give a whole number from 0 to 99999.');
  await set(page, { expandSpeed: 0, limit: 'marker' });
  assert.match(await page.innerText('.problem'), /marker/);
});

test("the playground's text and settings survive a reload", async ({ page }) => {
  await page.goto(DEMO);
  await set(page, { source: LIST, product: 'element', amount: 2, userCollapse: false, width: 300 });
  const state = () => Promise.all([page.innerText('#call'), page.innerText('#width-value')]);
  const before = await state();
  await page.reload();
  await page.waitForSelector('#result read-more');
  await nextFrames(page);
  assert.deepEqual([await state(), before[0].includes('lines="2" open-only')], [before, true]);
});

test(
  'at 360px, the last column of a wide table can be scrolled to in the playground',
  async ({ page }) => {
    await page.goto(DEMO);
    await set(page, { source: TABLE });
    await page.hover('#frame');
    await page.mouse.wheel(900, 0);
    await page.waitForFunction(() => frame.scrollLeft > 99);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 800 } },
);

test("the playground's code keeps what the preview leaves out", async ({ page }) => {
  await page.goto(DEMO);
  const source = `<img src='/a.png'><a href="/b" target=_blank>b</a><iframe src="/c"></iframe>${LIST}`;
  for (const settings of [
    { source, expandText: 'more <img src="/d.png">' },
    { limit: 'maxItems', trigger: true },
    { product: 'element' },
  ]) {
    await set(page, settings);
    const code = await page.textContent('#call');
    assert.deepEqual([code.includes(source), code.includes('/d.png')], [true, !settings.trigger]);
    assert.match(await page.innerText('#notices'), /empty boxes.*leaves out target/);
  }
});

test('the playground points out HTML that will not work as it is', async ({ page }) => {
  await page.goto(DEMO);
  for (const [source, notice] of [
    ['<tr><td>a</td></tr><tr><td>b</td></tr>', /need a <table>/],
    ['a</div>b', /closes one too many/],
    ['<div>a', /leaves a tag open/],
    ['<p>a<li>b', /^$/],
  ]) {
    await set(page, { source });
    assert.match(await page.innerText('#notices'), notice);
  }
});

test("the playground's width is that of the text, and is in the code", async ({ page }) => {
  await page.goto(DEMO);
  await set(page, { width: 400 });
  assert.equal((await page.locator('#result').boundingBox()).width, 400);
  assert.match(await page.innerText('#call'), /#text { max-width: 400px; font: /);
});

test("the plugin's limit comes back after a look at the element, and a reload", async ({ page }) => {
  await page.goto(DEMO);
  await set(page, { limit: 'maxWords', amount: 42, product: 'element' });
  await page.reload();
  await set(page, { product: 'plugin' });
  assert.match(await page.innerText('#call'), /maxWords: 42/);
});

test(
  'a great width survives a reload of the playground',
  async ({ page }) => {
    await page.goto(DEMO);
    await nextFrames(page);
    await set(page, { width: 720 });
    await page.reload();
    await nextFrames(page);
    assert.equal(await page.innerText('#width-value'), '720 px');
  },
  { viewport: { width: 880, height: 800 } },
);

test(
  'at 360px and in dark mode, the playground keeps its width and its fields, and the preview is light',
  async ({ page }) => {
    await page.goto(DEMO);
    await page.tap('#amount');
    const before = await page.locator('#amount').boundingBox();
    await set(page, { amount: '' });
    assert.deepEqual(await page.locator('#amount').boundingBox(), before);

    await set(page, { limit: 'marker', sliceOn: `https://example.org/${'path'.repeat(30)}` });
    await page.press('#width', 'End');
    await nextFrames(page);
    assert.equal(`${await page.inputValue('#width')} px`, await page.innerText('#width-value'));
    const look = () => [document.documentElement.scrollWidth, getComputedStyle(frame).backgroundColor];
    assert.deepEqual(await page.evaluate(look), [360, 'rgb(255, 255, 255)']);
  },
  { viewport: { width: 360, height: 800 }, hasTouch: true, colorScheme: 'dark' },
);

test('HTML that is pasted into the playground runs nothing, fetches nothing, and leaves the page alone', async ({
  page,
  origin,
}) => {
  await page.goto(`${origin}/demo/`);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await set(page, {
    source: `<script>ran = 1</script><img src="x" srcset="x 2x" onerror="ran = 1"><a href="javascript:ran = 1">a</a><style>body { display: none }</style>
      <iframe srcdoc="<script>parent.ran = 1</script>"></iframe><svg onload="ran = 1"><image href="x"/><rect fill="url(x#y)"/></svg>
      <iframe src="javascript:parent.ran = 1" sandbox="allow-scripts allow-same-origin" onload="ran = 1"><p title="</iframe><img src=x onerror='ran = 1'>"></iframe>
      <iframe src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' onload='parent.ran = 1'/>"></iframe><picture><source srcset="x"><img></picture>
      <img src="x" width='1"/><image href="x' height="1"><video poster="x" src="x"><source src="x"></video><p style="background:u\\72l(x)">b</p><table background="x"></table><img src="#x"><p popover>c</p>
      <form action="x"><button id="send">send</button></form><a id="away" href="/elsewhere">away</a>
      <p id="call" class="comment" style="position:fixed;inset:0;pointer-events:none">cover</p>`,
    limit: 'marker',
    expandText: 'more<img src="x" onerror="ran = 1">',
    sliceOn: '</script><script>ran = 1',
  });
  for (const id of ['send', 'away']) await page.click(`#result #${id}`);
  const [frame, cover] = await Promise.all(
    ['#frame', '#result .comment'].map((one) => page.locator(one).boundingBox()),
  );
  const code = await page.innerText('code#call');
  const source = await page.inputValue('#source');
  assert.deepEqual([await page.evaluate(() => window.ran), requests, page.url()], [undefined, [], `${origin}/demo/`]);
  assert.deepEqual(
    [cover.width < frame.width, code.includes(source), code.includes('"</script>')],
    [true, true, false],
  );
  const frames = await page.locator('#result iframe').evaluateAll((all) => all.map(({ outerHTML }) => outerHTML));
  assert.deepEqual([...new Set(frames)], ['<iframe sandbox="" inert=""></iframe>']);
  assert.match(await page.innerText('#notices'), /<script>.*onerror.*<style>/);
});
