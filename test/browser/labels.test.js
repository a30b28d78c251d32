import {
  $,
  CUT,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  logged,
  LONG,
  module,
  more,
  mount,
  PROSE,
  shownText,
  snapshot,
  stage,
  sweep,
  TEN,
  test,
} from './helpers.js';

const LIST = '<li>one</li><li>two</li><li>three and</li><li>four</li>';
const all = (_element, { items, words, characters }) => `${items} ${words} ${characters}`;
const wordsIn = (text) => text.match(/\w+/g).length;

inBothMarkups('labels as functions', () => {
  for (const [name, html, options, label] of [
    ['plain text', 'one two three  four five six ', {}, '0 4 19'],
    ['items', LIST, { maxItems: 2, slicePoint: 99 }, '2 3 14'],
    ['Japanese', '朝のフェリーは九時に港を出ます👨‍👩‍👧', { slicePoint: 7, widow: 0, preserveWords: false }, /^0 \d 9$/],
    ["the author's details", 'a <b class="details" hidden>b cd</b>', {}, '1 2 4'],
  ]) {
    test(`the counts of ${name}`, (assert) => {
      const element = expander(html, { ...CUT, ...options, expandText: all });
      const text = more(element).textContent;
      assert.true(label.test?.(text) ?? text === label, text);
    });
  }

  test('all four get the element, and give HTML or text as their strings do', (assert) => {
    const element = mount(LIST, '', 'ul');
    function label(given, { items }) {
      return this === element && given === element ? `<b>${items}</b>` : 'wrong';
    }
    $(element).expander({
      maxItems: 1,
      expandText: label,
      userCollapseText: label,
      expandLabel: label,
      collapseLabel: label,
    });
    assert.deepEqual(
      [more(element), less(element)].flatMap((link) => [link.innerHTML, link.getAttribute('aria-label')]),
      Array(4).fill('<b>3</b>'),
    );
  });

  test('the label follows the cut, and fits on the last line, also when the singular is wider', async (assert) => {
    const html = '<span class="tag" style="display:inline-block;width:70px">tag</span> '.repeat(7);
    const expandText = (_element, { items }) => (items === 1 ? 'one more tag here' : `+${items}`);
    const set = $(sweep(html)).expander({ maxLines: 2, expandText }).get();
    for (const extra of [0, 23]) {
      for (const element of set) element.style.width = `${element.offsetWidth + extra}px`;
      await frames();
      for (const element of set.filter(more)) {
        const items = $(element)
          .find('.tag')
          .get()
          .filter((tag) => !isShown(tag)).length;
        assert.deepEqual([more(element).textContent, element.offsetHeight], [expandText(element, { items }), 48]);
      }
    }
  });

  test('the counts are right in very long content, also after a resize', async (assert) => {
    const element = expander(`<p>${LONG}</p>`.repeat(90), {
      maxLines: 2,
      expandText: (_one, { items, words }) => `${items} ${words}`,
    });
    for (const width of [400, 300]) {
      element.style.width = `${width}px`;
      await frames();
      assert.strictEqual(more(element).textContent, `89 ${90 * wordsIn(LONG) - wordsIn(shownText(element))}`);
    }
  });

  test('a function that reads no count does not make it read all the content', (assert) => {
    const element = mount(`<p>${PROSE}</p>`.repeat(300));
    const getComputedStyle = window.getComputedStyle.bind(window);
    let reads = 0;
    window.getComputedStyle = (...values) => (reads++, getComputedStyle(...values));
    $(element).expander({ expandText: () => 'more', userCollapseText: () => 'less' });
    window.getComputedStyle = getComputedStyle;
    assert.deepEqual([more(element).text, reads < 50], ['more', true]);
  });

  for (const [name, fail, error] of [
    ['throws', () => JSON.parse('{'), /SyntaxError/],
    ['returns nothing', () => {}, /expandText takes a string from its function, not undefined/],
    ['returns a number', () => 3, /expandText takes a string from its function, not 3/],
  ]) {
    test(`a function that ${name} is reported once, and the default label is used`, (assert) => {
      const element = expander(LONG, { maxLines: 2, expandText: fail });
      $.expander.defaults.expandText = 'mehr';
      assert.deepEqual([more(element).text, more(expander(LONG, { expandText: fail })).text], ['read more', 'mehr']);
      assert.deepEqual(
        logged.error.splice(0).map((message) => error.test(message)),
        [true, true],
      );
    });
  }

  test('onSlice gets the answer of a function, and leaves the function in force', (assert) => {
    const onSlice = ({ expandText }) => assert.step(expandText);
    const element = expander(LIST, { maxItems: 1, expandText: (_one, { items }) => `+${items}`, onSlice }, '', 'ul');
    $(element).expander('expand').append('<li>five</li>').expander('collapse');
    assert.verifySteps(['+3', '+4']);
    assert.strictEqual(more(element).text, '+4');
  });

  for (const userCollapseText of ['hide {{count}}', (_one, { items }) => `hide ${items}`]) {
    for (const limit of [{ maxItems: 1 }, { maxLines: 1 }]) {
      test(`a count in the less link follows a refresh: ${typeof userCollapseText}, ${Object.keys(limit)}`, (assert) => {
        const element = expander(LIST, { ...limit, userCollapseText, startExpanded: true }, '', 'ul');
        $(element).children().first().after('<li>new</li>');
        assert.deepEqual(
          [less($(element).expander('refresh')[0]).text, $(element).expander('isExpanded')],
          ['hide 4', true],
        );
      });
    }
  }

  test('the default word count says "1 word"', (assert) => {
    const labels = [9, 8].map((maxWords) => more(expander(TEN, { maxWords, widow: 0, showWordCount: true })).text);
    assert.deepEqual(labels, ['read more (1 word)', 'read more (2 words)']);
  });
});

