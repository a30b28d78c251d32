import {
  $,
  addStyle,
  assertSamePlaces,
  details,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  more,
  mount,
  parts,
  placesOfText,
  PROSE,
  shownText,
  sleep,
  snapshot,
  summaryOf,
  TAIL,
  TEN,
  test,
  testIf,
  testWithEffects,
} from './helpers.js';

function throughEveryState(element, options, check) {
  $(element).expander({ ...INSTANT, ...options });
  check('collapsed');
  for (const method of ['expand', 'collapse', 'refresh', 'destroy']) check($(element).expander(method) && method);
}

inBothMarkups('nothing is lost or doubled', () => {
  test('listeners, data, values, ids and scripts', (assert) => {
    const element = mount(`<p id="p">one <input value="a"> two three <button>go</button> ${TAIL}</p>`);
    const [input, button] = element.querySelectorAll('input, button');
    input.value = 'typed';
    $(button)
      .data('kept', 1)
      .on('click', () => assert.step('click'));
    window.scriptRuns = 0;
    element.firstChild.append(Object.assign(document.createElement('script'), { text: 'scriptRuns++' }));
    throughEveryState(element, { slicePoint: 10 }, (state) => {
      $(element).find('button')[0].click();
      assert.verifySteps(['click']);
      assert.deepEqual(
        [
          $(element).find('input').val(),
          $(button).data('kept'),
          element.querySelectorAll('#p').length,
          window.scriptRuns,
        ],
        ['typed', 1, 1, 1],
        state,
      );
    });
  });

  test('a form that straddles the cut keeps all its fields', (assert) => {
    const element = mount(
      `<form><input type="radio" name="r" value="1"> ${TEN} <input type="radio" name="r" value="2" checked><input type="hidden" name="t" value="x"></form>`,
    );
    const form = element.firstChild;
    const isRestored = snapshot(element);
    throughEveryState(element, { slicePoint: 10 }, (state) =>
      assert.strictEqual(new URLSearchParams(new FormData(form)).toString(), 'r=2&t=x', state),
    );
    isRestored(assert);
  });

  testIf('moveBefore' in Element.prototype, 'an iframe does not reload', async (assert) => {
    const element = mount(`<p>${TEN} <iframe srcdoc="x"></iframe></p>`);
    const iframe = element.querySelector('iframe');
    await eventOn(iframe, 'load');
    const page = iframe.contentDocument;
    throughEveryState(element, { slicePoint: 10 }, (state) => assert.true(iframe.contentDocument === page, state));
  });
});

inBothMarkups('expanded is the original', () => {
  for (const [name, html, options, style] of [
    ['plain text', PROSE, {}],
    ['a cut inside a word', PROSE, { slicePoint: 7, preserveWords: false }],
    ['large inline text', `The <big style="font-size:2em">${PROSE}</big>`, {}],
    ['padded inline text', `The <code style="padding:0 6px;border:2px solid">${PROSE}</code> end`, {}],
    ['a quotation', `The <q>${PROSE}</q> end`, {}],
    ['an inline block', `The <span style="display:inline-block;width:200px">${PROSE}</span> end`, {}],
    ['preserved white space', `one two\n\n   ${PROSE}`, { slicePoint: 9 }, 'white-space: pre-wrap'],
    ['paragraphs', `\n <p>${PROSE}</p>\n <p>${PROSE}</p>`, {}],
    [
      'a numbered list',
      `<ol style="list-style-position:inside" start="8"><li>${TEN}</li><li>${PROSE}</li><li>${TEN}</li></ol>`,
      {},
    ],
    [
      'a table',
      `<table><tr><td>a</td><td>${TEN}</td></tr><tr><td>${TEN}</td><td>${TEN}</td></tr></table>`,
      { slicePoint: 60 },
    ],
    [
      'a grid',
      `<div>${TEN}</div><div>${PROSE}</div><div>${TEN}</div>`,
      {},
      'display: grid; grid-template-columns: 1fr 1fr',
    ],
  ]) {
    test(name, (assert) => {
      const element = mount(html, style);
      const places = placesOfText(element);
      const text = element.textContent;
      $(element).expander({ ...INSTANT, ...options, userCollapse: false });
      for (const round of ['first', 'second']) {
        $(element).expander('expand');
        assertSamePlaces(assert, placesOfText(element), places, `${round} time`);
        assert.strictEqual(element.textContent.replace('… read more', ''), text);
        $(element).expander('collapse');
      }
    });
  }
});

test('findable items keep their own styles while expanded', (assert) => {
  const element = expander('<p>a</p><p style="position:relative">b</p>', {
    maxItems: 1,
    findable: true,
    startExpanded: true,
  });
  assert.strictEqual(details(element).style.cssText, 'position: relative;');
});

