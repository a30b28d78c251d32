// Rows of tags, the count in the label, and `hiddenItems`.
import fc from 'fast-check';
import { ensure, frames, module, mount, stage, test } from './helpers.js';
import { check } from './random.js';
import {
  buttonOf,
  CARD,
  card,
  fades,
  hasPart,
  labelOf,
  painted,
  partOf,
  rectOf,
  sightOf,
  T,
  worksWhileIdle,
} from './read-more.js';

const COUNTING = 'lines="1" more="+{{count}}"';
const ROW = 'display: flex; flex-wrap: wrap; gap: 6px;';
const tag = (style = '', text = 'tag') => `<span style="width: 52px; background: gold; ${style}">${text}</span>`;
const row = (html, style = '') => `<div style="${ROW}${style}">${html}</div>`;
const tagsOf = (element) => [...element.querySelectorAll('span')];
const indexesOf = (element) => element.hiddenItems.map((item) => tagsOf(element).indexOf(item));

/** How many of a tag's corners can be seen. */
function cornersSeen(element, item) {
  const { left, right, top, bottom } = rectOf(item);
  const isInSight = sightOf(element);
  return [left + 1, right - 1].flatMap((x) => [top + 1, bottom - 1].filter((y) => isInSight(x, y))).length;
}

function judge(element) {
  const seen = tagsOf(element).map((item) => cornersSeen(element, item));
  ensure(!seen.some((corners) => corners % 4), 'a tag is partly shown');
  const unseen = tagsOf(element).filter((_, index) => !seen[index]);
  ensure(element.cut === unseen.length > 0, 'the button does not follow the hidden tags');
  ensure(unseen.length === element.hiddenItems.length, 'hiddenItems has another length');
  ensure(
    unseen.every((item, index) => item === element.hiddenItems[index]),
    'hiddenItems has other tags',
  );
  if (!element.cut) return;
  ensure(labelOf(element) === `+${unseen.length}`, `it says ${labelOf(element)} for ${unseen.length}`);
  ensure(!fades(element) && !hasPart(element, 'ellipsis'), 'it has a fade or an ellipsis');
  const [host, button] = [rectOf(element), rectOf(buttonOf(element))];
  const overlap = (rect, from, to) => Math.min(rect[to], button[to]) - Math.max(rect[from], button[from]);
  ensure(
    overlap(host, 'left', 'right') > button.width - 1 && overlap(host, 'top', 'bottom') > button.height - 1,
    'the button sticks out',
  );
  const shown = tagsOf(element)
    .filter((_, index) => seen[index])
    .map(rectOf);
  ensure(
    !shown.some((rect) => overlap(rect, 'left', 'right') > 0.5 && overlap(rect, 'top', 'bottom') > 0.5),
    'the button covers a tag',
  );
}

const pixels = (min, max) => fc.integer({ min, max }).map((length) => `${length}px`);
const css = (record) =>
  fc.record(record).map((values) =>
    Object.entries(values)
      .map((one) => one.join(':'))
      .join(';'),
  );
const trial = fc.record({
  tags: fc.array(
    css({
      width: pixels(24, 130),
      height: fc.oneof(fc.constant('24px'), pixels(16, 70)),
      order: fc.constantFrom(0, 0, 0, 1, -1),
    }),
    { minLength: 1, maxLength: 24, size: 'max' },
  ),
  margin: fc.constantFrom('0', '0', '4px', '0 8px 8px 0'),
  container: css({
    gap: fc.constantFrom('0', '6px', '2px 20px'),
    padding: fc.constantFrom('0', '0', '5px'),
    'align-items': fc.constantFrom('normal', 'center', 'flex-end'),
    'justify-content': fc.constantFrom('normal', 'normal', 'center', 'flex-end', 'space-between'),
    direction: fc.constantFrom('ltr', 'rtl'),
  }),
  lines: fc.integer({ min: 1, max: 3 }),
  widths: fc.array(pixels(170, 420), { minLength: 3, maxLength: 3 }),
});

async function sweep(trials) {
  stage.replaceChildren();
  const elements = trials.map(({ tags, margin, container, lines }) => {
    const html = row(tags.map((style) => tag(`${style}; margin: ${margin}`, '')).join(''), container);
    return mount(`<read-more lines="${lines}" more="+{{count}}">${html}</read-more>`, CARD).firstChild;
  });
  const looks = () => elements.map((element) => [labelOf(element), rectOf(buttonOf(element)).x].join()).join();
  for (const step of [0, 1, 2]) {
    elements.forEach(({ parentNode }, index) => (parentNode.style.width = trials[index].widths[step]));
    await painted();
    const first = looks();
    await frames(3);
    elements.forEach(judge);
    ensure(looks() === first, 'it changed in a later frame');
  }
  ensure(!(await worksWhileIdle(...elements)), 'it works while idle');
}

