import assert from 'node:assert/strict';
import { HEAD, script, stylesheet, testsInBothMarkups, TEXT } from './helpers.mjs';

const test = testsInBothMarkups();
const KATEX = `${stylesheet('katex/dist/katex.css')}${script('katex/dist/katex.js')}
  <script>formula = (displayMode) => katex.renderToString('\\\\frac{a+b}{c+d} = \\\\sum_{k=1}^n \\\\sqrt{k}', { displayMode })</script>`;

test('KaTeX: at every slice point a formula is whole or hidden, and has no link in it', async ({
  page,
  open,
  defaults,
}) => {
  await open(`${HEAD}${defaults}${KATEX}<body>`);
  const seen = await page.evaluate((text) => {
    const shownParts = (element) =>
      $(element)
        .find('.katex-html *')
        .filter((_index, part) => part.getClientRects().length).length;
    const results = new Set();
    for (const displayMode of [false, true]) {
      for (let slicePoint = 1; slicePoint < 60; slicePoint++) {
        const $element = $('<div>')
          .html(`We show that ${formula(displayMode)} holds. ${text}`)
          .appendTo('body');
        const [all, html] = [shownParts($element), $element.find('.katex').html()];
        $element.expander({ slicePoint, preserveWords: slicePoint % 2 });
        const isUntouched = $element.find('.katex').length === 1 && $element.find('.katex').html() === html;
        results.add(
          `${shownParts($element) / all} ${isUntouched} ${$element.find('.summary').length && !displayMode ? 'block' : ''}`.trim(),
        );
        $element.remove();
      }
    }
    return [...results];
  }, TEXT);
  assert.deepEqual(seen, ['0 true', '1 true']);
});

test('KaTeX: a formula is part of its line', async ({ page, open, defaults }) => {
  await open(
    `${HEAD}${defaults}${KATEX}<div class="x" style="width:700px"></div><div class="x" style="width:700px"></div>`,
  );
  await page.evaluate((text) => {
    $('.x').html((index) => `We show that ${formula(index > 0)} holds. ${text} ${text}`);
    return document.body.offsetHeight && document.fonts.ready.then(() => {});
  }, TEXT);
  await page.evaluate(
    () => void $('.x').each((index, element) => void $(element).expander({ maxLines: index ? 3 : 1 })),
  );
  for (const text of await page.locator('.x').allInnerTexts())
    assert.match(text, /holds\. The ferry.{10,120}… read more\s*$/);
});