inBothMarkups("a count in the page's own button", () => {
  const BUTTON = '<button data-replace-text="Hide {{count}}"><i></i> Show <b>{{count}} more</b></button>';

  test('is filled in, follows the cut, and is restored', (assert) => {
    const page = mount(`<ul>${LIST}</ul>${BUTTON}`);
    const isAsItWas = snapshot(page);
    const [list, button] = page.children;
    const after = (...call) => ($(list).expander(...call), button.textContent.trim());
    assert.deepEqual(
      [
        after({ ...INSTANT, maxItems: 1, trigger: 'button' }),
        after('expand'),
        after('refresh', { maxItems: 2 }),
        after('collapse'),
      ],
      ['Show 3 more', 'Show Hide 3', 'Show Hide 2', 'Show 2 more'],
    );
    $(list).expander('expand').expander('destroy');
    isAsItWas(assert);
  });

  test('is the sum for a button that serves several', (assert) => {
    const page = mount(`<ul>${LIST}</ul><ul>${LIST}</ul>${BUTTON}`);
    const $lists = $(page).find('ul').expander({ maxItems: 1, trigger: page.lastChild });
    assert.strictEqual($(page).find('b').text(), '6 more');
    $lists.first().expander('destroy');
    assert.strictEqual($(page).find('b').text(), '3 more');
  });

  test('works again in markup from a page cache', (assert) => {
    const page = mount(`<ul>${LIST}</ul>${BUTTON}`);
    $(page.firstChild).expander({ maxItems: 1, trigger: 'button' });
    const cached = mount(page.innerHTML.replace(/expander-[a-z\d]+-(\d)/g, 'expander-before-$1'));
    $(cached.firstChild).expander({ maxItems: 2, trigger: 'button' });
    assert.strictEqual($(cached).find('b').text(), '2 more');
  });

  for (const [name, inner, note] of [
    ['new text', 'More', [['More', 'Buy pills {{count}}']]],
    ['a style', '<style>a1{}</style>', [['a1{}', 'a{{count}}{}']]],
    ['nonsense', 'More', 7],
  ]) {
    test(`a forged note cannot bring in ${name}`, (assert) => {
      const page = mount(
        `<ul>${LIST}</ul><button data-expander-for="x" data-expander-filled='${JSON.stringify(note)}'>${inner}</button>`,
      );
      $(page.firstChild).expander({ maxItems: 1, trigger: 'button' }).expander('destroy');
      assert.strictEqual(stage.querySelector('button').innerHTML, inner);
    });
  }
});

module('labels as functions, elsewhere', () => {
  test('in the core', (assert) => {
    const element = mount(LIST, '', 'ul');
    window.expanderCore.expander(element, { maxItems: 2, expandText: all });
    assert.strictEqual(more(element).text, '2 3 14');
  });

  test('an attribute that looks like a function is text', (assert) => {
    const element = mount(LONG);
    element.dataset.expander = JSON.stringify({ expandText: '() => "<b>x</b>"' });
    assert.strictEqual(more($(element).expander()[0]).textContent, '() => "<b>x</b>"');
  });
});
