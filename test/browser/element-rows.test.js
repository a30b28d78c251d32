// Rows of items of every kind, alone and beside other content.
import fc from 'fast-check';
import { addStyle, ensure, frames, module, mount, stage, test } from './helpers.js';
import { check } from './random.js';
import {
  buttonOf,
  CARD,
  card,
  fades,
  flawOf,
  labelOf,
  lines,
  look,
  partOf,
  rectOf,
  seenText,
  sightOf,
  T,
  worksWhileIdle,
} from './read-more.js';

const COUNTING = 'lines="1" more="+{{count}}"';
const picture = (width, height) => `<svg width="${width}" height="${height}" style="display:block"></svg>`;
const box = (style, html) => `<div style="${style}">${html}</div>`;
const item = (style, text = 'tag') => `<span class="item" style="background:gold;${style}">${text}</span>`;
const itemsOf = (element) => [...element.querySelectorAll('.item')];

/** Each makes `count` items that are 60px wide and `height` high, in a box with `style`. */
const KINDS = {
  flex: (count, height, style = '') =>
    box(`display:flex;flex-wrap:wrap;gap:6px;${style}`, item(`width:60px;height:${height}px`).repeat(count)),
  'balanced flex': (count, height, style = '') => KINDS.flex(count, height, `flex-wrap:balance;${style}`),
  grid: (count, height, style = '') =>
    box(
      `display:grid;grid-template-columns:repeat(auto-fill,60px);gap:6px;${style}`,
      item(`height:${height}px`).repeat(count),
    ),
  'inline blocks': (count, height, style = '') =>
    box(style, `${item(`display:inline-block;width:60px;height:${height}px`)} `.repeat(count)),
  'wrapped inline blocks': (count, height, style = '') =>
    box(style, `<a>${item(`display:inline-block;width:60px;height:${height}px`)}</a> `.repeat(count)),
  floats: (count, height, style = '') =>
    box(
      `display:flow-root;${style}`,
      item(`float:left;margin:0 6px 6px 0;width:60px;height:${height}px`).repeat(count),
    ),
  'floats to the right': (count, height, style = '') =>
    box(
      `display:flow-root;${style}`,
      item(`float:right;margin:0 0 6px 6px;width:60px;height:${height}px`).repeat(count),
    ),
  'padded spans': (count, _height, style = '') =>
    box(`line-height:26px;${style}`, `${item('padding:0 16px')} `.repeat(count)),
};

/** How much of an item's area can be seen, from 0 to 1. */
function shareSeen(element, one) {
  const isInSight = sightOf(element);
  const shares = [0.05, 0.3, 0.7, 0.95];
  const points = [...one.getClientRects()].flatMap(({ left, top, width, height }) =>
    shares.flatMap((x) => shares.map((y) => isInSight(left + width * x, top + height * y))),
  );
  return points.filter(Boolean).length / points.length;
}

const unseenIn = (element) => itemsOf(element).filter((one) => shareSeen(element, one) < 0.5);

function assertCounts(assert, element, message) {
  const { length } = unseenIn(element);
  assert.deepEqual(
    [labelOf(element), length > 0, fades(element), flawOf(element)],
    [`+${length}`, true, false, undefined],
    message,
  );
}

