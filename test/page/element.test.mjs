// What <read-more> promises of a whole page: loading, policies, paper and real input.
import assert from 'node:assert/strict';
import { followsTextFragments, nextFrames, pageTests, PROSE } from './helpers.mjs';

const test = pageTests();
const START = '<!doctype html><meta charset="utf-8"><link rel="icon" href="/favicon.ico">';
const BODY = '<style>body { font: 16px/24px sans-serif; width: 400px }</style>';
const STYLESHEET = '<link rel="stylesheet" href="/dist/read-more.css">';
const SCRIPT = '<script src="/dist/read-more.min.js"></script>';
const LONG = PROSE.repeat(9);

const heightOf = async (page) => (await page.locator('read-more').boundingBox()).height;

test('with the stylesheet nothing moves when the script arrives', async ({ page, open }) => {
  const elements = [
    ['', LONG],
    ['', 'Short.<span slot="more">mehr</span>'],
    ['lines="5"', `<p>One.</p><p>${LONG}</p>`],
    ['lines="15"', LONG],
    ['lines="0"', '<p>a<br>b<br>c</p>'],
    ['style="--lines:2"', `<ul><li>${LONG}</li></ul>`],
    ['', `<table>${'<tr><td>a</td></tr>'.repeat(9)}</table>`],
    ['style="--max-height:50px"', '<img alt="" width="9" height="300">'],
  ].map(([attributes, html]) => `<read-more ${attributes}>${html}</read-more>`);
  await open(`${START}${BODY}${STYLESHEET}${elements.join('')}<hr>`);
  const heights = () => page.locator('read-more').evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  const before = await heights();
  await page.addScriptTag({ url: '/dist/read-more.min.js' });
  await nextFrames(page);
  assert.deepEqual([await heights(), before.slice(0, 2)], [before, [72, 24]]);
  assert.equal(await page.locator('button:visible').count(), 6);
});

test('the stylesheet lets go within six seconds if the script never comes', async ({ page, open }) => {
  await open(`${START}${BODY}${STYLESHEET}<read-more>${LONG}</read-more><div>${LONG}</div>`);
  assert.equal(await heightOf(page), 72);
  await page.evaluate(() => void (document.getAnimations()[0].currentTime = 6000));
  assert.equal(await heightOf(page), (await page.locator('div').boundingBox()).height);
});

test(
  'and clips nothing where scripts are off',
  async ({ page, open }) => {
    await open(`${START}${BODY}${STYLESHEET}${SCRIPT}<read-more>${LONG}</read-more>`);
    assert.ok((await heightOf(page)) > 400);
  },
  { javaScriptEnabled: false },
);

test('a browser that is too old shows all the text', async ({ page, open }) => {
  await open(`${START}${BODY}<script>delete window.CustomStateSet</script>${SCRIPT}<read-more>${LONG}</read-more>`);
  assert.ok((await heightOf(page)) > 400);
});

test('works under a strict CSP and Trusted Types, and when loaded twice', async ({ page, open }) => {
  await open((response) =>
    response
      .setHeader('content-security-policy', "default-src 'self'; require-trusted-types-for 'script'")
      .end(`${START}${SCRIPT}<read-more lines="1">${LONG}</read-more>${SCRIPT}`),
  );
  await page.getByRole('button', { name: 'read more', expanded: false }).click();
  assert.ok(await page.getByRole('button', { name: 'read less', expanded: true }).isVisible());
});

test(
  'Enter and Space work it, at once under reduced motion, and Tab into the clipped part opens it',
  async ({ page, open }) => {
    await open(`${START}${BODY}${SCRIPT}<read-more>${LONG}<a href="#x">far</a></read-more>`);
    await page.locator('button').focus();
    await page.keyboard.press('Enter');
    assert.ok((await heightOf(page)) > 400);
    await page.keyboard.press('Space');
    assert.equal(await heightOf(page), 72);
    await page.keyboard.press('Shift+Tab');
    assert.ok((await heightOf(page)) > 400);
  },
  { reducedMotion: 'reduce' },
);

test('a link under the button opens it when it gets focus', async ({ page, open }) => {
  const line = '<div style="white-space: nowrap">on <a href="#x" style="margin-left: 340px">c</a></div>';
  await open(`${START}${BODY}${SCRIPT}<read-more>a<br>b${line}d</read-more>`);
  await page.waitForSelector('button');
  await page.keyboard.press('Tab');
  assert.equal(await page.getAttribute('read-more', 'open'), '');
});

