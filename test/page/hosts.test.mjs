import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test as nodeTest } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';
import { inProject } from '../../scripts/lib/project.mjs';
import { HEAD, nextFrames, pageTests, PROSE, TEN } from './helpers.mjs';

const test = pageTests();
const require = createRequire(import.meta.url);
const read = (path) => readFileSync(inProject(path), 'utf8');

const CONTENTS = [`one <b>two three</b> ${TEN}`, `<p>${TEN}</p><p>end</p>`];
const IN_JSDOM = {
  'as scripts': (window) => {
    for (const path of [
      'node_modules/jquery3/dist/jquery.js',
      'dist/jquery.expander.js',
      'dist/jquery.expander.disclosure.js',
    ])
      window.eval(read(path));
    return window.jQuery;
  },
  'required, with no global window': (window) => {
    const $ = require('jquery3')(window);
    for (const name of ['jquery.expander', 'jquery.expander.disclosure']) require(inProject(`dist/${name}.js`))($);
    return $;
  },
};

for (const [name, load] of Object.entries(IN_JSDOM)) {
  void nodeTest(`jsdom, ${name}: character limits, the links and the methods work`, async (context) => {
    const errors = [];
    context.mock.method(console, 'error', (error) => errors.push(error));
    const virtualConsole = new VirtualConsole().on('error', console.error).on('jsdomError', console.error);
    const { window } = new JSDOM('<!doctype html><body>', {
      runScripts: 'outside-only',
      url: 'http://127.0.0.1/#none',
      virtualConsole,
    });
    const $ = load(window);

    for (const html of CONTENTS) {
      for (const inPlace of [false, true]) {
        const $element = $('<div>').html(html).appendTo('body');
        const shown = () => $element.clone().find('[style*=none], [hidden]').remove().end().text().trim();
        $element.expander({ slicePoint: 8, inPlace, findable: true, onSlice: ({ summary }) => summary });
        assert.equal(shown(), 'one two… read more');
        $element.find('.more-link').trigger('focus')[0].click();
        assert.match(shown(), /ten.* read less$/);
        $element.find('.less-link').trigger('click');
        assert.deepEqual(
          [
            $element.expander('isExpanded'),
            $element.expander('refresh', { maxLines: 2 }).expander('toggle').expander('isExpanded'),
          ],
          [false, true],
        );
        assert.equal($element.expander('destroy').html(), html);
      }
    }
    const $faq = $('<div><h3>Q</h3>A</div>').appendTo('body').expanderSections();
    $faq.find('button')[0].click();
    assert.deepEqual([$faq.find('.triggerOpen').length, errors], [1, []]);
    window.close();
  });
}

// What scripts/compat.mjs allows only because the code asks first.
const AS_IN_OLD_BROWSERS = `<script>
  delete Intl.Segmenter; delete Element.prototype.moveBefore; delete HTMLElement.prototype.onbeforematch;
  for (const name of ['at', 'findLast', 'findLastIndex']) delete Array.prototype[name];
</script>`;

test('works without what the oldest browsers lack', async ({ page, open }) => {
  await open(`${AS_IN_OLD_BROWSERS.replace('<script>', '<!doctype html><script>')}${HEAD}${`<div class="x"><p>${PROSE.repeat(9)}</p></div>`.repeat(2)}
    <script>$('.x').each((index, element) => void $(element).expander({ maxLines: 1, findable: true, inPlace: !index, collapseTimer: 30 }))</script>`);
  await page.setViewportSize({ width: 400, height: 600 });
  await nextFrames(page);
  const summaries = await page.locator('.x').allInnerTexts();
  assert.match(summaries.join('|'), /^(The morning.{20,50}… read more\|?){2}$/);
  await page.evaluate(() =>
    $('.more-link')
      .get()
      .forEach((link) => link.click()),
  );
  await page.waitForFunction(() => $('.more-link:visible').length === 2);
  assert.deepEqual(await page.locator('.x').allInnerTexts(), summaries);
});

test("disclosure's previews are clipped without the CSS that the oldest browsers lack", async ({ page, open }) => {
  const css = read('dist/jquery.expander.disclosure.css').replaceAll(
    /scripting|:is|:where|clip;|inset-/g,
    (name) => `${name.replace(/\w/, 'x$&')}`,
  );
  await open(`${HEAD.replace(/<link rel="stylesheet".*?>/, '')}<style>${css}</style>
    <div id="c" class="expander-content" style="min-height:30px">${PROSE.repeat(9)}<a class="expander-trigger expander-reveal-text" aria-controls="c">More</a></div>`);
  const look = () =>
    page.evaluate(() => [$('#c').height() === 30, $('#c').css('overflow'), $('a').position().top < 30]);
  assert.deepEqual(await look(), [true, 'hidden', true]);
  await page.click('a');
  assert.deepEqual(await look(), [false, 'visible', false]);
});
