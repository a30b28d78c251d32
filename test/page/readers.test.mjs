import assert from 'node:assert/strict';
import { followsTextFragments, HEAD, nextFrames, pageTests, PROSE, TEN } from './helpers.mjs';

const test = pageTests();
const setUp = (options) => `<script>$('.x').expander(${options})</script>`;

async function press(page, key) {
  await page.keyboard.press(key);
  await page.waitForFunction(() => !jQuery.timers.length);
  return page.evaluate(() =>
    document.activeElement.tabIndex < 0
      ? `(${document.activeElement.closest('.details')?.className})`
      : document.activeElement.textContent,
  );
}

const inline = '<a href="#1">first</a> one two three four <a href="#2">second</a> five six seven';
for (const [name, html] of [
  ['inline', inline],
  ['block', `<p>${inline}</p>`],
]) {
  test(`Tab, Enter and Space walk through ${name} content`, async ({ page, open }) => {
    await open(
      `${HEAD}<div class="x">${html}</div><a href="#3">after</a><div style="height:3000px"></div>${setUp('{ slicePoint: 14 }')}`,
    );
    const walk = [
      ['Tab', 'first'],
      ['Tab', 'read more'],
      ['Tab', 'after'],
      ['Shift+Tab', 'read more'],
      ['Enter', '(details)'],
      ['Tab', 'second'],
      ['Tab', 'read less'],
      ['Space', 'read more'],
      ['Space', '(details)'],
      ['Shift+Tab', 'first'],
      ['Tab', 'second'],
      ['Tab', 'read less'],
      ['Enter', 'read more'],
    ];
    for (const [key, focused] of walk) assert.equal(await press(page, key), focused, key);
    assert.deepEqual(await page.evaluate(() => [scrollY, location.hash]), [0, '']);
  });

  test(`a text fragment opens findable ${name} content, through a closed section`, async ({ page, open, context }) => {
    if (!process.env.CI && !(await followsTextFragments(page, open)))
      return context.skip('this browser ignores text fragments');
    const options =
      "{ slicePoint: 14, findable: true, beforeExpand: () => calls.push('before'), afterExpand: () => calls.push('after') }";
    await open(
      `${HEAD}<script>calls = []</script><div style="height:3000px"></div><div id="faq"><h3>Q</h3><div class="x">${html}</div></div>${setUp(options)}
      <script>$('#faq').expanderSections()</script>`,
      { hash: '#:~:text=five%20six' },
    );
    await page.waitForFunction(() => calls.length === 2 && scrollY > 2000);
    assert.deepEqual(
      await page.evaluate(() => [calls, $('.x').expander('isExpanded'), $('h3').attr('class'), $('[hidden]').length]),
      [['before', 'after'], true, 'triggerOpen', 0],
    );
    assert.deepEqual([await page.isVisible('.more-link'), await page.isVisible('.less-link')], [false, true]);
  });
}

test('after a cut between table rows, Tab goes on from the next row', async ({ page, open }) => {
  const rows = ['first', 'second'].map((name) => `<tr><td><a href="#${name}">${name}</a> ${TEN}</td></tr>`).join('');
  await open(`${HEAD}<div class="x"><table>${rows}</table></div>${setUp('{ slicePoint: 60 }')}`);
  await page.focus('.more-link');
  assert.deepEqual([await press(page, 'Enter'), await press(page, 'Tab')], ['(details)', 'second']);
});

test('closing a long text brings the more link into view', async ({ page, open }) => {
  await open(
    `${HEAD}<div class="x"><p>${PROSE.repeat(300)}</p></div><div style="height:9000px"></div>${setUp('{ startExpanded: true }')}`,
  );
  await page.click('.less-link');
  await page.waitForFunction(() => document.activeElement.matches('.more-link'));
  const { y } = await page.locator('.more-link').boundingBox();
  assert.ok(y > -1 && y < 700, `the link is at ${y}`);
});

