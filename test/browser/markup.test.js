import {
  $,
  addStyle,
  details,
  expander,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  module,
  more,
  mount,
  shownText,
  snapshot,
  summaryOf,
  TAIL,
  TEN,
  test,
  withoutMarks,
} from './helpers.js';

const bare = (element) => withoutMarks(element.innerHTML).replace(/ (role|aria-\w+|id|style)="[^"]*"/g, '');
const MORE = '<span class="read-more">… <a href="#" class="more-link">read more</a></span>';
const LESS = '<span class="read-less"> <a href="#" class="less-link">read less</a></span>';

module('markup', () => {
  test('inline content', (assert) => {
    const element = expander(TEN, { slicePoint: 10 });
    assert.strictEqual(
      bare(element),
      `one two${MORE} <span class="details">three four five six seven eight nine ten${LESS}</span>`,
    );
    assert.strictEqual(details(element).style.display, 'none');
    more(element).click();
    assert.deepEqual([details(element).style.display, more(element).parentNode.style.display], ['', 'none']);
  });

  test('block content', (assert) => {
    const element = expander(`<p>one two three</p><p>${TAIL}</p>`, { slicePoint: 10 });
    assert.strictEqual(
      bare(element),
      `<div class="summary"><p>one two${MORE}</p></div><div class="details"><p> three</p><p>${TAIL}</p>${LESS}</div>`,
    );
    more(element).click();
    assert.strictEqual(
      bare(element),
      `<div class="summary">${MORE}</div><div class="details"><p>one two three</p><p>${TAIL}</p>${LESS}</div>`,
    );
    assert.strictEqual(element.firstChild.style.display, 'none');
  });

  test('a straddling element continues in a twin without its id, and our link is outside it', (assert) => {
    const element = expander(`one <a id="k" href="#to" title="t">two three</a> ${TAIL}`, { slicePoint: 10 });
    assert.deepEqual(
      $(element)
        .find('[title]')
        .get()
        .map((link) => withoutMarks(link.outerHTML)),
      ['<a id="k" href="#to" title="t">two</a>', '<a href="#to" title="t"> three</a>'],
    );
    assert.strictEqual(more(element).parentNode.parentNode, element);
  });

  test('a jQuery handler works on all of a split link', (assert) => {
    const element = mount(`one <a href="#to">two three</a> ${TAIL}`);
    $(element)
      .find('a')
      .on('click', (event) => {
        event.preventDefault();
        assert.step(event.target.textContent);
      });
    $(element)
      .expander({ ...INSTANT, slicePoint: 10 })
      .expander('expand')
      .find('[href="#to"]')[0]
      .click();
    assert.verifySteps(['two three']);
    assert.strictEqual(summaryOf($(element).expander('collapse')[0]), 'one two');
  });

  for (const [name, html, parent] of [
    ['a list item', `<ul><li>one two three</li><li>${TAIL}</li></ul>`, 'li'],
    ['the paragraph before the cut', `<p>one two</p>\n<p>three ${TAIL}</p>`, '.summary > p:only-child'],
    ['a quoted paragraph', `<blockquote><p>one two three ${TAIL}</p></blockquote>`, 'p'],
    ['after a heading', `<h2>one two three</h2><p>${TAIL}</p>`, '.summary'],
    ['after a table', `<table><tr><td>one two</td></tr><tr><td>three ${TAIL}</td></tr></table>`, '.summary'],
    ['after pre', `<pre>one two three ${TAIL}</pre>`, '.summary'],
    ['after a rule', `<p>one two</p><hr><p>three ${TAIL}</p>`, '.summary'],
    ['outside a block link', `<a href="#x"><p>one two three ${TAIL}</p></a>`, '.summary'],
  ]) {
    test(`the more link's place: ${name}`, (assert) => {
      const span = more(expander(html, { slicePoint: 10 })).parentNode;
      assert.true(span.parentNode.matches(parent) && !span.nextSibling);
    });
  }

  test('expandAfterSummary', (assert) => {
    assert.true(
      more(expander(`<p>${TEN}</p>`, { slicePoint: 10, expandAfterSummary: true })).matches(
        '.summary > :last-child > a',
      ),
    );
  });

  test('display decides what is a block', (assert) => {
    assert.strictEqual(
      $(expander(`<span style="display:block">${TEN}</span>`, { slicePoint: 10 })).children('.summary').length,
      1,
    );
    assert.strictEqual(
      $(expander(`<p style="display:inline">${TEN}</p><select><option>a</select>`, { slicePoint: 10 })).children(
        '.summary',
      ).length,
      0,
    );
  });

  test('labels, prefixes and classes', (assert) => {
    const element = expander(`<p>${TEN}</p>`, {
      slicePoint: 10,
      expandText: '<b>+</b>',
      expandPrefix: '&raquo;',
      userCollapseText: '',
      userCollapsePrefix: '<br>',
      detailPrefix: '<hr>',
      summaryClass: 's t',
      detailClass: 'd md:flex',
      moreClass: 'm',
      lessClass: 'l',
      moreLinkClass: 'ml 1',
      lessLinkClass: 'll',
    });
    assert.strictEqual(
      bare(element),
      '<div class="s t"><p>one two<span class="m">»<a href="#" class="ml 1"><b>+</b></a></span></p></div><hr>' +
        '<div class="d md:flex"><p> three four five six seven eight nine ten</p><span class="l"><br><a href="#" class="ll"></a></span></div>',
    );
    assert.strictEqual($(element).expander('destroy').html(), `<p>${TEN}</p>`);
  });

  test('userCollapse false', (assert) =>
    assert.strictEqual(less(expander(TEN, { slicePoint: 10, userCollapse: false })), null));

  test('the summary is tidied, except where white space shows', (assert) => {
    const before = (element) => element.textContent.split('…')[0];
    assert.strictEqual(
      before(expander(`\n  one  <b> two </b>\n a&nbsp;&nbsp;b three ${TAIL}`, { slicePoint: 15 })),
      'one two a\xa0\xa0b',
    );
    assert.strictEqual(
      before(expander(` one\n  two three ${TAIL}`, { slicePoint: 10 }, 'white-space: pre-line')),
      ' one\n  two',
    );
    assert.strictEqual(
      before(expander(` one  two three ${TAIL}`, { slicePoint: 12, normalizeWhitespace: false })),
      ' one  two',
    );
    assert.strictEqual(before(expander(`  one two three ${TAIL}`, { slicePoint: 10 }, '', 'span')), ' one two');
  });

  test('set-up is synchronous when hidden or detached', (assert) => {
    const $detached = $(`<div><p>${TEN}</p></div>`).expander({ slicePoint: 10 });
    assert.strictEqual($detached.children('.summary').text(), 'one two… read more');
    assert.strictEqual(expander(TEN, { slicePoint: 10 }, 'display: none').firstChild.data, 'one two');
  });

  test('details that a stylesheet hides still open', (assert) => {
    addStyle('.details { display: none }');
    assert.strictEqual(shownText(expander(TEN, { slicePoint: 10, startExpanded: true })), TEN);
  });
});