inBothMarkups('destroy is exact', ({ isWrapped }) => {
  const html = `\n <p class="a">one  <b>two three</b> ${TAIL}</p><!-- note --><ul><li>${TEN}</li></ul>`;

  testWithEffects('in the middle of any effect', async (assert) => {
    for (const [expandEffect, content] of [
      ['slideDown', html],
      ['fadeIn', TEN],
      ['show', 'one <span class="details">two</span>'],
    ]) {
      const element = mount(content);
      const isRestored = snapshot(element);
      $(element)
        .expander({ slicePoint: 10, expandEffect, expandSpeed: 5000, afterExpand: () => assert.step('late') })
        .expander('expand');
      await frames();
      $(element).expander('destroy');
      await frames();
      isRestored(assert, expandEffect);
      assert.deepEqual(
        [$.timers.length, element.getAnimations({ subtree: true }).length, $.hasData(element)],
        [0, 0, false],
      );
    }
    assert.verifySteps([]);
  });

  test('stops the timer', async (assert) => {
    $(
      expander(TEN, { slicePoint: 10, collapseTimer: 5, startExpanded: true, onCollapse: () => assert.step('late') }),
    ).expander('destroy');
    await sleep(30);
    assert.verifySteps([]);
  });

  test('content that is not cut is not touched', (assert) => {
    const element = mount('  short   <b>text</b> ');
    const observer = new MutationObserver(() => {});
    observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
    for (const options of [{}, { maxLines: 2 }, { maxHeight: 100 }, { maxItems: 1 }])
      $(element).expander(options).expander('expand').expander('destroy');
    assert.deepEqual(observer.takeRecords(), []);
  });

  test('never brings back what the page replaced', (assert) => {
    for (const content of [TEN, html])
      assert.strictEqual(
        $(expander(content, { slicePoint: 10 }))
          .html('new')
          .expander('destroy')
          .html(),
        'new',
      );
  });

  testIf(isWrapped, 'never drops what the page added', (assert) => {
    const $element = $(expander(`one <b>two three</b> ${TAIL}`, { slicePoint: 10 }));
    $element.prepend('A').append('D').find('.details').append('C').find('b').append('B');
    assert.strictEqual($element.expander('destroy').html(), `Aone <b>two threeB</b> ${TAIL}CD`);
  });

  test('the page may edit open content, even at the cut', (assert) => {
    const element = expander(`<p>one two three</p><p>${TEN}</p>`, { slicePoint: 10, startExpanded: true });
    element.querySelector('p').textContent = 'red green blue';
    assert.strictEqual(summaryOf($(element).expander('collapse')[0]), 'red green');
    assert.strictEqual($(element).expander('destroy').html(), `<p>red green blue</p><p>${TEN}</p>`);
  });

  test('a callback may wrap or remove our elements', (assert) => {
    const element = mount(html);
    const text = shownText(element);
    const isRestored = snapshot(element);
    $(element).expander({
      ...INSTANT,
      slicePoint: 10,
      beforeExpand: () => $(element).find('.summary, .read-less').remove(),
    });
    assert.strictEqual(shownText($(element).expander('expand')[0]), text);
    assert.strictEqual(shownText($(element).expander('collapse')[0]), 'one two');
    $(element).expander('destroy');
    isRestored(assert);

    const wrapped = expander(`<p>${TEN}</p>`, { slicePoint: 10 });
    $(wrapped).find('.read-more').wrap('<div class="w">');
    assert.strictEqual(shownText($(wrapped).expander('expand').find('p')[0]), TEN);
    if (isWrapped) assert.strictEqual($(wrapped).find('p').html(), TEN);
    assert.true(more($(wrapped).expander('collapse')[0]).matches('p > .w a'));
  });
});

inBothMarkups('what is hidden is hidden from everyone', () => {
  for (const findable of [false, true]) {
    test(`findable: ${findable}`, (assert) => {
      addStyle('.details { padding: 20px }');
      for (const [html, options] of [
        [`${TEN} <a href="#x">x</a>`, {}],
        [`<p>${TEN} <a href="#x">x</a></p>`, {}],
        ['<b>one</b><a href="#x">x</a>', { maxItems: 1 }],
      ]) {
        const element = expander(html, { slicePoint: 10, findable, ...options });
        const link = element.querySelector('[href="#x"]');
        link.focus();
        assert.notStrictEqual(document.activeElement, link);
        assert.true(parts(element).every((part) => part.style.display === 'none' || part.hidden === 'until-found'));
        assert.true(element.offsetHeight <= 48, 'takes no room');
      }
    });
  }
});