test('keys work on triggers and sections', async ({ page, open }) => {
  await open(`${HEAD}<span class="expander-trigger" aria-controls="c" data-replace-text="shut">open</span><div id="c" class="expander-content"><a href="#1">in</a></div>
    <div id="faq"><h3>Q</h3><a href="#2">answer</a></div><script>$('#faq').expanderSections()</script>`);
  const walk = [
    ['Tab', 'open'],
    ['Space', 'shut'],
    ['Enter', 'open'],
    ['Tab', 'Q'],
    ['Enter', 'Q'],
    ['Tab', 'answer'],
  ];
  for (const [key, focused] of walk) assert.equal(await press(page, key), focused, key);
});

test(
  'under reduced motion, built-in effects complete at once',
  async ({ page, open }) => {
    await open(
      `${HEAD}<div class="x">${TEN}</div>${setUp('{ slicePoint: 8, afterExpand: () => (window.isDone = true) }')}`,
    );
    assert.equal(await page.evaluate(() => $('.x').expander('expand') && window.isDone), true);
  },
  { reducedMotion: 'reduce' },
);

test(
  'without JavaScript, the content of a trigger is visible',
  async ({ page, open }) => {
    await open(`${HEAD}<div id="c" class="expander-content">${TEN}</div>`);
    assert.ok((await page.locator('#c').boundingBox()).height > 0);
  },
  { javaScriptEnabled: false },
);

for (const inPlace of [false, true])
  test(`runs under a strict CSP with Trusted Types; inPlace: ${inPlace}`, async ({ page, open }) => {
    // jQuery 4 is the first that loads under Trusted Types.
    await open((response) =>
      response.setHeader(
        'content-security-policy',
        "default-src 'self'; script-src 'self' 'nonce-n'; require-trusted-types-for 'script'; trusted-types 'none'",
      )
        .end(`${HEAD}<div class="x">${PROSE.repeat(2)}</div><div class="x" data-expander='{"maxLines":1,"findable":true,"showWordCount":true}'><p>${PROSE.repeat(9)}</p></div>
      <script nonce="n">$('.x').expander({ expandText: 'Full Q&A &amp; more', inPlace: ${inPlace}, onSlice: (options) => options.summary })</script>`),
    );
    for (const link of [...(await page.locator('.more-link').all()), ...(await page.locator('.less-link').all())])
      await link.click();
    await page.waitForFunction(() => !jQuery.timers.length);
    assert.equal(await page.locator('.more-link:visible', { hasText: 'Full Q&A & more' }).count(), 2);
    await page.evaluate(() => void $('.x').expander('destroy'));
  });

test('watch cuts a streamed page before it is painted, and never while half parsed', async ({ page, open }) => {
  let stream;
  await open(
    (response) =>
      (stream = response).write(`${HEAD}<script>
    sliced = [];
    painted = new Set();
    $.expander.watch('.x', { slicePoint: 8, onSlice() { sliced.push(this.textContent) } });
    (function look() {
      for (const element of document.querySelectorAll('.x')) {
        if (!element.querySelector('.details') && getComputedStyle(element).opacity !== '0') painted.add(element.id);
      }
      requestAnimationFrame(look);
    })();
  </script><body><main><script>document.body.append(document.createElement('aside'))</script>`),
    { waitUntil: 'commit' },
  );

  const chunks = [
    [`<div class="x" id="a">${TEN}</div>\n<div class="x" id="b"><p>${TEN}`, '#b p', 1],
    [` <i>and</i></p><p>more</p></div>\n<div class="x" id="c">${TEN}</div>`, '#c', 2],
    [`</main><div class="x" id="d">${TEN}</div>`, '#d', 3],
  ];
  for (const [chunk, selector, count] of chunks) {
    stream.write(chunk);
    await page.waitForFunction((wanted) => document.querySelector(wanted), selector);
    await nextFrames(page);
    assert.equal(await page.evaluate(() => sliced.length), count);
  }
  stream.end();
  await page.waitForLoadState();
  assert.deepEqual(await page.evaluate(() => [sliced, [...painted], document.getAnimations()]), [
    [TEN, `${TEN} andmore`, TEN, TEN],
    [],
    [],
  ]);
});
