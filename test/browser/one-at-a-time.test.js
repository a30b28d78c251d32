// The reader's place while a page closes the others, however it does that. test/page has the same with a real mouse.
import {
  $,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  module,
  more,
  mount,
  PROSE,
  test,
} from './helpers.js';

const SPACE = '<div style="height:2000px"></div>';
const SCROLLER = 'position:fixed;top:0;left:0;width:400px;height:300px;overflow:auto;overflow-anchor:none;';
const SIZES = { 'at its own size': '', scaled: 'transform:scale(.8)', enlarged: 'scale:1.25', zoomed: 'zoom:.8' };
const POST = `<p style="margin:0">${PROSE.repeat(9)}</p>`;

const topOf = (element) => element.getBoundingClientRect().top;

async function assertStays(assert, element, open) {
  element.scrollIntoView({ block: 'center' });
  const before = topOf(element);
  open();
  await frames();
  assert.closeTo(topOf(element), before, 1.5);
}

inBothMarkups('one at a time', () => {
  const byMethod = (other) => $(other).expander('collapse');
  const byLink = (other) => less(other).click();

  for (const [size, style] of Object.entries(SIZES)) {
    for (const [way, hook, close = byMethod] of [
      ['expander:expand', (one, close) => $(one).on('expander:expand', close)],
      ['expander:expanded', (one, close) => $(one).on('expander:expanded', close)],
      ['beforeExpand', (one, beforeExpand) => $(one).expander('refresh', { beforeExpand })],
      ['a click that is heard first', (one, close) => one.addEventListener('click', close, true)],
      ['a click on the other link', (one, beforeExpand) => $(one).expander('refresh', { beforeExpand }), byLink],
    ]) {
      test(`by ${way} keeps the opened text in place, ${size}`, async (assert) => {
        const box = mount(`${SPACE}${`<div class="x">${POST}</div>`.repeat(2)}${SPACE}`, SCROLLER + style);
        const [first, second] = $(box).find('.x').expander({ expandSpeed: 0 }).get();
        $(first).expander('expand');
        hook(second, () => close(first));
        await assertStays(assert, second, () => more(second).click());
        assert.deepEqual([first, second].map(isExpanded), [false, true]);
      });
    }
  }

  test('a section that closes above the opened text leaves it in place', async (assert) => {
    const box = mount(`${SPACE}<div id="faq"><h3>Q</h3>${POST}</div><div class="x">${POST}</div>${SPACE}`, SCROLLER);
    const $faq = $('#faq').expanderSections({ startExpanded: true });
    const [text] = $(box)
      .find('.x')
      .expander({ ...INSTANT, beforeExpand: () => $faq.expanderSections('collapse') })
      .get();
    await assertStays(assert, text, () => more(text).click());
    assert.strictEqual($faq.find('.triggerOpen').length, 0);
  });

  test('read less brings the more link back into sight', (assert) => {
    const element = expander(POST, { startExpanded: true });
    const box = mount(SPACE + SPACE, SCROLLER);
    box.firstChild.after(element);
    less(element).scrollIntoView({ block: 'start' });
    less(element).focus({ preventScroll: true });
    less(element).click();
    const top = topOf(more(element));
    assert.true(top > -1 && top < 300, `at ${top}`);
  });

  for (const [font, maxLines] of [
    ['20px/1', 1],
    ['20px/0.8', 1],
    ['20px/1', 2],
  ]) {
    test(`read less scrolls nothing that is in sight, on ${maxLines} lines at ${font} in a box that clips`, (assert) => {
      const element = expander(PROSE, { maxLines, startExpanded: true }, `font:${font} serif;overflow:hidden`);
      const box = mount(SPACE + SPACE, SCROLLER);
      box.firstChild.after(element);
      box.scrollTop = 1950;
      // Letters reach out of such lines, so bringing the link into view scrolls the element by a little.
      const scrolled = maxLines === 1 ? (less(element).scrollIntoView({ block: 'nearest' }), element.scrollTop) : 0;
      less(element).focus({ preventScroll: true });
      less(element).click();
      assert.deepEqual([isExpanded(element), box.scrollTop, element.scrollTop <= scrolled], [false, 1950, true]);
    });
  }
});

module('one section at a time', () => {
  for (const [size, style] of Object.entries(SIZES)) {
    for (const way of ['exclusive', 'expander:expand', 'expander:expanded', 'click']) {
      test(`by ${way} keeps the heading in place, ${size}`, async (assert) => {
        mount(`${SPACE}<div id="faq"><h3 id="a">A</h3>${POST}<h3>B</h3>${POST}</div>${SPACE}`, SCROLLER + style);
        const $faq = $('#faq').expanderSections({ startExpanded: '#a', exclusive: way === 'exclusive' });
        const button = $faq.on(way, () => $faq.expanderSections('collapse', '#a')).find('button')[1];
        await assertStays(assert, button, () => button.click());
        assert.strictEqual($faq.find('.triggerOpen').text(), 'B');
      });
    }
  }

  test('also when a listener closes a short one that is in sight', async (assert) => {
    mount(`${SPACE}<div id="faq"><h3 id="a">A</h3><p>Yes</p><h3>B</h3><p>No</p></div>${SPACE}`, SCROLLER);
    const $faq = $('#faq').expanderSections({ startExpanded: '#a' });
    const button = $faq.on('expander:expand', () => $faq.expanderSections('collapse', '#a')).find('button')[1];
    await assertStays(assert, button, () => button.click());
  });

  test('and with triggers', async (assert) => {
    const pair = (id, state) =>
      `<button class="expander-trigger" aria-controls="${id}">${id}</button>` +
      `<div id="${id}" class="expander-content ${state}">${POST}</div>`;
    const box = mount(`${SPACE}${pair('a', 'expanded')}${pair('b', '')}${SPACE}`, SCROLLER);
    await frames();
    const [first, second] = box.querySelectorAll('button');
    $('#b').on('expander:expand', () => $(first).trigger('aui-expander-collapse'));
    await assertStays(assert, second, () => second.click());
    assert.strictEqual($('.expanded').attr('id'), 'b');
  });
});