test('prints whole and without its button, and is as before afterwards', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}<read-more>${LONG}</read-more><p>${LONG}</p>`);
  for (const [media, height, hasButton] of [
    ['screen', 72, true],
    ['print', (await page.locator('p').boundingBox()).height, false],
    ['screen', 72, true],
  ]) {
    await page.emulateMedia({ media });
    await nextFrames(page);
    assert.deepEqual([await heightOf(page), await page.isVisible('button')], [height, hasButton], media);
  }
});

const SPACE = '<div style="height:3000px"></div>';
const FAR_DOWN = `${SPACE}<read-more>${LONG.repeat(5)}<b id="far">a rare word</b> ${LONG}</read-more>${SPACE}`;

async function assertShowsFar(page) {
  await page.waitForSelector('read-more[open]');
  await nextFrames(page);
  const { y } = await page.locator('#far').boundingBox();
  assert.ok(y > -1 && y < 700, `at ${y}`);
}

for (const [when, html] of [
  ['before', `${SCRIPT}${FAR_DOWN}`],
  [
    'after',
    `${STYLESHEET}${FAR_DOWN}<script>onload = () => setTimeout(() => import('/dist/read-more.mjs'), 100)</script>`,
  ],
]) {
  test(`the page's own fragment opens it, with the script ${when} the markup`, async ({ page, open }) => {
    await open(`${START}${BODY}${html}`, { hash: '#far' });
    await assertShowsFar(page);
  });
}

test("the page's own fragment is scrolled to, though it was measured before all its content had arrived", async ({
  page,
  open,
}) => {
  let response;
  await open((one) => (response = one).write(`${START}${BODY}${SCRIPT}${SPACE}<read-more>The start. `), {
    hash: '#far',
    waitUntil: 'commit',
  });
  await page.waitForSelector('read-more #slider:not(.waiting)');
  response.end(`${LONG.repeat(5)}<b id="far">a rare word</b> ${LONG}</read-more>${SPACE}`);
  await assertShowsFar(page);
});

for (const hash of ['#far', '#:~:text=a%20rare%20word']) {
  test(`${hash} opens it, though it was measured before all its content had arrived`, async (tools) => {
    const { page, open, context } = tools;
    if (hash !== '#far' && !process.env.CI && !(await followsTextFragments(page, open)))
      return context.skip('this browser ignores text fragments');
    let response;
    const start = `${START}${BODY}${SCRIPT}<read-more>The start. `;
    await open((one) => (response = one).write(start), { hash, waitUntil: 'commit' });
    await page.waitForSelector('read-more #slider:not(.waiting)');
    response.end(`${'<br>a'.repeat(9)} <b id="far">a rare word</b></read-more>`);
    await assertShowsFar(page);
  });
}

test('content that fits is no longer clipped once the page has loaded', async ({ page, open }) => {
  let response;
  await open((one) => (response = one).write(`${START}${BODY}${SCRIPT}<read-more>Short.`), { waitUntil: 'commit' });
  await page.waitForSelector('read-more #slider:not(.waiting)');
  response.end('</read-more>');
  await page.waitForLoadState();
  await nextFrames(page);
  assert.equal(await page.locator('[part=text]').evaluate((text) => getComputedStyle(text).overflowY), 'visible');
});

test('a text fragment opens it, and its match is in sight', async ({ page, open, context }) => {
  if (!process.env.CI && !(await followsTextFragments(page, open))) return context.skip('this browser ignores them');
  await open(`${START}${BODY}${SCRIPT}${FAR_DOWN}`, { hash: '#:~:text=a%20rare%20word' });
  await assertShowsFar(page);
});

