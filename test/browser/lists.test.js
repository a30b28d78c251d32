// Items as real pages write them: with separators, inline, in rows and as terms.
import {
  $,
  addStyle,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  LONG,
  more,
  mount,
  shownText,
  snapshot,
  stage,
  summaryOf,
  test,
} from './helpers.js';

const LETTERS = [...'ABCDEFG'];
const links = (separator) => LETTERS.map((letter) => `<a href="#x">${letter}</a>`).join(separator);
const COUNTING = { expandPrefix: '', expandText: '+{{count}}' };
const shownOf = (element, selector) => [...element.querySelectorAll(selector)].filter(isShown).length;
const lines = (count) => Array(count).fill('word').join('<br>');

inBothMarkups('separators', () => {
  for (const [separator, summary, lineCount] of [
    [', ', 'A, B, C,', 1],
    [' ', 'A B C', 1],
    [',<wbr>', 'A,B,C,', 1],
    [' <a name="x"></a><span> </span>', 'A B C', 1],
    [' <!-- and --> | ', 'A | B | C |', 1],
    ['<br>', 'A B C', 4],
    [';<br>\n', 'A; B; C;', 4],
  ]) {
    test(`${JSON.stringify(separator)} is not counted, and is hidden with the items`, (assert) => {
      const element = mount(`${links(separator)}.`, '', 'p');
      const [isAsItWas, whole] = [snapshot(element), shownText(element)];
      $(element).expander({ ...INSTANT, ...COUNTING, maxItems: 3 });
      for (const one of [element, mount(element.outerHTML).firstChild]) {
        const look = () => [summaryOf(one), more(one).textContent, one.offsetHeight / 24];
        assert.deepEqual(look(), [summary, '+4', lineCount]);
        more(one).click();
        assert.deepEqual([shownText(one), one.offsetHeight / 24], [whole, lineCount > 1 ? 7 : 1]);
        less(one).click();
        assert.deepEqual(look(), [summary, '+4', lineCount]);
      }
      $(element).expander('destroy');
      isAsItWas(assert);
    });
  }

  test('what is empty is an item if it takes room or may yet load', (assert) => {
    for (const item of [
      '<i style="display:inline-block;width:9px;height:9px"></i>',
      '<img alt="">',
      '<x-late></x-late>',
    ])
      assert.strictEqual(more(expander(item.repeat(5), { ...COUNTING, maxItems: 3 })).textContent, '+2', item);
  });

  test('in a hidden list, where nothing takes room, a wbr is still no item', (assert) => {
    const element = expander('<i></i><wbr>'.repeat(5), { ...COUNTING, maxItems: 3 }, 'display: none');
    assert.strictEqual(more(element).textContent, '+2');
  });

  test('none stays before a trigger, and white space that shows is one too', (assert) => {
    const trigger = mount('More', '', 'button');
    assert.strictEqual(summaryOf(expander(`By ${links(', ')}`, { maxItems: 2, trigger: () => trigger })), 'By A, B');
    assert.strictEqual(expander(links('\n'), { maxItems: 2 }, 'white-space: pre').offsetHeight, 3 * 24);
  });

  test("an earlier page's list is put back", (assert) => {
    const { outerHTML } = expander(links(',<br>'), { maxItems: 2 });
    const cached = mount(outerHTML.replace(/expander-[a-z\d]+-(\d)/g, 'expander-before-$1')).firstChild;
    assert.strictEqual($(cached).expander('destroy').html(), links(',<br>'));
  });

  test('after inline list items the link is on their line, open and closed', (assert) => {
    const html = LETTERS.map((letter) => `<li style="display: inline-block">${letter}</li>`).join(' ');
    const element = expander(html, { maxItems: 3 }, '', 'ul');
    const heights = ['refresh', 'expand', 'collapse'].map((method) => $(element).expander(method)[0].offsetHeight);
    assert.deepEqual(heights, [24, 24, 24]);
  });
});

inBothMarkups('the count', () => {
  test('is that of the hidden badges, at any width', (assert) => {
    const html = '<span class="badge" style="display: inline-block; padding: 0 6px">island</span> '.repeat(40);
    for (let width = 150; width < 600; width += 37) {
      const element = expander(html, { ...COUNTING, maxLines: 2 }, `width: ${width}px`);
      assert.deepEqual([more(element).textContent, element.offsetHeight], [`+${40 - shownOf(element, '.badge')}`, 48]);
    }
  });

  for (const [name, html, options, label] of [
    ['leaves out a child that is cut', `<p>${LONG}</p>`.repeat(3), {}, '+2'],
    ['leaves out what the page hides', `<p>${LONG}</p><p hidden>a</p><br><p>b</p>`, {}, '+1'],
    ['is none in plain text', LONG, {}, '+0'],
    ['is all under an empty summary', `<p>${LONG}</p>`.repeat(2), { slicePoint: 0 }, '+2'],
    ['is right in very long content', `<p>${LONG}</p>`.repeat(90), { maxLines: 2 }, '+89'],
    ["is that of the author's details", 'a <b class="details">b</b> <i>c</i>', {}, '+1'],
    ['stands beside the word count', '<p>a b</p><p>c d e</p>', { maxWords: 1, showWordCount: true }, '+1 (4 words)'],
  ]) {
    test(name, (assert) => {
      const element = expander(html, { ...COUNTING, ...options });
      assert.strictEqual(more(element).textContent, label);
      $(element).expander('expand').expander('collapse');
      assert.strictEqual(more(element).textContent, label);
    });
  }

  test('is filled in in every label', (assert) => {
    const labels = { expandPrefix: '{{count}} ', expandLabel: 'show {{count}}', userCollapseText: 'hide {{count}}' };
    const element = expander(links(' '), { ...labels, maxItems: 3 });
    const texts = () => [
      $(element).find('.read-more').text(),
      more(element).getAttribute('aria-label'),
      less(element).text,
    ];
    assert.deepEqual(texts(), ['4 read more', 'show 4', 'hide 4']);
    $(element).expander('expand').prepend('<b>new</b>').expander('collapse');
    assert.deepEqual(texts(), ['5 read more', 'show 5', 'hide 5']);
  });
});