module('<read-more>: tags', () => {
  test('at any width the count is true, the button is inside, and nothing changes later', (assert) =>
    check(assert, fc.asyncProperty(fc.array(trial, { minLength: 1, maxLength: 12, size: 'max' }), sweep), 0.2));

  for (const direction of ['ltr', 'rtl']) {
    test(`the button follows the last tag of the last row, ${direction}`, async (assert) => {
      for (const [lines, shown, height] of [
        [1, 4, 20],
        [2, 9, 46],
      ]) {
        const element = await card(
          row(tag().repeat(14)),
          `lines="${lines}" more="+{{count}}"`,
          `direction: ${direction}`,
        );
        const [last, button] = [rectOf(tagsOf(element)[shown - 1]), rectOf(buttonOf(element))];
        const gap = direction === 'ltr' ? button.left - last.right : last.left - button.right;
        judge(element);
        assert.deepEqual(
          [labelOf(element), element.offsetHeight, Math.round(gap), Math.round(button.top - last.top)],
          [`+${14 - shown}`, height, 6, 0],
        );
      }
    });
  }

  test('a wider count pushes out one more tag, whatever the width was before', async (assert) => {
    // Five tags leave nine hidden, but only if the label "+9" fits after them.
    const element = await card(row(tag().repeat(14)), COUNTING, 'font-family: monospace');
    const digit = rectOf(buttonOf(element)).width / 3;
    const labelAt = async (room) => {
      element.parentNode.style.width = `${5 * 58 + room * digit}px`;
      await painted();
      judge(element);
      return labelOf(element);
    };
    assert.deepEqual(
      [await labelAt(3.5), await labelAt(2.5), await labelAt(1.5), await labelAt(2.5)],
      ['+9', '+9', '+10', '+9'],
    );
    // Now "+10" would follow five tags, and does not fit. The search starts from a narrow label, and has to try again.
    element.firstChild.insertAdjacentHTML('beforeend', tag());
    assert.strictEqual(await labelAt(2.5), '+11');
    assert.closeTo(rectOf(buttonOf(element)).left, rectOf(tagsOf(element)[3]).right + 6, 0.1);
  });

  test('a slotted label has no count, and so keeps the ellipsis', async (assert) => {
    const element = await card(`${row(tag().repeat(14))}<b slot="more">all</b>`, COUNTING);
    assert.true(hasPart(element, 'ellipsis'));
  });

  test('a divider is no item, and a break makes no row', async (assert) => {
    const divider = '<i style="width: 1px; height: 20px"></i><i style="flex-basis: 100%; height: 0"></i>';
    const element = await card(row(tag() + divider + tag() + divider + tag()), 'lines="2" more="+{{count}}"');
    assert.deepEqual(indexesOf(element), [2]);
    assert.closeTo(rectOf(buttonOf(element)).left, rectOf(tagsOf(element)[1]).right + 6, 0.1);
  });

  test('the button is centred on a tall tag, and the element grows for it beside a low one', async (assert) => {
    const [tall, low] = [
      await card(row(tag('height: 60px').repeat(14)), COUNTING),
      await card(row(tag('height: 12px', '').repeat(14)), COUNTING),
    ];
    assert.deepEqual([rectOf(buttonOf(tall)).top - rectOf(tall).top, low.offsetHeight], [20, 20]);
  });

  test('beside a low tag the button does not reach into the row above', async (assert) => {
    const tags = [88, 73, 66, 24].map((width, index) =>
      tag(`width: ${width}px; height: ${index === 2 ? 24 : 16}px`, ''),
    );
    const element = await card(row(tags.join(''), 'gap: 0'), 'lines="2" more="+{{count}}"', 'width: 160px');
    judge(element);
    assert.strictEqual(labelOf(element), '+2');
  });

  test('a label without a count has an ellipsis before it', async (assert) => {
    const element = await card(row(tag().repeat(14)), 'lines="1"');
    const [last, ellipsis, button] = [tagsOf(element)[2], partOf(element, 'ellipsis'), buttonOf(element)].map(rectOf);
    assert.deepEqual(
      [element.hiddenItems.length, last.right < ellipsis.left, ellipsis.right < button.left],
      [11, true, true],
    );
  });

  test('tall cards are shown whole, and one that fills its row has the button below', async (assert) => {
    const element = await card(row(tag('width: 100%; height: 150px').repeat(4)), 'lines="2" more="+{{count}}"');
    judge(element);
    assert.deepEqual([labelOf(element), element.offsetHeight], ['+2', 326]);
  });

  test('a height from the page hides whole rows', async (assert) => {
    const element = await card(row(tag().repeat(30)), 'lines="4" more="+{{count}}"', '--max-height: 60px');
    judge(element);
    assert.strictEqual(element.offsetHeight, 46);
  });

  test('a box with a background keeps its whole row', async (assert) => {
    const element = await card(row(tag().repeat(14), 'background: silver; padding: 5px'), COUNTING);
    judge(element);
    assert.strictEqual(labelOf(element), '+9');
  });

  test('inline tags have no ellipsis before a count, and text has', async (assert) => {
    for (const style of ['display: inline-block', '']) {
      const element = await card(`${tag(style)} `.repeat(30), COUNTING);
      const unseen = tagsOf(element).filter((item) => !cornersSeen(element, item));
      assert.deepEqual([labelOf(element), hasPart(element, 'ellipsis')], [`+${unseen.length}`, false], style);
    }
    const element = await card(`<ul style="margin: 0">${'<li>An item'.repeat(7)}</ul>`, 'more="+{{count}}"');
    assert.deepEqual([labelOf(element), hasPart(element, 'ellipsis')], ['+4', true]);
  });

  test('an inline-flex box is entered only if it wraps', async (assert) => {
    judge(await card(row(tag().repeat(14), 'display: inline-flex'), COUNTING));
    assert.false((await card(`a ${row(tag().repeat(2), 'display: inline-flex')} b`, COUNTING)).cut);
  });

  test('what the page has hidden is no item, and wrappers are passed through', async (assert) => {
    const hidden = ['display: none', 'visibility: hidden', 'position: absolute; width: 1px; height: 1px'].map((style) =>
      tag(style),
    );
    const html = `<style></style><section>${row(tag().repeat(6) + hidden.join('') + tag())}</section><b slot="less">less</b>`;
    const element = await card(html, COUNTING);
    assert.deepEqual([indexesOf(element), labelOf(element)], [[4, 5, 9], '+3']);
  });

  test('a child with text beside it is itself the item', async (assert) => {
    const element = await card(`${T}<p><span>a</span><span>b</span></p>`);
    assert.deepEqual([...element.hiddenItems], [element.lastChild]);
  });

  test('a fade hides the items that begin below it, and those of which it shows only a sliver', async (assert) => {
    for (const [height, first] of [
      [114, 4],
      [140, 4],
      [170, 6],
    ]) {
      const html = row(tag('height: 50px').repeat(8), 'display: grid; grid-template-columns: 1fr 1fr');
      const element = await card(html, 'more="+{{count}}"', `--max-height: ${height}px`);
      assert.deepEqual([fades(element), indexesOf(element)[0], labelOf(element)], [true, first, `+${8 - first}`]);
    }
  });

  test('hiddenItems is read-only, and is empty while it is open or not cut', async (assert) => {
    const element = await card(row(tag().repeat(6)), 'lines="1" more="more"');
    const { hiddenItems } = element;
    assert.deepEqual(
      [indexesOf(element), Object.isFrozen(hiddenItems), element.hiddenItems === hiddenItems],
      [[4, 5], true, true],
    );
    element.open = true;
    assert.deepEqual(indexesOf(element), []);
    element.open = false;
    assert.deepEqual(indexesOf(element), [4, 5]);
    element.firstChild.lastChild.remove();
    await frames(3);
    assert.deepEqual(indexesOf(element), []);
  });

  test('hiddenItems is empty, and throws nothing, while the element is not rendered', async (assert) => {
    const element = await card(row(tag().repeat(6)), 'lines="1"');
    element.hidden = true;
    assert.deepEqual(indexesOf(element), []);
  });

  test('one that starts open has its count as soon as it closes', async (assert) => {
    const element = await card(row(tag().repeat(14)), `${COUNTING} open`);
    buttonOf(element).click();
    assert.strictEqual(labelOf(element), '+10');
  });

  test('the reader never sees a count of zero', async (assert) => {
    for (const [more, label] of [
      ['+{{count}}', 'read more'],
      ['{{count}} weitere', 'weitere'],
      ['Show all ({{count}})', 'Show all'],
    ]) {
      const element = await card(T, `more="${more}"`);
      assert.deepEqual([labelOf(element), element.more, hasPart(element, 'ellipsis')], [label, more, true]);
    }
  });

  test("the items of a wrapper component's slot are counted", async (assert) => {
    const wrapper = mount(`<div>${tag().repeat(14)}</div>`, CARD).firstChild;
    wrapper.attachShadow({ mode: 'open' }).innerHTML = `<read-more ${COUNTING}>${row('<slot></slot>')}</read-more>`;
    await painted();
    assert.deepEqual([...wrapper.shadowRoot.firstChild.hiddenItems], tagsOf(wrapper).slice(4));
  });
});