test('while the find bar has the focus the browser may scroll it, but the wheel never does', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}<read-more>${LONG}</read-more>${SPACE}`);
  await page.mouse.move(900, 9);
  const overflowAfter = (type) =>
    page
      .locator('[part=text]')
      .evaluate((text, name) => dispatchEvent(new Event(name)) && getComputedStyle(text).overflowY, type);
  assert.deepEqual(
    [await overflowAfter('blur'), await overflowAfter('focus'), await overflowAfter('blur')],
    ['auto', 'hidden', 'auto'],
  );
  await page.mouse.move(50, 40);
  await nextFrames(page);
  await page.mouse.wheel(0, 20);
  await page.waitForFunction(() => scrollY === 20);
  assert.equal(await page.getAttribute('read-more', 'open'), null);
});

test('elements that were removed can be collected', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}<main>${`<read-more>${PROSE.repeat(2)}</read-more>`.repeat(50)}</main>`);
  await nextFrames(page);
  await page.evaluate(() => {
    window.references = [...document.querySelectorAll('read-more')].map((element) => new WeakRef(element));
    document.querySelector('main').remove();
  });
  let kept = Infinity;
  // The browser lets go of removed nodes in a later frame, and may need several collections.
  for (let round = 0; kept && round < 10; round++) {
    await nextFrames(page);
    await page.requestGC();
    kept = await page.evaluate(() => references.filter((reference) => reference.deref()).length);
  }
  assert.equal(kept, 0);
});

const FRAME = '<iframe srcdoc="<button>in</button>"></iframe>';