inBothMarkups('rows', () => {
  const CARDS = '<div class="card">card</div>'.repeat(9);
  const GRID = 'display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px';
  const FLEX = 'display: flex; flex-wrap: wrap';

  for (const [limit, cards] of [
    [{ maxLines: 1 }, 3],
    [{ maxLines: 2 }, 6],
    [{ maxHeight: 50 }, 6],
    [{ maxHeight: 10 }, 3],
  ]) {
    test(`are whole where the link cannot share one: ${JSON.stringify(limit)}`, (assert) => {
      addStyle('main > div > * { width: 100% } main > div > .card { width: 33% }');
      const element = expander(CARDS, { ...COUNTING, ...limit }, FLEX);
      assert.deepEqual([shownOf(element, '.card'), more(element).textContent], [cards, `+${9 - cards}`]);
    });
  }

  test('one card has the same rule as two', (assert) => {
    const card = `<div class="card" style="width: 30%">${LONG}</div>`;
    for (const style of [GRID, FLEX]) {
      const summaries = [1, 2].map((count) => summaryOf(expander(card.repeat(count), { maxLines: 1 }, style)));
      assert.deepEqual(summaries, [null, null], style);
    }
  });

  test("a grid's own text is still text once it is in our wrappers", async (assert) => {
    for (const html of [LONG, `<p>${LONG}</p>`]) {
      const element = expander(html, { maxLines: 4 }, 'display: grid');
      const summary = summaryOf(element);
      $(element).expander('expand').expander('collapse');
      await frames();
      assert.deepEqual([typeof summary, summaryOf(element)], ['string', summary]);
    }
  });

  test('an item gives way to a link that fits in its row', (assert) => {
    const shown = [GRID, 'display: grid'].map((style) => shownOf(expander(CARDS, { maxLines: 2 }, style), '.card'));
    assert.deepEqual(shown, [5, 1]);
  });

  test('are whole with a trigger, and take no more room', (assert) => {
    const trigger = mount('More', '', 'button');
    const element = expander(CARDS, { maxLines: 1, trigger: () => trigger }, GRID);
    const looks = [0, 1, 2].map(() => {
      const look = [shownOf(element, '.card'), element.offsetHeight];
      trigger.click();
      return look;
    });
    assert.deepEqual(looks, [
      [3, 24],
      [9, 92],
      [3, 24],
    ]);
  });

  const TERMS = [1, 2, 3].map((number) => `<dt>t${number}</dt><dd>d${number}</dd>`).join('');
  test('a term stays with its description', (assert) => {
    const summaries = [0, 1, 2, 3, 4, 5].map((maxItems) => summaryOf(expander(TERMS, { maxItems }, '', 'dl')));
    assert.deepEqual(summaries, ['', 't1 d1', 't1 d1', 't1 d1', 't1 d1 t2 d2', 't1 d1 t2 d2']);
    const inRows = [1, 2].map((maxLines) =>
      summaryOf(expander(TERMS, { maxLines }, 'display: grid; grid: auto / 1fr 1fr', 'dl')),
    );
    assert.deepEqual(inRows, ['t1 d1', 't1 d1']);
  });

  test("with maxItems, details inside an item are that item's own", (assert) => {
    const html = LETTERS.map((letter) => `<li>${letter} <span class="details">own</span></li>`).join('');
    assert.strictEqual(summaryOf(expander(html, { maxItems: 2 }, '', 'ul')), 'A own B own');
  });

  test('a closing rule alone is not worth a link', (assert) => {
    const html = '<p>one</p><p>two</p><hr>';
    const limits = [{ maxItems: 2 }, { maxLines: 2 }, { slicePoint: 7, widow: 0 }];
    assert.deepEqual(
      limits.map((limit) => summaryOf(expander(html, limit))),
      [null, null, null],
    );
    assert.strictEqual(summaryOf(expander('<b>a</b><hr style="width: 100%">', { maxLines: 1 }, FLEX)), null);
    assert.strictEqual(summaryOf(expander(`${html}<p>three</p>`, { maxItems: 2 })), 'one two');
  });
});

