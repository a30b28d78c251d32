// Lines inside flex and grid layouts.
import { module, test } from './helpers.js';
import { buttonOf, card, fades, flawOf, hasButton, lines, rectOf, seenText, T } from './read-more.js';

const COLUMN = 'display: flex; flex-direction: column';
const box = (style, html) => `<div style="${style}">${html}</div>`;
const rows = (count, style = '') => Array.from({ length: count }, (_, index) => box(style, `row ${index}`)).join('');
const endingOf = (element) => [seenText(element), element.offsetHeight, fades(element), flawOf(element)];

module('<read-more>: layouts', () => {
  for (const style of [COLUMN, 'display: grid', 'display: grid; grid-template-columns: 1fr', 'overflow: hidden']) {
    for (const direction of ['ltr', 'rtl']) {
      test(`text ends as in a plain block inside: ${style}, ${direction}`, async (assert) => {
        for (const html of [T, box('', T), box('', 'A title') + box(style, T), rows(5)]) {
          const [plain, element] = [
            await card(html, '', `direction: ${direction}`),
            await card(box(style, html), '', `direction: ${direction}`),
          ];
          assert.deepEqual(endingOf(element), [seenText(plain), 60, false, undefined], html);
        }
      });
    }
  }

  test('a gap is no line, and what fits has no button', async (assert) => {
    const [five, three] = [
      await card(box(`${COLUMN}; gap: 8px`, rows(5))),
      await card(box(`${COLUMN}; gap: 8px`, rows(3))),
    ];
    assert.deepEqual([endingOf(five), hasButton(three)], [['row 0 row 1 row 2…', 76, false, undefined], false]);
  });

  test('lines are counted in the order in which they stand', async (assert) => {
    for (const [style, first] of [
      [COLUMN, 'order: -1'],
      ['display: grid', 'grid-row: 1'],
    ]) {
      const element = await card(box(style, rows(3) + box(first, 'top')), 'lines="2"');
      assert.deepEqual(endingOf(element), ['row 0 top…', 40, false, undefined], style);
    }
  });

  test('a float means nothing on the child of a flex column', async (assert) => {
    assert.strictEqual(seenText(await card(box(COLUMN, rows(5, 'float: left')))), 'row 0 row 1 row 2…');
  });

  for (const [name, html] of [
    ['a row that does not wrap', box('display: flex', box('', lines(9)).repeat(2))],
    ['a reversed column', box('display: flex; flex-direction: column-reverse', rows(9))],
    ['a reversed row', box('display: flex; flex-flow: row wrap-reverse', rows(9, 'width: 100%'))],
    ['a column that wraps', box(`${COLUMN}; flex-wrap: wrap; height: 200px`, rows(15))],
    ['a grid of two columns', box('display: grid; grid-template-columns: 1fr 1fr', box('', lines(9)))],
    ['a grid of layers', box('display: grid', box('grid-area: 1 / 1', lines(9)).repeat(2))],
    ['a table whose first cell is centred', `<table><tr><td>a<td>${lines(30)}</table>`],
    ['a scroller', box(`${COLUMN}; overflow: auto`, rows(9))],
    ['a box that hides some of its lines', box('overflow: hidden; height: 150px', lines(9))],
    ['a column of the page', box('display: flex; flex-wrap: wrap', box('width: 100%', T + T))],
  ]) {
    test(`${name} is held by height, and fades`, async (assert) => {
      const element = await card(html);
      assert.deepEqual([element.offsetHeight, fades(element)], [120, true]);
    });
  }

  test('a page that gives only a height has its layouts held by that', async (assert) => {
    for (const style of [COLUMN, 'display: grid', 'overflow: hidden', 'display: flex; flex-wrap: wrap']) {
      const html = box(style, rows(20, 'width: 100%'));
      for (const attributes of ['', 'lines="none"', 'lines="bad"']) {
        const element = await card(html, attributes, '--max-height: 300px');
        assert.deepEqual([element.offsetHeight, fades(element)], [300, true], `${style} ${attributes}`);
      }
      for (const [attributes, css] of [
        ['lines="3"', '--max-height: 300px'],
        ['', '--max-height: 300px; --lines: 3'],
        ['', '--max-height: 100%'],
      ]) {
        assert.false(fades(await card(html, attributes, css)), `${style} ${attributes} ${css}`);
      }
    }
  });

  test('flex on the element itself does not widen the page', async (assert) => {
    const element = await card(`<span>${T}</span>`.repeat(3), 'style="display: flex; flex-wrap: wrap"');
    assert.deepEqual([element.scrollWidth, rectOf(buttonOf(element)).right <= rectOf(element).right], [300, true]);
  });
});
