// The samples of docs/apps.md, unchanged, in the real frameworks.
import assert from 'node:assert/strict';
import { test as nodeTest } from 'node:test';
import { JSDOM } from 'jsdom';
import { installMissing } from '../../scripts/lib/install.mjs';
import { bundled, svelteApp, vueApp } from '../page/bundling.mjs';
import { nextFrames, pageTests, PROSE } from '../page/helpers.mjs';
import { sampleWith } from '../page/samples.mjs';

installMissing('test/older');
const test = pageTests();
const sample = (clue) => sampleWith('docs/apps.md', clue).replace('export ', '');
const PAGE = `<!doctype html><meta charset="utf-8"><div id="app" style="width:300px;font:16px/24px sans-serif"></div>
  <script>props = { text: '${PROSE.repeat(3)}' }</script>`;
const REACT = `import { StrictMode, version } from 'react'; import { createRoot, hydrateRoot } from 'react-dom/client';
  import { renderToString } from 'react-dom/server'; window.major = parseInt(version);`;
const REVIEW = '<StrictMode><Review {...props} /></StrictMode>';
const RENDER = `createRoot(app).render(${REVIEW})`;
const HYDRATE = `app.innerHTML = renderToString(${REVIEW}); window.hydrate = () => void hydrateRoot(app, ${REVIEW})`;

async function assertReviewWorks(page) {
  for (const count of [1, 2]) {
    await page.click('[aria-expanded=false]');
    await page.waitForSelector(`text=Opened ${count} times`);
    await close(page);
  }
}

async function close(page) {
  await nextFrames(page);
  await page.click('text=Close');
  await page.waitForSelector('[aria-expanded=false]');
}

for (const [major, folder] of [
  [18, 'test/older'],
  [19, ''],
]) {
  const app = (start) => PAGE + bundled(sample('function Review') + REACT + start, { folder });

  test(`the React sample, rendered in React ${major}`, async ({ page, open }) => {
    await open(app(RENDER));
    assert.equal(await page.evaluate(() => window.major), major);
    await assertReviewWorks(page);
  });

  for (const isPressedEarly of [false, true]) {
    test(`the React sample, hydrated in React ${major}${isPressedEarly ? ' after a press' : ''}`, async ({
      page,
      open,
    }) => {
      await open(app(HYDRATE));
      if (isPressedEarly) await page.click('[aria-expanded=false]');
      await nextFrames(page);
      await page.evaluate(() => window.hydrate());
      await page.waitForFunction(() => Object.keys(app.firstChild).some((key) => key.startsWith('__react')));
      await nextFrames(page, 5);
      assert.equal(await page.evaluate(() => app.firstChild.open), isPressedEarly);
      if (isPressedEarly) await close(page);
      await assertReviewWorks(page);
    });
  }
}

test('the Vue sample', async ({ page, open }) => {
  await open(PAGE + bundled(vueApp(sample('<template>'))));
  await assertReviewWorks(page);
});

const SERVED = `<read-more>${PROSE.repeat(3)}</read-more>`;
const VUE_HYDRATION = vueApp(
  `<script setup>defineProps(['text'])</script><template><read-more>{{ text }}</read-more></template>`,
)
  .replace('{ createApp }', '{ createSSRApp }')
  .replace('createApp(App', 'window.hydrate = () => void createSSRApp(App');
const SVELTE_HYDRATION = svelteApp('<read-more>{window.props.text}</read-more>')
  .replace('{ mount }', '{ hydrate }')
  .replace('mount(App', 'window.hydrate = () => void hydrate(App');

for (const [name, html, code] of [
  ['Vue', SERVED, VUE_HYDRATION],
  ['Svelte', `<!--[-->${SERVED}<!--]-->`, SVELTE_HYDRATION],
]) {
  test(`in ${name}, a press before hydration counts if open is not bound`, async ({ page, open }) => {
    await open(PAGE.replace('</div>', `${html}</div>`) + bundled(`import 'jquery-expander/read-more'; ${code}`));
    await page.click('[aria-expanded=false]');
    await page.evaluate(() => window.hydrate());
    await nextFrames(page);
    assert.equal(await page.locator('read-more').evaluate((element) => element.open), true);
  });
}

