import assert from 'node:assert/strict';
import { pageTests } from '../page/helpers.mjs';
import { HEAD, stylesheet, TEXT } from './helpers.mjs';

const test = pageTests();

const BLOCKS = {
  heading: '<h2>Getting there by sea</h2>',
  paragraph: `<p>${TEXT.replace('the coast past', '<a href="#map">the <em>coast</em> past</a>').replace('seals', '<code>seals</code>')}</p>`,
  list: '<ul><li>Buy a ticket the day before</li><li>Come early<ol><li>by bus or</li><li>on foot</li></ol></li><li><p>Sit on the left</p></li></ul>',
  quote: '<blockquote><p>Calm as a pond for an hour.</p><p>Then it gets lively.</p></blockquote>',
  code: '<pre><code>if ready:\n    sail(north)\n\nwave(at, shore)</code></pre>',
  figure: '<figure><svg width="120" height="40"></svg><figcaption>The quay at nine</figcaption></figure>',
  table:
    '<table><thead><tr><th>Day</th><th>Out</th></tr></thead><tbody><tr><td>Monday</td><td>nine</td></tr><tr><td>Every other Sunday</td><td>ten</td></tr></tbody></table>',
};
// Each kind of block comes first once, and last once.
const blocks = Object.values(BLOCKS);
const ARTICLES = blocks.map((_, first) => `\n${[...blocks.slice(first), ...blocks.slice(0, first)].join('\n')}\n`);

const STYLESHEETS = {
  'github-markdown-css': stylesheet('github-markdown-css/github-markdown-light.css'),
  Bootstrap: stylesheet('bootstrap/dist/css/bootstrap.css'),
  'the spacing rule of block themes': `<style>.x > * { margin-block: 0 } .x > * + * { margin-block-start: 24px }
    .x > p:first-child, .x > :is(p, ul, blockquote):last-child { font-size: 20px } h2 + p, table + h2, pre + figure { text-indent: 2em }</style>`,
};

/** Runs in the page. Gives the letters that are not where they were, for each cut of each article. */
function findMovedLetters([articles, inPlace]) {
  const element = document.querySelector('.x');
  const range = document.createRange();
  function places() {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const letters = [];
    for (let node; (node = walker.nextNode());) {
      if (node.parentElement.closest('.read-more, .read-less')) continue;
      for (const { 0: letter, index } of node.data.matchAll(/\S/g)) {
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const [rect] = range.getClientRects();
        letters.push(
          rect && {
            letter,
            x: rect.x,
            y: rect.y,
            height: rect.height,
            isInTable: !!node.parentElement.closest('table'),
          },
        );
      }
    }
    return letters;
  }

  const problems = [];
  let compared = 0;
  for (const [number, html] of articles.entries()) {
    element.innerHTML = html;
    const before = places();
    for (let slicePoint = 12; slicePoint < before.length; slicePoint += 23) {
      $(element).expander({ inPlace, slicePoint, expandSpeed: 0, widow: 1 });
      for (const state of ['collapsed', 'expanded']) {
        // A table's columns are as wide as the rows that are shown.
        const hasMoved = (now, then) =>
          Math.abs(now.y - then.y) > 0.6 || (Math.abs(now.x - then.x) > 1 && !(now.isInTable && state === 'collapsed'));
        const now = places();
        const [link] = element.querySelector('.read-more')?.getClientRects() ?? [];
        const isOnLinkLine = ({ y, height }) => link && y + height / 2 > link.top && y + height / 2 < link.bottom;
        const moved = now.filter((place, index) =>
          place ? !isOnLinkLine(place) && hasMoved(place, before[index]) : state === 'expanded',
        );
        compared += now.filter(Boolean).length;
        if (moved.length)
          problems.push(
            `article ${number}, ${slicePoint}, ${state}: ${moved
              .map((place) => place?.letter)
              .join('')
              .slice(0, 30)}`,
          );
        $(element).expander('expand');
      }
      $(element).expander('destroy');
    }
  }
  return { problems, compared };
}

for (const [name, css] of Object.entries(STYLESHEETS)) {
  test(`in place, no letter moves under ${name}`, async ({ page, open }) => {
    await open(`${HEAD}${css}<div class="x markdown-body" style="width:460px"></div>`);
    const { problems, compared } = await page.evaluate(findMovedLetters, [ARTICLES, true]);
    assert.deepEqual(problems, []);
    assert.ok(compared > 50_000, `${compared} letters`);
  });
}

test('the same comparison sees that wrappers defeat child selectors', async ({ page, open }) => {
  await open(`${HEAD}${STYLESHEETS['the spacing rule of block themes']}<div class="x" style="width:460px"></div>`);
  assert.ok((await page.evaluate(findMovedLetters, [ARTICLES.slice(0, 1), false])).problems.length > 10);
});
