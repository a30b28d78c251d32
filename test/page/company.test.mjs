// Several copies of the library on one page.
import assert from 'node:assert/strict';
import { HEAD, nextFrames, pageTests, TEN } from './helpers.mjs';

const test = pageTests();

const SCRIPTS = HEAD.slice(HEAD.indexOf('<script'));
const PLUGIN = '{ watch: $.expander.watch, setUp: (($) => (...[target, options]) => $(target).expander(options))($) }';
// Each defines `first` and `second`.
const COMPANIES = {
  'two copies of the plugin': `${HEAD}<script>first = ${PLUGIN}</script>${SCRIPTS}<script>second = ${PLUGIN}</script>`,
  'the plugin and the core': `${HEAD}<script>first = ${PLUGIN}</script><script type="module">
    import { expander, watch } from '/dist/core.min.mjs'; window.second = { watch, setUp: expander }</script>`,
};
const COUNT = `<script>changes = 0; for (const type of ['expanded', 'collapsed']) addEventListener('expander:' + type, () => changes++)</script>`;
const OPTIONS = { slicePoint: 8, expandSpeed: 0, collapseSpeed: 0 };

async function changesBy(page, action) {
  await action();
  return page.evaluate(() => [changes, (changes = 0)][0]);
}

for (const [company, head] of Object.entries(COMPANIES)) {
  for (const names of [
    ['first', 'second'],
    ['second', 'first'],
  ]) {
    const start = async ({ page, open }, html, work) => {
      await open(`${head}${COUNT}<body>${html}`);
      await page.evaluate(`(${work})(${names.join()}, ${JSON.stringify(OPTIONS)})`);
      await nextFrames(page);
    };

    test(`${company}, ${names[0]} first: both watch, and one sets up each match`, async (tools) => {
      const { page } = tools;
      await start(tools, `<p class="r">${TEN}</p>`, (one, other, options) => {
        one.watch('.r', { ...options, expandText: 'one' });
        other.watch('.r', { ...options, expandText: 'other' });
        const added = Object.assign(document.createElement('p'), { className: 'r', textContent: 'a b c d e f g h i' });
        document.body.append(added, document.querySelector('.r').cloneNode(true));
      });
      assert.deepEqual(await page.locator('.r').allInnerTexts(), ['one two… one', 'a b c d… one', 'one two… one']);
      for (const link of await page.locator('.more-link').all()) {
        assert.equal(await changesBy(page, () => link.press('Enter')), 1);
      }
      assert.equal(await page.locator('.less-link:visible').count(), 3);
    });

    for (const button of [
      '<a href="#away">More</a>',
      '<span>More</span>',
      '<label><input type="checkbox"> More</label>',
    ]) {
      test(`${company}, ${names[0]} first: a key or click on ${button} is one change`, async (tools) => {
        const { page } = tools;
        await start(tools, `<div><p>${TEN}</p>${button}</div><h1>${TEN}</h1>`, (one, other, options) => {
          one.setUp('p', { ...options, trigger: 'a, span, label' });
          other.setUp('p, h1', { ...options, trigger: () => document.querySelector('p + *') });
          document.body.append(document.querySelector('div').cloneNode(true));
        });
        for (const trigger of await page.locator('p + *').all()) {
          for (const use of [() => trigger.press('Enter'), () => trigger.press('Space'), () => trigger.click()]) {
            assert.equal(await changesBy(page, use), 1, String(use));
          }
        }
        assert.deepEqual(await page.locator('p, h1').allInnerTexts(), [TEN, 'one two… read more', TEN]);
      });
    }
  }
}

test('two copies of the disclosure entry toggle once', async ({ page, open }) => {
  await open(`${HEAD}<script>older = jQuery</script>${SCRIPTS}${COUNT}<body>
    <a class="expander-trigger" aria-controls="c" data-replace-text="Less">More</a><div id="c" class="expander-content">C</div>
    <div id="faq"><h3>Q</h3>A</div><script>for (const $ of [older, jQuery]) $('#faq').expanderSections()</script>`);
  for (const [use, label] of [
    [() => page.click('a'), 'Less'],
    [() => page.press('a', 'Enter'), 'More'],
    [() => page.evaluate(() => void older('a').trigger('click')), 'Less'],
    [() => page.evaluate(() => void jQuery('a').trigger('aui-expander-collapse')), 'More'],
    [() => page.click('h3 button'), 'More'],
  ]) {
    assert.deepEqual([await changesBy(page, use), await page.innerText('a')], [1, label], String(use));
  }
});
