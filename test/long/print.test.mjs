// Real PDFs. It needs `pdftotext`, which is in Debian's poppler-utils.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { HEAD, nextFrames, pageTests, PROSE } from '../page/helpers.mjs';

const test = pageTests();

const textOf = (pdf) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf }).toString().replace(/\s+/g, ' ').trim();
const REVIEW = `<div class="x"><ol><li>${PROSE}</li><li>${PROSE}</li></ol><p>${PROSE}</p><p>The end.</p></div>`;
const WHOLE = `1. ${PROSE}2. ${PROSE}${PROSE}The end.`;
const OLD_RULES = `<style>@media print {
  .read-more, .read-less { display: none !important; }
  .details { display: revert !important; }
}</style>`;

for (const limit of [{ slicePoint: 50 }, { maxWords: 9 }, { maxLines: 1 }, { maxHeight: 60 }, { maxItems: 1 }]) {
  test(`a PDF has the whole text under ${Object.keys(limit)}`, async ({ page, open }) => {
    for (const [inPlace, css] of [
      [null, ''],
      [true, ''],
      [false, ''],
      [false, OLD_RULES],
    ]) {
      await open(`${HEAD}${css}<body style="width:400px;padding-bottom:0">${REVIEW.repeat(30)}
        <script>$('.x').expander(${JSON.stringify({ ...limit, inPlace })})</script>`);
      await page.locator('.more-link').last().focus();
      await nextFrames(page);
      const look = () =>
        page.evaluate(() => [document.body.innerText, scrollY, $('.more-link').index(document.activeElement)]);
      const before = await look();
      assert.equal(textOf(await page.pdf()), Array(30).fill(WHOLE).join(' '));
      await nextFrames(page);
      assert.deepEqual(await look(), before);
    }
  });
}

test('with printWhole false, a PDF has the summary', async ({ page, open }) => {
  await open(`${HEAD}${REVIEW}<script>$('.x').expander({ slicePoint: 12, printWhole: false })</script>`);
  assert.equal(textOf(await page.pdf()), '1. The morning… read more');
});
