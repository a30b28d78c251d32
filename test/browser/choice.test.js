import {
  $,
  addStyle,
  assertAxeClean,
  CUT,
  expander,
  frames,
  INSTANT,
  isShown,
  less,
  module,
  more,
  mount,
  PROSE,
  shownText,
  snapshot,
  summaryOf,
  TEN,
  test,
  withAndWithoutMoveBefore,
} from './helpers.js';
import { FRAME, NOTE, noteState } from './stateful.js';

const isWrapped = (element) => !!element.querySelector('[data-expander-mark=details]');
const PARAGRAPHS = `<p>${PROSE}</p><p>${PROSE}</p>`;

module('the choice of markup', () => {
  for (const [name, wrapped, html, options, tag] of [
    ['ordinary blocks', true, PARAGRAPHS],
    ['ordinary inline text', true, PROSE],
    ['maxLines', false, PARAGRAPHS, { maxLines: 2 }],
    ['maxHeight', false, PARAGRAPHS, { maxHeight: 50 }],
    ['maxWords', false, PARAGRAPHS, { maxWords: 5 }],
    ['maxLines with inPlace false', true, PARAGRAPHS, { maxLines: 2, inPlace: false }],
    ['maxLines with an onSlice that only reads', false, PARAGRAPHS, { maxLines: 2, onSlice: ({ summary }) => summary }],
    ['maxLines with rewritten HTML', true, PARAGRAPHS, { maxLines: 2, onSlice: (slice) => (slice.summary = 'New') }],
    ['a list itself', false, `<li>${PROSE}</li><li>${TEN}</li>`, {}, 'ol'],
    ['a description list itself', false, `<dt>A</dt><dd>${PROSE}</dd>`, {}, 'dl'],
    ['a table itself', false, `<tr><td>${PROSE}</td></tr>`, {}, 'table'],
    ['an element around a list', true, `<ol><li>${PROSE}</li></ol>`],
    ['an iframe before the cut', false, FRAME + PARAGRAPHS],
    ['an iframe with inPlace false', true, FRAME + PARAGRAPHS, { inPlace: false }],
    ['an object before the cut', false, `<object></object>${PARAGRAPHS}`],
    ['an embed before the cut', false, `<embed>${PARAGRAPHS}`],
    ['a customized built-in element', false, `<p is="x-lead">A</p>${PARAGRAPHS}`],
    ['the placeholder of an embed', false, `<blockquote class="twitter-tweet">A</blockquote>${PARAGRAPHS}`],
    ['a component later in the paragraph that is cut', false, `<p>${PROSE}${NOTE}</p>`],
    ['a component in a later paragraph', true, `${PARAGRAPHS}<p>${NOTE}</p>`],
    ['a component at the start of inline text', true, `<i>${NOTE}${PROSE}</i>`],
    ['a component at the end of inline text', true, PROSE + NOTE],
    ['a component in the second half of an inline element', false, `<i>${PROSE}${NOTE}</i>`],
  ]) {
    test(`${name}: ${wrapped ? 'wrapped' : 'in place'}, at every opening`, (assert) => {
      const $element = $(expander(html, options, '', tag));
      const seen = ['expand', 'collapse', 'expand', 'collapse'].map((method) =>
        isWrapped($element.expander(method)[0]),
      );
      assert.deepEqual([!!more($element[0]), seen], [true, Array(4).fill(wrapped)]);
    });
  }

  test('it stays as it is when the page adds or removes an iframe', (assert) => {
    const [added, removed] = [PARAGRAPHS, FRAME + PARAGRAPHS].map((html) => expander(html, { startExpanded: true }));
    $(added).find('p').first().prepend(FRAME);
    $(removed).find('iframe').remove();
    $([added, removed]).expander('collapse');
    assert.deepEqual([added, removed].map(isWrapped), [true, false]);
  });

  test('a refresh that brings a new limit changes it, also while the content is open', (assert) => {
    const element = expander(PARAGRAPHS, { startExpanded: true });
    assert.false(isWrapped($(element).expander('refresh', { maxWords: 2 })[0]));
    assert.true(isWrapped($(element).expander('refresh', { maxWords: null })[0]));
  });

  test('maxItems alone gives the hidden items the class of the details', (assert) => {
    assert.strictEqual($(expander('<li>a<li>b<li>c', { maxItems: 1 }, '', 'ul')).children('li.details').length, 2);
  });

  test('child selectors go on matching under maxLines', (assert) => {
    addStyle('main > div > p { color: rgb(255, 0, 0) }');
    assert.strictEqual(
      $(expander(PARAGRAPHS, { maxLines: 3 }))
        .find('p')
        .css('color'),
      'rgb(255, 0, 0)',
    );
  });

  for (const limit of [{ maxLines: 10 }, { maxHeight: 400 }, { maxWords: 50 }]) {
    test(`under ${Object.keys(limit)} the class "details" means nothing, unless inPlace is false`, (assert) => {
      const html = '<p>Boot.</p><table class="details"><tr><td>Size 9</td></tr></table>';
      const tables = [null, true, false].map((inPlace) => expander(html, { ...limit, inPlace }).querySelector('table'));
      assert.deepEqual(tables.map(isShown), [true, true, false]);
    });
  }

  for (const [tag, html, children] of [
    ['ol', `<li>${TEN}</li><li>${TEN}</li>`, 'li'],
    ['ul', `<li style="display:inline">${TEN}</li> <li style="display:inline">${TEN}</li>`, 'li'],
    ['table', `<tr><td>one<td>two</tr><tr><td>${TEN}<td>${TEN}</tr>`, 'tbody, tr'],
    ['table', `<tbody><tr><td>one<td>two</tbody><tbody><tr><td>${TEN}<td>${TEN}</tbody>`, 'tbody, tr'],
  ]) {
    test(`the links are valid children of ${tag}: ${html.slice(0, 30)}`, async (assert) => {
      const element = mount(html, '', tag);
      const isAsItWas = snapshot(element);
      const strangers = () => $(element).add($(element).children('tbody')).children().not(children).length;
      $(element).expander({ ...CUT, slicePoint: 10 });
      assert.deepEqual([summaryOf(element), isShown(more(element)), strangers()], ['one two', true, 0]);
      await assertAxeClean(assert, 'closed');
      more(element).click();
      assert.deepEqual([shownText(element).endsWith(TEN), isShown(less(element)), strangers()], [true, true, 0]);
      less(element).click();
      assert.strictEqual(summaryOf(element), 'one two');
      $(element).expander('destroy');
      isAsItWas(assert);
    });
  }

  for (const value of ['false', 'auto', 0, 1, '', {}]) {
    test(`inPlace: ${JSON.stringify(value)} throws, and changes nothing`, (assert) => {
      const element = mount(PROSE);
      const isAsItWas = snapshot(element);
      assert.throws(() => $(element).expander({ inPlace: value }), /inPlace takes true, false or null, not/);
      isAsItWas(assert);
    });
  }
});

