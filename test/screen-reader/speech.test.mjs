// Presses real keys and listens to Orca. It needs a quiet machine. An argument names a git revision to try instead.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { buildRevision } from '../../bench/revision.mjs';
import { installAndBuild } from '../../scripts/lib/install.mjs';
import { inProject } from '../../scripts/lib/project.mjs';
import { serve } from '../../scripts/lib/server.mjs';
import { BROWSERS } from './browsers.mjs';
import { requireTools, startDesktop, until } from './desktop.mjs';
import { startOrca } from './orca.mjs';

requireTools();
await installAndBuild();
const plugin = process.argv[2] ? buildRevision(process.argv[2]) : '/dist/jquery.expander.js';

// At 50 letters to a line, the second line ends with "turns".
const TEXT =
  'The ferry leaves the harbour at nine and follows the coast past the old lighthouse before it turns north towards ' +
  'the islands where seals lie on the rocks. Lunch is served on deck at noon.';
const PARAGRAPHS = `<p>${TEXT}</p><p>The return trip starts at six.</p>`;
const LINKED = TEXT.replace('coast past the old lighthouse', '<a href="#map" tabindex="-1">$&</a>');
const ITEMS = `<ul class="x">${['Apples', 'Bananas', 'Cherries', 'Dates', 'Figs', 'Grapes', 'Limes'].map((fruit) => `<li>${fruit}`).join('')}</ul>`;
const box = (html) => `<div class="x">${html}</div>`;
const REST_OF_LINE = { enter: /old lighthouse before it turns/, down: /north towards the islands/ };

// What Orca must say after Tab, Enter and Down twice. One more Tab must reach the less link.
const SCENARIOS = [
  ['text', box(TEXT), { slicePoint: 70 }, REST_OF_LINE],
  ['paragraphs', box(PARAGRAPHS), { slicePoint: 70 }, REST_OF_LINE],
  ['a link across the cut', box(LINKED), { slicePoint: 70 }, REST_OF_LINE],
  ['findable', box(TEXT), { slicePoint: 70, findable: true }, REST_OF_LINE],
  ['maxLines', box(TEXT), { maxLines: 2 }, { enter: /before it turns/, down: /north towards the islands/ }],
  ['maxItems', ITEMS, { maxItems: 3 }, { tab: /List with 3 items/, enter: /Dates/, down: /Figs/ }],
  [
    'trigger',
    `${box(TEXT)}<button>More</button>`,
    { slicePoint: 70, trigger: 'button' },
    { tab: /collapsed/, enter: /expanded/ },
  ],
];

let body = '';
let waiting;
const server = await serve(inProject(), {
  intercept(path, response) {
    // Each page asks for the next, and loads it when that request is answered.
    if (path === '/next') return (waiting = response);
    if (!path.startsWith('/page')) return false;
    return response.setHeader('content-type', 'text/html')
      .end(`<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
      <style>body { font: 16px/1.5 monospace; width: 50ch }</style>
      <script src="/node_modules/jquery/dist/jquery.js"></script><script src="${plugin}"></script><p>Start.</p>${body}<p>End.</p>
      <script>onload = () => fetch('/next', { cache: 'no-store' }).then(() => location.replace('/page' + Date.now()))</script>`);
  },
});
const desktop = await startDesktop();
after(async () => {
  server.close();
  await desktop.close();
});
const listen = await startOrca(desktop).catch(async (error) => {
  await desktop.close();
  throw error;
});

async function load(change) {
  const previous = waiting;
  change();
  await until('the page', () => waiting !== previous);
  await listen(800);
}

async function hear(speech, ...keys) {
  let said = '';
  for (const key of keys) {
    desktop.press(key);
    said += await listen();
  }
  assert.match(said, speech, `After ${keys.join(', ')}, Orca said: ${said}`);
  return said;
}

for (const [browser, commandFor] of Object.entries(BROWSERS)) {
  void describe(browser, () => {
    let child;
    before(async () => {
      await load(() => (child = desktop.start(...commandFor(desktop.home, `${server.origin}/page`))));
      await listen(2000);
    });
    after(() => desktop.stop(child));

    void test('the element', async () => {
      body = `<script src="/dist/read-more.min.js"></script><read-more lines="2">${TEXT}</read-more>`;
      await load(() => waiting.end());
      // The clipped text is read too. In Chromium, Orca steps back a line when its caret opens the element.
      await hear(/Lunch is served/, ...Array(6).fill('Down'));
      await load(() => waiting.end());
      await hear(/read more collapsed push button/, 'Tab');
      await hear(/expanded/, 'Return');
      await hear(/collapsed/, 'Return');
    });

    // Only here is there a real find bar.
    void test('find-in-page opens the element', async () => {
      body = `<script src="/dist/read-more.min.js"></script><read-more lines="1">${TEXT} Zebra.</read-more>`;
      await load(() => waiting.end());
      for (const key of ['ctrl+f', 'z', 'Escape']) {
        desktop.press(key);
        await listen();
      }
      await hear(/read less expanded/, 'Tab');
    });

    for (const inPlace of [false, true]) {
      for (const [name, html, options, { tab = /read more collapsed/, enter, down }] of SCENARIOS) {
        void test(`${name}, ${inPlace ? 'in place' : 'wrapped'}`, async () => {
          body = `${html}<script>$('.x').expander(${JSON.stringify({ ...options, inPlace })})</script>`;
          await load(() => waiting.end());
          await hear(tab, 'Tab');
          await hear(enter, 'Return');
          if (!down) return;
          // Firefox first gives the rest of the line that was cut, and Chromium the next.
          assert.doesNotMatch(await hear(down, 'Down', 'Down'), /ferry leaves|Apples/);
          await hear(/read less expanded/, 'Tab');
        });
      }
    }
  });
}
