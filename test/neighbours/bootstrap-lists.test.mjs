import assert from 'node:assert/strict';
import { HEAD, nextFrames, stylesheet, testsInBothMarkups } from './helpers.mjs';

const test = testsInBothMarkups();
const many = (count, html) => Array.from({ length: count }, (_, index) => html.replace('#', index + 1)).join('\n');

const PAGE = `${HEAD}${stylesheet('bootstrap/dist/css/bootstrap.css')}<main class="container">
  <p id="badges">${many(40, '<span class="badge text-bg-primary item">island #</span>')}</p>
  <ul id="inline" class="list-inline">${many(7, '<li class="list-inline-item item">Deck #</li>')}</ul>
  <div id="cards" class="row g-2">${many(9, '<div class="col-6 col-md-4 item"><div class="card p-2">Cabin #</div></div>')}</div>
  <dl id="terms" class="row">${many(4, '<dt class="col-4 item">Day #</dt><dd class="col-8 item">At nine</dd>')}</dl>
  <p id="truncated" class="text-truncate">${'The ferry leaves at nine. '.repeat(12)}</p></main>`;

const SET_UP = `<script>
  const counting = { expandPrefix: '', expandText: '+{{count}}' };
  $('#badges, #cards, #terms').expander({ ...counting, maxLines: 1 });
  $('#inline').expander({ ...counting, maxItems: 3 });
  $('#truncated').expander({ maxLines: 1 });
</script>`;

test("Bootstrap's badges, inline list, cards and terms, from a desktop to a phone", async ({
  page,
  open,
  defaults,
}) => {
  await open(PAGE + defaults + SET_UP);
  const look = (id) =>
    page.locator(id).evaluate((element) => {
      const items = $(element).find('.item:visible');
      const link = element.querySelector('.more-link');
      const isOnTheirLine = link.getBoundingClientRect().top < items[0].getBoundingClientRect().bottom;
      return [items.length, link.textContent, isOnTheirLine];
    });
  for (const [width, cards] of [
    [1200, 3],
    [375, 2],
  ]) {
    await page.setViewportSize({ width, height: 700 });
    await nextFrames(page);
    const [badges, ...link] = await look('#badges');
    assert.deepEqual([badges > 2, ...link], [true, `+${40 - badges}`, true]);
    assert.deepEqual(await look('#inline'), [3, '+4', true]);
    assert.deepEqual(await look('#cards'), [cards, `+${9 - cards}`, false]);
    assert.deepEqual(await look('#terms'), [2, '+6', false]);
    assert.equal((await page.locator('#truncated').boundingBox()).height, 24);
  }
});