withAndWithoutMoveBefore('state is kept with default settings', () => {
  for (const options of [{}, { maxLines: 3 }, { maxHeight: 90 }, { maxWords: 9 }]) {
    test(`in components and iframes, with ${JSON.stringify(options)}`, async (assert) => {
      const html = `<p>${NOTE}</p>${FRAME}<p>${PROSE}${NOTE}${FRAME}</p><p>${PROSE}${NOTE}${FRAME}</p>`;
      const element = expander(html, options, 'width: 300px');
      const lost = noteState(element);
      for (const width of [301, 420]) {
        more(element).click();
        less(element).click();
        element.style.width = `${width}px`;
        await frames();
      }
      assert.deepEqual(lost(), []);
    });
  }

  test('a resize keeps the selection', async (assert) => {
    const element = expander(PARAGRAPHS, { maxLines: 3 }, 'width: 300px');
    const { firstChild } = element.querySelector('p');
    getSelection().setBaseAndExtent(firstChild, 4, firstChild, 11);
    await frames();
    element.style.width = '301px';
    await frames();
    assert.strictEqual(String(getSelection()), 'morning');
  });

  test('an animation of the height is not started again, so the page comes to rest', async (assert) => {
    addStyle('@keyframes grow { from { height: 0 } } .grows { height: 20px; animation: grow 0.2s }');
    const element = mount(`<div class="grows">News</div>${PARAGRAPHS}`, 'width: 300px');
    $(element).expander({ ...INSTANT, maxLines: 3 });
    await element.querySelector('.grows').getAnimations()[0].finished;
    await frames();
    assert.deepEqual(element.getAnimations({ subtree: true }), []);
  });
});