module('<read-more>: rows of every kind', () => {
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const style of ['', 'background: silver', 'direction: rtl']) {
      test(`${kind} with "${style}": each is whole or hidden, and is counted`, async (assert) => {
        for (const height of [20, 42, 150]) {
          for (const count of [1, 2]) {
            const element = await card(make(14, height, style), `lines="${count}" more="+{{count}}"`);
            assertCounts(assert, element, `${count} of ${height}px`);
            const shown = itemsOf(element).filter((one) => shareSeen(element, one));
            assert.deepEqual(
              [new Set(shown.map((one) => rectOf(one).top)).size, shown.every((one) => shareSeen(element, one) === 1)],
              [count, true],
            );
          }
        }
      });
    }

    test(`${kind} after a picture or a table lift no limit`, async (assert) => {
      for (const before of [
        picture(200, 600),
        `<table>${'<tr><td>a'.repeat(30)}</table>`,
        box('display:flex', picture(40, 40) + box('', T.repeat(3))),
      ]) {
        for (const attributes of ['', 'lines="3"'])
          assert.deepEqual(look(await card(before + make(9, 20), attributes)), [120, true, true]);
      }
    });

    test(`${kind} before a picture leave it to the height limit`, async (assert) => {
      const element = await card(make(3, 150) + picture(200, 600), 'lines="3"');
      assert.deepEqual([unseenIn(element).length, fades(element), element.offsetHeight <= 150 + 120], [0, true, true]);
    });

    test(`${kind} are held by the height if the page gives no lines`, async (assert) => {
      for (const height of [50, 400]) assert.true((await card(make(40, height))).offsetHeight <= 140);
    });

    test(`read less follows ${kind}, and not the text in them`, async (assert) => {
      addStyle('.item { text-align: center }');
      const element = await card(make(14, 20), 'lines="1" open');
      assert.strictEqual(rectOf(buttonOf(element)).left, rectOf(element).left);
    });
  }

  test('read less follows a row that is centred', async (assert) => {
    const element = await card(KINDS.flex(14, 20, 'justify-content: center'), 'lines="1" open');
    assert.closeTo(rectOf(buttonOf(element)).left + buttonOf(element).offsetWidth / 2, rectOf(element).left + 150, 1);
  });

  for (const [name, html] of Object.entries({
    'floats that nothing clears': box('', item('float:left;width:60px').repeat(14)),
    'spans with no white space between them': item('padding:0 8px', 'island').repeat(14),
    'spans whose padding reaches into the next line': `${item('padding:5px 8px', 'island')} `.repeat(14),
    'tags after a label': `Tags: ${`${item('display:inline-block;width:60px;height:50px')} `.repeat(14)}`,
    'overlapping avatars': box(
      'display:flex;flex-wrap:wrap;padding-left:10px',
      item('width:40px;height:40px;margin-left:-10px', '').repeat(14),
    ),
  })) {
    test(`${name} are counted at every width`, async (assert) => {
      for (let width = 220; width < 330; width += 13)
        assertCounts(assert, await card(html, COUNTING, `width: ${width}px`), `${width}px`);
    });
  }

  test('padding without a background does not cut off the letters of the row above', async (assert) => {
    const element = await card('<a style="padding:9px">jog</a> '.repeat(20), COUNTING);
    assert.true(sightOf(element)(rectOf(element).left + 15, rectOf(element).top + 19));
  });

  test('a grid of photos shows a whole row, with the button below', async (assert) => {
    const element = await card(
      box('display:grid;grid-template-columns:repeat(3,1fr);gap:6px', item('aspect-ratio:1', '').repeat(12)),
      COUNTING,
    );
    assert.deepEqual(
      [labelOf(element), element.offsetHeight, rectOf(buttonOf(element)).top - rectOf(element).top],
      ['+9', 116, 96],
    );
  });

  for (const [name, html, attributes = 'lines="3"'] of [
    ['stacked pictures in a flex row', box('display:flex;flex-wrap:wrap', picture(200, 400).repeat(3)), ''],
    [
      'a long column and a short one',
      box('display:flex;flex-wrap:wrap', box('flex:1', T.repeat(4)) + box('flex:1', 'Short')),
    ],
    ['a grid of columns of text', box('display:grid;grid-template-columns:1fr 1fr', box('', T).repeat(2))],
    ['floated columns of text', box('float:left;width:50%', T).repeat(2)],
    ['two pictures side by side', '<svg width="100" height="400"></svg>'.repeat(2)],
    ['pictures that stand one below the other', '<svg width="200" height="400"></svg>'.repeat(3)],
    ['floats in prose', `${item('float:left;width:30px;height:400px', '').repeat(3)}<p>${T}</p>`],
  ]) {
    test(`${name}: held by the height, with a fade`, async (assert) => {
      const element = await card(html, attributes);
      assert.deepEqual([element.offsetHeight <= 120, fades(element)], [true, true]);
    });
  }

  for (const [name, html] of [
    ['a flex column', box('display:flex;flex-direction:column', lines(5))],
    ['a wrapper with overflow-x: hidden', box('overflow-x:hidden', lines(5))],
  ]) {
    test(`lines are counted in ${name}`, async (assert) =>
      assert.strictEqual(seenText(await card(html)), 'line 0 line 1 line 2…'));
  }

  test('rings are not clipped, and those of hidden tags do not show', async (assert) => {
    addStyle('.item { box-shadow: 0 0 0 3px blue }');
    const element = await card(KINDS.flex(14, 20), 'lines="2" more="+{{count}}"', 'overflow: auto; padding: 0 0 9px');
    const isInSight = sightOf(element);
    const ringSeen = (one) => {
      const { left, right, top, bottom } = rectOf(one);
      return [left - 2.5, right + 2.5].flatMap((x) => [top - 2.5, bottom + 2.5].filter((y) => isInSight(x, y))).length;
    };
    assert.deepEqual(itemsOf(element).map(ringSeen), [...Array(8).fill(4), ...Array(6).fill(0)]);
    assert.deepEqual(
      [element.offsetHeight, element.parentNode.scrollWidth, rectOf(itemsOf(element)[0]).left],
      [46, 300, rectOf(element).left],
    );
  });

  for (const [name, html, act] of [
    ['a link that has focus', `<a href="#x">Start</a> ${T}`, (link) => link.focus()],
    ['a link with a shadow', `<a style="box-shadow:0 0 0 3px">Start</a> ${T}`, () => {}],
    ['a badge above a fade', `<a style="display:inline-block;outline:3px solid">Start</a>${picture(9, 400)}`, () => {}],
  ]) {
    test(`the ring of ${name} is not clipped, and nothing moves`, async (assert) => {
      const element = await card(html, 'style="flex:1"', 'display: flex; align-items: baseline');
      element.after('By');
      await frames();
      const link = element.querySelector('a');
      const places = () => [element, link, buttonOf(element), element.parentNode].map((one) => rectOf(one).toJSON());
      const before = places();
      act(link);
      await frames();
      const [clip, ringed] = [rectOf(partOf(element, 'text')), rectOf(link)];
      assert.deepEqual([ringed.left - clip.left >= 3, ringed.top - clip.top >= 3, places()], [true, true, before]);
    });
  }

  const rows = fc
    .tuple(fc.constantFrom(...Object.values(KINDS)), fc.integer({ min: 2, max: 14 }), fc.constantFrom(20, 20, 42, 150))
    .map(([make, ...values]) => make(...values));
  const other = fc.constantFrom(
    picture(200, 600),
    picture(200, 50),
    `<table>${'<tr><td>a<td>b'.repeat(12)}</table>`,
    `<p>${T}</p>`,
    '<div>Short.</div>',
    `<div><svg width="50" height="300" style="float:left"></svg>${T}</div>`,
  );
  const trial = fc.record({
    blocks: fc.array(fc.oneof(rows, other), { minLength: 1, maxLength: 4 }),
    count: fc.constantFrom('', 1, 2, 4),
    width: fc.integer({ min: 200, max: 420 }),
  });

  function judge(element, count) {
    const shown = itemsOf(element).filter((one) => shareSeen(element, one) === 1);
    // Given lines let each row that is shown be as tall as it is, with its gap.
    const rowHeights = new Map(shown.map((one) => [Math.round(rectOf(one).top), rectOf(one).height + 6]));
    const limit = (count || 3) * 40 + (count ? [...rowHeights.values()].reduce((sum, height) => sum + height, 0) : 0);
    ensure(element.offsetHeight <= limit + 20, `it is ${element.offsetHeight}px high, for a limit of ${limit}px`);
    ensure(element.cut || shown.length === itemsOf(element).length, 'an item is hidden without a button');
    if (!element.cut) return;
    ensure(!flawOf(element), flawOf(element));
    const { hiddenItems } = element;
    ensure(
      labelOf(element) === (hiddenItems.length ? `+${hiddenItems.length}` : 'read more'),
      'the label is not the count',
    );
    // With several blocks, those are the items.
    const isOneRow = element.children.length === 1 && itemsOf(element).length;
    for (const one of isOneRow ? itemsOf(element) : element.children) {
      const parts = itemsOf(one).length ? itemsOf(one) : [one];
      const shares = parts.map((part) => shareSeen(element, part));
      const isCounted = hiddenItems.some((hidden) => hidden.contains(one));
      const startsBelow = rectOf(one).top > rectOf(partOf(element, 'text')).bottom;
      if (isCounted) ensure(Math.max(...shares) <= 0.5, 'an item that can be seen is counted');
      else ensure(!startsBelow && (!isOneRow || shares[0] > 0 || fades(element)), 'a hidden item is not counted');
    }
  }

  test('in any mix the height holds, the count is true, and it comes to rest', (assert) =>
    check(
      assert,
      fc.asyncProperty(fc.array(trial, { minLength: 1, maxLength: 12, size: 'max' }), async (trials) => {
        stage.replaceChildren();
        const elements = trials.map(
          ({ blocks, count, width }) =>
            mount(
              `<read-more lines="${count}" more="+{{count}}">${blocks.join('')}</read-more>`,
              `${CARD}width:${width}px`,
            ).firstChild,
        );
        await frames(3);
        elements.forEach((element, index) => judge(element, trials[index].count));
        ensure(!(await worksWhileIdle(...elements)), 'it works while idle');
      }),
      0.2,
    ));
});