test('Tab goes on past it after an iframe', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}${FRAME}<read-more>${LONG}</read-more><a href="#x">after</a>`);
  await page.mouse.move(900, 9);
  const stops = [];
  for (let count = 0; count < 3; count++) {
    await page.keyboard.press('Tab');
    // Playwright's pages never lose focus, so they are told what a window would be.
    await page.evaluate(() =>
      dispatchEvent(new Event(document.activeElement.localName === 'iframe' ? 'blur' : 'focus')),
    );
    stops.push(await page.evaluate(() => (document.activeElement.shadowRoot ?? document).activeElement.localName));
  }
  assert.deepEqual(stops, ['iframe', 'button', 'a']);
});

test(
  'a swipe over it moves the page after a tap in an iframe',
  async ({ page, open }) => {
    await open(`${START}${BODY}${SCRIPT}<read-more>${LONG}</read-more>${FRAME}${SPACE}`);
    await page.frameLocator('iframe').locator('button').tap();
    const session = await page.context().newCDPSession(page);
    const touch = (type, y) => session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 60, y }] : [] });
    await touch('touchStart', 75);
    for (let y = 70; y > 5; y -= 5) await touch('touchMove', y).then(() => nextFrames(page, 1));
    await touch('touchEnd');
    assert.deepEqual(
      [await page.evaluate(() => scrollY > 0), await page.getAttribute('read-more', 'open')],
      [true, null],
    );
  },
  { hasTouch: true },
);

const CUT_LINK = `a<br>b<br><a href="#start">on on on</a> <a href="#rest">${'on '.repeat(30)}</a>`;

test('clipped text cannot be clicked, and a click on the start of a link does not move it', async ({ page, open }) => {
  await open(
    `${START}${BODY}${SCRIPT}<style>read-more::part(button) { display: none }</style><read-more>${CUT_LINK}</read-more>`,
  );
  await nextFrames(page);
  const { x, y } = await page.locator('[part=ellipsis]').boundingBox();
  await page.mouse.click(x + 8, y + 12);
  await page.addStyleTag({ content: '::part(ellipsis) { pointer-events: none }' });
  await page.mouse.click(x + 8, y + 12);
  assert.equal(await page.evaluate(() => location.hash), '');
  await page.mouse.click(x - 8, y + 12);
  assert.deepEqual(
    [await page.evaluate(() => location.hash === '#rest'), await page.getAttribute('read-more', 'open')],
    [true, null],
  );
});

test(
  'copying leaves out the ellipsis and the button',
  async ({ page, open }) => {
    await open(`${START}${BODY}${SCRIPT}<p>before</p><read-more>a<br>b<br>c<br>d</read-more><p>after</p>`);
    await nextFrames(page);
    for (const key of ['A', 'C']) await page.keyboard.press(`ControlOrMeta+${key}`);
    assert.equal(
      (await page.evaluate(() => navigator.clipboard.readText())).replace(/\s+/g, ' '),
      'before a b c d after',
    );
  },
  { permissions: ['clipboard-read'] },
);

test('after open-only, Tab goes on into the text, and a click on it takes no focus', async ({ page, open }) => {
  await open(
    `${START}${BODY}${SCRIPT}<a href="#x">before</a><read-more open-only>${LONG}<a href="#y">far</a></read-more>`,
  );
  await page.locator('button').focus();
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => document.activeElement.textContent), 'far');
  await page.mouse.click(50, 50);
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
});

// WebKit gives no click to what has only captured the pointer.
const LOSE_CLICKS =
  "<script>addEventListener('click', (event) => event.isTrusted && event.stopPropagation(), true)</script>";

for (const [name, label, script = ''] of [
  ['plain', ''],
  ['on a label', '<span slot="less" onclick="heard = true">less</span>'],
  ['as in WebKit', '', LOSE_CLICKS],
]) {
  test(`a press counts though a stream moves the button, unless it is pulled away: ${name}`, async ({ page, open }) => {
    await open(`${START}${BODY}${SCRIPT}${script}<read-more open>${PROSE.repeat(2)}${label}</read-more>`);
    for (const [slip, state] of [
      [200, ''],
      [2, null],
    ]) {
      const { x, y } = await page.locator('button:visible').boundingBox();
      await page.mouse.move(x + 9, y + 9);
      await page.mouse.down();
      await page.locator('read-more').evaluate((element, text) => element.prepend(text), PROSE);
      await nextFrames(page);
      await page.mouse.move(x + 9 + slip, y + 9, { steps: 4 });
      await page.mouse.up();
      await nextFrames(page);
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      assert.equal(await page.getAttribute('read-more', 'open'), state);
    }
    assert.equal(await page.evaluate(() => !!window.heard), !!label);
  });
}

for (const moment of ['never', 'pointerdown', 'pointerup']) {
  test(
    `a tap counts once, and follows no link, when a stream moves the button at: ${moment}`,
    async ({ page, open }) => {
      await open(`${START}${BODY}${SCRIPT}<read-more open><a href="#link">${PROSE.repeat(2)}</a></read-more>`);
      const { x, y } = await page.locator('button:visible').boundingBox();
      await page.locator('read-more').evaluate(
        (element, [type, text]) => {
          window.presses = 0;
          element.addEventListener('beforetoggle', () => window.presses++);
          addEventListener(type, () => element.firstChild.append(text), { once: true });
        },
        [moment, PROSE],
      );
      const session = await page.context().newCDPSession(page);
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 20, y: y + 12 }] });
      await nextFrames(page);
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await page.waitForSelector('read-more:not([open])');
      // A new touch ends the wait for the first one's click, so a second press would have come by then.
      await page.touchscreen.tap(900, 600);
      assert.deepEqual(await page.evaluate(() => [window.presses, location.hash]), [1, '']);
    },
    { hasTouch: true },
  );
}

test('the stylesheet reads open="false" and lines="none" as the script does', async ({ page, open }) => {
  const attributes = ['open="false"', 'open', 'lines="none"', 'lines="none" style="--max-height:250px"'];
  await open(
    `${START}${BODY}${STYLESHEET}${attributes.map((one) => `<read-more ${one}>${'a<br>'.repeat(20)}</read-more>`).join('')}`,
  );
  const heights = await page.locator('read-more').evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
  assert.deepEqual(heights, [72, 480, 480, 250]);
});

test('ten times the elements take as many layouts', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}<main></main>`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const total = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  const counts = [];
  for (const count of [10, 100]) {
    // The layout of the page's own load must not be counted.
    await nextFrames(page);
    const before = await total();
    const html = `<read-more>${LONG}</read-more><read-more>a</read-more>`.repeat(count);
    await page.evaluate((markup) => void (document.querySelector('main').innerHTML = markup), html);
    await nextFrames(page, 5);
    counts.push((await total()) - before);
  }
  assert.deepEqual(counts, [2, 2]);
});