void nodeTest('the helper for unit tests drives the React sample in jsdom', async () => {
  const start = `${sample('pressReadMore')} import { act } from 'react'; window.IS_REACT_ACT_ENVIRONMENT = true;
    act(() => ${RENDER}); window.press = () => void act(() => pressReadMore(app.firstChild));
    window.closeIt = () => void act(() => app.querySelector('button').click());`;
  const { window } = new JSDOM(
    PAGE +
      bundled(
        `${sample('function Review')} import { createRoot } from 'react-dom/client'; import { StrictMode } from 'react'; ${start}`,
      ),
    { runScripts: 'dangerously' },
  );
  const state = () => [window.app.firstChild.hasAttribute('open'), /Opened (\d)/.exec(window.app.textContent)[1]];
  window.press();
  assert.deepEqual([window.ToggleEvent, state()], [undefined, [true, '1']]);
  window.closeIt();
  assert.deepEqual(state(), [false, '1']);
  window.close();
});

const FEED = `${sample('useVirtualizer')} ${REACT}
  const posts = Array.from({ length: 200 }, (_, index) => ({ id: 'post' + index, text: props.text.repeat(3) }));
  createRoot(app).render(<Feed posts={posts} />);`;

async function scrollFeed(page, top) {
  await page.evaluate((to) => void (app.firstChild.scrollTop = to), top);
  await nextFrames(page, 6);
}

const slidesEnded = (page) =>
  page.waitForFunction(() =>
    [...app.querySelectorAll('read-more')].every((one) => !one.shadowRoot.getAnimations().length),
  );

test('the virtual list remembers what is open, and no row slides by itself', async ({ page, open }) => {
  await open(PAGE + bundled(FEED));
  await page.click('[data-id=post1] button');
  await slidesEnded(page);
  await page.evaluate(() => {
    window.slides = 0;
    Element.prototype.animate = new Proxy(Reflect.get(Element.prototype, 'animate'), {
      apply: (...values) => (window.slides++, Reflect.apply(...values)),
    });
  });
  await scrollFeed(page, 5000);
  assert.equal(await page.locator('[data-id=post1], [open]').count(), 0);
  await scrollFeed(page, 0);
  const opened = await page.locator('[open]').evaluateAll((all) => all.map(({ dataset }) => dataset.id));
  assert.deepEqual([opened, await page.evaluate(() => window.slides)], [['post1'], 0]);
});

/** Runs in the page. It drops frames as a slow phone does, so that the slide takes large steps. */
function dropFrames() {
  const end = performance.now() + 100;
  while (performance.now() < end);
  requestAnimationFrame(dropFrames);
}

for (const [reducedMotion, isSlow] of [['no-preference'], ['no-preference', true], ['reduce']]) {
  for (const depth of [20, 200]) {
    test(
      `after "read less" ${depth}px down in the virtual list, the button is in sight: motion ${reducedMotion}${isSlow ? ', few frames' : ''}`,
      async ({ page, open }) => {
        await open(PAGE + bundled(FEED));
        await scrollFeed(page, 1400);
        const button = page.locator('[data-id=post21] button');
        const depthNow = async () => (await button.boundingBox()).y - (await page.locator('#app').boundingBox()).y;
        await button.click();
        await slidesEnded(page);
        await nextFrames(page);
        await scrollFeed(page, (await page.evaluate(() => app.firstChild.scrollTop)) + (await depthNow()) - depth);
        if (isSlow) await page.evaluate(dropFrames);
        await button.click();
        await slidesEnded(page);
        await nextFrames(page, 20);
        const found = await depthNow();
        assert.ok(found > -1 && found < 377, `at ${found}`);
      },
      { reducedMotion },
    );
  }
}
