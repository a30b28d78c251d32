import assert from 'node:assert/strict';
import { HEAD, nextFrames, pageTests, PROSE } from './helpers.mjs';

const test = pageTests();

/** How many of the page's `references` are still alive after a collection. */
async function countAlive(page) {
  await nextFrames(page);
  await page.requestGC();
  await page.requestGC();
  return page.evaluate(() => references.filter((reference) => reference.deref()).length);
}

for (const [name, end] of [
  ['destroy', "$x.expander('destroy')[0].remove()"],
  ['removal by jQuery', '$x.remove()'],
  ['native removal', '$x[0].remove()'],
]) {
  test(`elements can be collected after 1,000 rounds of set-up and ${name}`, async ({ page, open }) => {
    await open(`${HEAD}<body><script>
      references = [];
      for (let round = 0; round < 1000; round++) {
        const $x = $('<div style="width:300px"><p>${PROSE.repeat(2)}</p></div>').appendTo('body');
        $x.expander(round % 2 ? { maxLines: 2 } : { startExpanded: true, collapseTimer: 1e6 });
        references.push(new WeakRef($x[0]));
        ${end};
      }
    </script>`);
    assert.equal(await countAlive(page), 0);
  });
}

test('after a first use in an iframe that has gone, elements are collected, and an overwrite still warns', async ({
  page,
  open,
}) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await open(`${HEAD}<body><iframe></iframe><script>
    references = [];
    function use(body, options) {
      const $x = $('<div style="width:200px">  ${PROSE.repeat(2)}</div>').appendTo(body);
      $x.expander({ ...options, onSlice: ({ summary }) => summary }).expander('destroy').remove();
      references.push(new WeakRef($x[0]));
    }
    for (const options of [{}, { maxLines: 2 }]) use(frames[0].document.body, options);
    references.push(new WeakRef(frames[0].document));
    $('iframe').remove();
    for (let round = 0; round < 50; round++) use(document.body, { inPlace: round % 2 === 1 });
  </script>`);
  assert.equal(await countAlive(page), 0);

  await page.evaluate(
    (text) => void ($('<p>').text(text).appendTo('body').expander()[0].firstChild.data = 'new'),
    PROSE,
  );
  await nextFrames(page);
  assert.match(warnings.join(), /overwritten/);
});

test('what is kept for elements that have been collected does not pile up', async ({ page, open }) => {
  // Each element has one weak reference of ours, which only a sweep lets go of.
  await open(`${HEAD}<body><script>
    references = [];
    const Native = WeakRef;
    WeakRef = function (target) {
      const reference = new Native(target);
      references.push(new Native(reference));
      return reference;
    };
  </script>`);
  let alive;
  for (let round = 0; round < 12; round++) {
    await page.evaluate(() => void $('<p>a</p>'.repeat(500)).appendTo('body').expander().remove());
    alive = await countAlive(page);
  }
  const made = await page.evaluate(() => references.length);
  assert.ok(made >= 6000 && alive < 3000, `${alive} of ${made}`);
});