test('opening and closing 200 elements takes about as many layouts as one', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}${`<read-more>${LONG}</read-more>`.repeat(200)}`);
  await nextFrames(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const total = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  const before = await total();
  for (const isOpen of [true, false]) {
    await page.evaluate(async (value) => {
      const all = [...document.querySelectorAll('read-more')];
      for (const element of all) element.open = value;
      await Promise.resolve();
      // Each frame of a slide has a layout of its own, however many elements slide.
      for (const slide of all.flatMap(({ shadowRoot }) => shadowRoot.getAnimations())) slide.finish();
    }, isOpen);
    await nextFrames(page, 4);
  }
  const layouts = (await total()) - before;
  assert.ok(layouts <= 30, `${layouts} layouts`);
  assert.equal(await page.evaluate(() => document.body.offsetHeight), 200 * 72);
});

test('a change to one of 500 elements does not visit the others', async ({ page, open }) => {
  await open(`${START}${BODY}${SCRIPT}${`<read-more>${LONG}</read-more>`.repeat(500)}`);
  await nextFrames(page);
  const visited = await page.evaluate(async () => {
    const hosts = new Set();
    const checkVisibility = Reflect.get(Element.prototype, 'checkVisibility');
    Element.prototype.checkVisibility = function spy(options) {
      hosts.add(this.getRootNode().host);
      return checkVisibility.call(this, options);
    };
    const element = document.querySelector('read-more');
    const resize =
      document.styleSheets[0].cssRules[document.styleSheets[0].insertRule('read-more:first-of-type {}')].style;
    for (let count = 0; count < 20; count++) {
      if (count % 2) element.append(' some more words'.repeat(5));
      else resize.width = `${300 + count}px`;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
    return hosts.size;
  });
  assert.equal(visited, 1);
});

test(
  'a touch that stops a scroll opens nothing',
  async ({ page, open }) => {
    // The button fills the window, so that the finger comes down on it wherever the page has got to.
    const style = '<style>::part(button) { position: static; display: block; width: 100%; height: 90000px }</style>';
    await open(`${START}${BODY}${SCRIPT}${style}<read-more>${LONG}</read-more>`);
    await nextFrames(page);
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['pointerup', 'click', 'beforetoggle']) addEventListener(type, () => heard.push(type), true);
    });
    const session = await page.context().newCDPSession(page);
    const touch = (type, y, timestamp) =>
      session.send('Input.dispatchTouchEvent', { type, timestamp, touchPoints: y ? [{ x: 60, y }] : [] });
    // The time stamps make it a fast fling, however slow the machine is.
    const start = Date.now() / 1000;
    await touch('touchStart', 650, start);
    for (let step = 1; step <= 6; step++) await touch('touchMove', 650 - step * 90, start + step / 100);
    await touch('touchEnd', 0, start + 0.065);
    await page.waitForFunction(() => scrollY > 700);
    await touch('touchStart', 300);
    // On a phone, the last step of the scroll reaches the page after the finger has come down.
    await page.evaluate(() => scrollBy(0, 30));
    await touch('touchEnd');
    // The next touch ends the wait for a click.
    await touch('touchStart', 300);
    await touch('touchCancel');
    assert.deepEqual(await page.evaluate(() => heard), ['pointerup']);
  },
  { hasTouch: true },
);

for (const property of ['translate', 'marginLeft']) {
  test(`a drag whose click a carousel swallows opens nothing, if it moves by ${property}`, async ({ page, open }) => {
    await open(`${START}${BODY}${SCRIPT}<main style="width:400px"><read-more>${LONG}</read-more></main><script>
      const track = document.querySelector('main');
      let from;
      addEventListener('pointerdown', ({ clientX }) => (from = clientX));
      addEventListener('pointermove', ({ clientX, buttons }) => buttons && (track.style.${property} = clientX - from + 'px'));
      track.addEventListener('click', (event) => event.isTrusted && (event.stopPropagation(), event.preventDefault()), true);
    </script>`);
    const { x, y } = await page.locator('button:visible').boundingBox();
    await page.mouse.move(x + 20, y + 9);
    await page.mouse.down();
    await page.mouse.move(x + 29, y + 9, { steps: 3 });
    await page.mouse.up();
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    assert.equal(await page.getAttribute('read-more', 'open'), null);
  });
}

test('a ring above a fade is painted as in a div', async ({ page, open }) => {
  const html =
    '<b style="display:inline-block;outline:3px solid red">tag</b><svg height="400" style="display:block"></svg>';
  const corners = [];
  for (const tag of ['read-more', 'div']) {
    await open(`${START}${BODY}${SCRIPT}<${tag}>${html}</${tag}>`);
    await nextFrames(page);
    corners.push(await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 30 } }));
  }
  assert.ok(corners[0].equals(corners[1]));
});
