// Pages that were written for the original, run with it and with ours.
import assert from 'node:assert/strict';
import { installMissing } from '../../scripts/lib/install.mjs';
import { nextFrames, pageTests, PROSE, script } from '../page/helpers.mjs';

installMissing('bench');
const test = pageTests();

const PLUGINS = ['/bench/node_modules/original/jquery.expander.js', '/dist/jquery.expander.min.js'];
const TEXT = `${PROSE}They waved until we were out of sight, and then went home.`;
const CONTENTS = { inline: TEXT, block: `<p>${TEXT}</p>`, blocks: `<p><b>${TEXT}</b></p><p>The end.</p>` };
const SWAP = '.summary { display: none !important } .details { display: block !important }';

// A message that is posted in a frame arrives after its paint. If the page has changed since, it tells nothing.
const WATCH_FRAMES = `<script>
  onerror = (message) => console.error(message);
  words = () => $('.x')[0].innerText.replace(/…|read (more|less)/g, ' ').replace(/\\s+/g, ' ').trim();
  painted = new Set();
  const { port1, port2 } = new MessageChannel();
  let isChanged = false;
  const medium = () => innerWidth + ' ' + matchMedia('print').matches;
  port1.onmessage = ({ data }) => isChanged || data !== medium() || painted.add(words());
  touch = () => (isChanged = true);
  (function look() {
    isChanged = false;
    port2.postMessage(medium());
    requestAnimationFrame(look);
  })();
</script>`;

const pageWith = (plugin, html, options, css = '') => `<!doctype html><meta charset="utf-8"><style>${css}</style>
  ${script('jquery3/dist/jquery.js')}<script src="${plugin}"></script>
  <div class="x" style="width:400px">${html}</div><script>$('.x').expander(${JSON.stringify(options)})</script>`;

const run = (code) => (page) => page.evaluate(`touch(); ${code}; 0`);
const resize = (width) => async (page) => {
  await page.setViewportSize({ width, height: 600 });
  await page.waitForFunction((wanted) => innerWidth === wanted, width);
};
// Each has its CSS, what shows the details, and what lets go.
const WAYS = {
  'a media query': [`@media (min-width: 1400px) { ${SWAP} }`, resize(1500), resize(800)],
  'a class': [`.all { ${SWAP} }`, run("$('body').addClass('all')"), run("$('body').removeClass('all')")],
  'a print rule': [
    `@media print { ${SWAP} }`,
    (page) => page.emulateMedia({ media: 'print' }),
    (page) => page.emulateMedia({ media: 'screen' }),
  ],
  'a script': [
    '',
    run("$('.summary').hide(); $('.details').show()"),
    run("$('.details').hide(); $('.summary').show()"),
  ],
};

async function walk({ page, open }, plugin, html, options, [css, show, letGo]) {
  await page.setViewportSize({ width: 800, height: 600 });
  await open(pageWith(plugin, html, options, css) + WATCH_FRAMES);
  const seen = [];
  for (const step of [() => {}, show, letGo, show, letGo]) {
    await step(page);
    await nextFrames(page, 4);
    seen.push(await page.evaluate(() => words()));
  }
  assert.ok(await page.isVisible('.more-link'));
  return { seen, painted: await page.evaluate(() => [...painted]) };
}

for (const [way, steps] of Object.entries(WAYS)) {
  for (const [shape, html] of Object.entries(CONTENTS)) {
    test(`the page shows the details of ${shape} content by ${way}, and lets go`, async (tools) => {
      const theirs = await walk(tools, PLUGINS[0], html, {}, steps);
      const ours = await walk(tools, PLUGINS[1], html, {}, steps);
      assert.ok(theirs.seen[1].startsWith(TEXT) && theirs.seen[2].length < 100);
      assert.deepEqual(ours.seen, theirs.seen);
      assert.deepEqual(
        ours.painted.filter((text) => !text),
        [],
      );
    });
  }

  test(`${way} also wins over a wrapped cut by lines`, async (tools) => {
    const { seen } = await walk(tools, PLUGINS[1], CONTENTS.block, { maxLines: 1, inPlace: false }, steps);
    assert.deepEqual(seen, [seen[0], TEXT, seen[0], TEXT, seen[0]]);
    assert.match(seen[0], /^The morning.{25,50}$/);
  });
}

for (const options of [{}, { findable: true }, { startExpanded: true, collapseSpeed: 0 }]) {
  test(`a rule that holds from the start shows all at once: ${JSON.stringify(options)}`, async ({ page, open }) => {
    await open(
      `${pageWith(PLUGINS[1], CONTENTS.block, options, SWAP)}<script>first = $('.x').expander('collapse').find('p')[0].innerText</script>`,
    );
    assert.equal(await page.evaluate(() => first), TEXT);
    assert.equal(await page.evaluate(() => $('.x').expander('destroy').html()), CONTENTS.block);
  });
}

test('on paper, the details hold all of block content, in a copy too', async ({ page, open }) => {
  await open(`${pageWith(PLUGINS[1], CONTENTS.block, {}, WAYS['a print rule'][0])}<script>
    document.body.append($('.x')[0].cloneNode(true));
    matchMedia('print').onchange = ({ matches }) => matches && (printed = $('.details p').text());
  </script>`);
  await page.pdf();
  await nextFrames(page);
  assert.equal(await page.evaluate(() => printed), TEXT + TEXT);
  assert.match(await page.innerText('.x'), /^The morning.*… read more$/);
});

for (const [sliceOn, html] of [
  ['<br><br>', `One two<br>three.<br><br>${TEXT}`],
  ['<span class="fold"></span>', `One <span>two</span> three.<span class="fold"></span> ${TEXT}`],
  ['</p><p>', `<p>One two three.</p><p>${TEXT}</p>`],
]) {
  test(`sliceOn ${sliceOn} cuts where the original does`, async ({ page, open }) => {
    for (const plugin of PLUGINS) {
      await open(pageWith(plugin, html, { sliceOn, slicePoint: 900, preserveWords: false }));
      assert.match(await page.innerText('.x'), /^One two\sthree\.\s*… read more\s*$/, plugin);
    }
  });
}

test('a jQuery older than 1.7 is an error that says so', async ({ open, errors }) => {
  for (const plugin of [PLUGINS[1], '/dist/jquery.expander.disclosure.min.js']) {
    await open(
      `${script('jquery17/tmp/jquery.js')}<script>$.fn.jquery = '1.6.4'</script><script src="${plugin}"></script>`,
    );
    assert.match(errors.pop(), /jQuery 1\.7/);
  }
});