inBothMarkups('a link in a flex row', () => {
  for (const [tag, font] of [
    ['div', '12px/1 sans-serif; padding: 4px 8px'],
    ['ul', '12px/1 sans-serif; padding: 4px 8px'],
    ['div', '12px sans-serif'],
  ]) {
    test(`makes no item beside it taller: ${tag}, ${font}`, (assert) => {
      const item = tag === 'ul' ? 'li' : 'span';
      const html = `<${item} style="display: block; font: ${font}">island</${item}>`.repeat(30);
      const element = mount(html, 'display: flex; flex-wrap: wrap; gap: 4px; width: 300px', tag);
      const heightOfFirst = () => element.firstChild.getBoundingClientRect().height;
      const height = heightOfFirst();
      $(element).expander({ ...INSTANT, ...COUNTING, maxLines: 1 });
      assert.deepEqual([isShown(more(element)), heightOfFirst()], [true, height]);
    });
  }
});

inBothMarkups('the height of a flex row', () => {
  for (const [name, item, css = ''] of [
    ['padded cards', '<div style="padding:40px 8px;font:12px/1 serif">card</div>'],
    ['pictures without a font size', '<div style="font-size:0"><img alt="" width="40" height="40"></div>'],
    [
      'badges, with a padded link',
      '<div style="padding:3px">tag</div>',
      '.more-link { display: inline-block; padding: 6px }',
    ],
  ]) {
    test(`the link does not change it, or take the look of ${name}`, (assert) => {
      addStyle(css);
      const [cut, model] = [9, 3].map((count) => mount(item.repeat(count), 'display: flex; flex-wrap: wrap'));
      $(cut).expander({ maxItems: 3 });
      const holder = cut.lastChild;
      assert.deepEqual(
        [cut.offsetHeight, $(holder).css('padding-top'), $(more(cut)).css('font-size')],
        [model.offsetHeight, '0px', '16px'],
      );
      assert.true(css !== '' || more(cut).getBoundingClientRect().top >= cut.getBoundingClientRect().top);
    });
  }

  test('on a row of its own the link takes one line', (assert) => {
    const card = '<div style="width:100px;padding:40px 0;font:12px/1 serif">card</div>';
    assert.strictEqual(
      expander(card.repeat(9), { maxItems: 3 }, 'display: flex; flex-wrap: wrap; width: 300px').offsetHeight,
      92 + 24,
    );
  });
});

inBothMarkups('tolerance', () => {
  for (const [limit, tolerance, content, style = ''] of [
    [{ maxItems: 3 }, 1, (count) => '<div>word</div>'.repeat(count)],
    [{ maxLines: 3 }, 1, lines],
    [{ maxHeight: 72 }, 24, lines],
    [{ maxLines: 3 }, 1, (count) => '<b>word</b>'.repeat(count * 2), 'display: grid; grid: auto / 1fr 1fr'],
  ]) {
    test(`spares what is just over ${JSON.stringify(limit)}, and cuts the rest to the limit ${style}`, (assert) => {
      const summary = (count, options) => summaryOf(expander(content(count), { ...limit, ...options }, style));
      assert.deepEqual([summary(4, { tolerance }), summary(5, { tolerance })], [null, summary(5)]);
      assert.notStrictEqual(summary(4, { tolerance: tolerance - 1 }), null);
    });
  }

  test('holds for each limit by itself, and not for characters', (assert) => {
    assert.strictEqual(expander(lines(5), { maxLines: 2, maxHeight: 100, tolerance: 3 }).offsetHeight, 96);
    assert.strictEqual(summaryOf(expander(lines(9), { slicePoint: 10, tolerance: 99 })), 'word word');
  });

  test('follows the width, open or closed', async (assert) => {
    for (const startExpanded of [false, true]) {
      const html = '<i style="display: inline-block; width: 100px">a</i>'.repeat(6);
      const element = expander(html, { maxLines: 1, tolerance: 1, startExpanded }, 'width: 250px');
      assert.notStrictEqual(more(element), null);
      element.style.width = '390px';
      await frames();
      assert.strictEqual(more(element), null);
    }
  });
});

inBothMarkups('maxItems as a function', () => {
  test('is asked again when the size changes, and may lift the limit', async (assert) => {
    const maxItems = ({ offsetWidth }) => (offsetWidth > 600 ? null : offsetWidth / 200);
    const element = expander(links(' '), { maxItems });
    const summaries = [];
    for (const width of [640, 450, 100, 640]) {
      stage.style.width = `${width}px`;
      await frames();
      summaries.push(summaryOf(element));
    }
    assert.deepEqual(summaries, [null, 'A B', '', null]);
  });

  test('gives onSlice its answer', (assert) => {
    const onSlice = ({ maxItems }) => assert.step(String(maxItems));
    assert.strictEqual(summaryOf(expander(links(' '), { maxItems: () => 2, onSlice })), 'A B');
    assert.verifySteps(['2']);
  });
});