inBothMarkups('preset details', () => {
  for (const [name, html, summary] of [
    ['inline', 'one two <span class="details">three</span>', 'one two'],
    ['block', '<p>one two</p> <div class="details" style="color:red"><p>three</p></div>', 'one two'],
    ['written hidden', 'one <span hidden class="details" style="display:none;">two</span>', 'one'],
    ['several', 'one <i class="details">two</i> three <i class="details" id="x">four</i>', 'one three'],
    ['in a link', '<a href="#x">one <span class="details">two</span></a>', 'one'],
    [
      'with spans',
      'one <span class="read-more"><a class="more-link">+</a></span><span class="details">two<span class="read-less"><button class="less-link">-</button></span></span>',
      'one',
    ],
  ]) {
    test(name, (assert) => {
      const element = mount(html);
      const preset = details(element);
      const isRestored = snapshot(element);
      $(element).expander(INSTANT);
      assert.deepEqual(
        [summaryOf(element), details(element), $(element).find('.read-more, .read-less').length],
        [summary, preset, 2],
      );
      assert.false(isShown(less(element)) || !!element.querySelector('a a'));
      more(element).click();
      assert.true(isShown(preset) && isShown(less(element)) && !isShown(more(element)));
      less(element).click();
      assert.strictEqual(summaryOf(element), summary);
      $(element).expander('destroy');
      isRestored(assert);
    });
  }
});

inBothMarkups('nested expanders', () => {
  const html = `lead <span class="inner">${TEN}</span> ${TAIL}`;
  for (const [name, steps] of [
    ['inner first', (outer, inner) => [[inner], [outer]]],
    ['outer first', (outer, inner) => [[outer], [inner]]],
    ['in one call', (outer, inner) => [[outer, inner]]],
  ]) {
    test(name, (assert) => {
      const outer = mount(html);
      const inner = outer.firstElementChild;
      const isRestored = snapshot(outer);
      for (const set of steps(outer, inner)) $(set).expander({ ...INSTANT, slicePoint: 15 });
      assert.strictEqual(shownText(outer), 'lead');
      assert.strictEqual(shownText($(outer).expander('expand')[0]), `lead one two three ${TAIL}`);
      more(inner).click();
      assert.strictEqual(shownText(outer), `lead ${TEN} ${TAIL}`);
      $([outer, inner]).expander('destroy');
      isRestored(assert);
    });
  }
});
