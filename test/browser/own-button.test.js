import {
  $,
  addStyle,
  assertAxeClean,
  CUT,
  expander,
  frames,
  inBothMarkups,
  isExpanded,
  isShown,
  logged,
  more,
  mount,
  PROSE,
  snapshot,
  squeeze,
  stage,
  TEN,
  test,
} from './helpers.js';

const BUTTON = '<button class="go" data-replace-text="Less"><i></i> More</button>';

function card(text = TEN, button = BUTTON, options = {}) {
  const page = mount(`<p class="text">${text}</p><footer>${button}</footer>`);
  const isRestored = snapshot(page);
  const element = $(page.firstChild).expander({ ...CUT, trigger: '.go', ...options })[0];
  return { page, element, button: page.querySelector('.go'), isRestored };
}

inBothMarkups('trigger', () => {
  test('toggles, keeps focus, says its state, and is given back exactly', async (assert) => {
    const { page, element, button, isRestored } = card(TEN, BUTTON, {
      onCollapse: (byUser) => assert.step(String(byUser)),
    });
    const state = () => [
      squeeze(element.innerText),
      button.textContent,
      button.getAttribute('aria-expanded'),
      document.activeElement,
    ];
    button.focus();
    assert.deepEqual(state(), ['one two…', ' More', 'false', button]);
    assert.true(page.querySelector(`#${button.getAttribute('aria-controls')}`).textContent.includes('ten'));
    await assertAxeClean(assert, 'collapsed');
    button.click();
    assert.deepEqual(state(), [TEN, ' Less', 'true', button]);
    button.click();
    assert.deepEqual([state(), element.querySelector('a')], [['one two…', ' More', 'false', button], null]);
    assert.verifySteps(['true']);
    $(element).expander('expand').expander('destroy');
    button.click();
    isRestored(assert);
  });

  test('a key that is held down toggles once, and does not scroll', (assert) => {
    const { element, button } = card(TEN, '<span class="go">More</span>');
    const press = (repeat) =>
      button.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', repeat, bubbles: true, cancelable: true }));
    assert.deepEqual([press(false), press(true), isExpanded(element)], [false, false, true]);
  });

  test('anything becomes a button, and a link does not navigate', (assert) => {
    for (const html of ['<span class="go">More</span>', '<a class="go" href="#away">More</a>']) {
      const { element, button, isRestored } = card(TEN, html);
      button.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
      assert.deepEqual(
        [button.getAttribute('role'), button.tabIndex, isExpanded(element), location.hash],
        ['button', 0, true, ''],
      );
      $(button).trigger('click');
      assert.false(isExpanded(element));
      $(element).expander('destroy');
      isRestored(assert);
    }
  });

  for (const html of [
    '<label class="go"><input type="checkbox"> <b>More</b></label>',
    '<input type="checkbox" id="box"><label class="go" for="box"><b>More</b></label>',
    '<input class="go" type="checkbox">',
    '<button class="go"><b>More</b></button>',
  ]) {
    test(`one click is one change: ${html}`, (assert) => {
      const { page, element } = card(TEN, html);
      $(element).on('expander:expanded expander:collapsed', () => assert.step('change'));
      for (const target of page.querySelectorAll('.go, .go *')) {
        for (const click of [() => target.click(), () => $(target).trigger('click')]) {
          click();
          assert.verifySteps(['change'], `${target.localName}: ${click}`);
        }
      }
    });
  }

  test('is hidden while nothing is cut, and may be written so', async (assert) => {
    addStyle('.go { display: inline-block }');
    const { element, button, isRestored } = card(TEN, '<button hidden class="go" style="color:red">More</button>', {
      slicePoint: undefined,
      maxLines: 1,
    });
    assert.deepEqual([button.hidden, button.offsetWidth], [true, 0]);
    addStyle('.text { width: 150px }');
    await frames();
    assert.true(isShown(button));
    $(element).expander('destroy');
    isRestored(assert);
  });

  test("a selector stops at the set's next element, and no match gives the usual links", (assert) => {
    const page = mount(`<p>${TEN}</p><p>${TEN}</p>${BUTTON}`);
    const set = $(page)
      .children('p')
      .expander({ ...CUT, trigger: '.go' })
      .get();
    page.lastChild.click();
    assert.deepEqual(
      [set.map(isExpanded), set.map((element) => !!more(element))],
      [
        [false, true],
        [true, false],
      ],
    );
  });

  test('a function may name one button for several elements', (assert) => {
    const button = mount(BUTTON).firstChild;
    const set = $([mount(TEN), mount('short'), mount(TEN)]).expander({ ...CUT, trigger: () => button });
    button.click();
    assert.deepEqual([set.get().map(isExpanded), button.textContent], [[true, false, true], ' Less']);
    set.expander('destroy');
    assert.strictEqual(button.outerHTML, BUTTON);
  });

  test('a shared button follows each of its elements', (assert) => {
    const button = mount(BUTTON).firstChild;
    const [first, second] = $([mount(TEN), mount(TEN)])
      .expander({ ...CUT, trigger: () => button })
      .get();
    const shown = () => [button.getAttribute('aria-expanded'), button.getAttribute('aria-controls').split(' ').length];
    assert.deepEqual(shown(), ['false', 2]);
    $(first).expander('expand');
    assert.deepEqual(shown(), ['true', 2]);
    $(first).expander('destroy');
    assert.deepEqual(shown(), ['false', 1]);
    assert.true(second.contains(document.getElementById(button.getAttribute('aria-controls'))));
    $(second).text('short').expander('refresh');
    assert.true(button.hidden);
  });

  test('opening one element of a shared button does not search the others', (assert) => {
    const button = mount(BUTTON).firstChild;
    const [first, second] = $([mount(TEN), mount(TEN)])
      .expander({ ...CUT, trigger: () => button })
      .get();
    let searches = 0;
    second.querySelectorAll = (selector) => (searches++, Element.prototype.querySelectorAll.call(second, selector));
    $(first).expander('expand');
    assert.deepEqual([isExpanded(first), searches], [true, 0]);
  });

  test('a shared button gets its list of ids once for a set', (assert) => {
    const [button, other] = [mount(BUTTON).firstChild, mount(BUTTON).firstChild];
    const set = $(Array.from({ length: 20 }, () => mount(TEN)));
    const observer = new MutationObserver(() => {});
    observer.observe(button, { attributeFilter: ['aria-controls'] });
    const writesAndIds = () => [observer.takeRecords().length, button.getAttribute('aria-controls').split(' ').length];
    set.expander({ ...CUT, trigger: () => button });
    assert.deepEqual(writesAndIds(), [1, 20]);
    set.slice(0, 5).expander('destroy');
    assert.deepEqual(writesAndIds(), [1, 15]);
    set.slice(5, 10).text('short').expander('refresh');
    assert.deepEqual(writesAndIds(), [1, 10]);
    set.slice(10, 15).expander('refresh', { trigger: () => other });
    assert.deepEqual(writesAndIds(), [1, 5]);
    set.expander('destroy');
    assert.deepEqual([button.outerHTML, other.outerHTML], [BUTTON, BUTTON]);
  });

  test('inside an outer expander it is hidden and shown with the rest', (assert) => {
    const outer = mount(`<p>${TEN}</p><p class="inner">${TEN}</p>${BUTTON}`);
    const [, inner, button] = outer.children;
    $(inner).expander({ ...CUT, trigger: '.go' });
    $(outer).expander(CUT);
    $(inner).expander('expand');
    assert.false(isShown(button));
    $(outer).expander('expand');
    button.click();
    assert.deepEqual(
      [isShown(button), isExpanded(inner), button.getAttribute('aria-expanded')],
      [true, false, 'false'],
    );
  });

  test('a button that the page has replaced is found again by the next call; with none, the links serve', (assert) => {
    const { page, element } = card();
    page.lastChild.innerHTML = BUTTON;
    $(element).expander('collapse');
    page.querySelector('.go').click();
    assert.true(isExpanded(element));
    page.lastChild.remove();
    assert.true(isShown(more($(element).expander('collapse')[0])));
  });

  test('after collapsing it is in view', (assert) => {
    const { page, button } = card(PROSE.repeat(20), `${BUTTON}<p style="height:3000px"></p>`, { startExpanded: true });
    page.style.cssText = 'height: 100px; overflow: auto; overflow-anchor: none';
    button.focus();
    button.click();
    assert.true(page.scrollTop < 100 && button.getBoundingClientRect().top >= page.getBoundingClientRect().top - 1);
  });

  test('a copy has its own button, and can be set up again', (assert) => {
    const { page, element } = card();
    const copy = stage.appendChild(page.cloneNode(true));
    copy.querySelector('.go').click();
    assert.deepEqual(
      [isExpanded(copy.firstChild), isExpanded(element), copy.lastChild.textContent],
      [true, false, ' Less'],
    );
    const second = stage.appendChild(copy.cloneNode(true));
    $(second.firstChild)
      .expander({ ...CUT, trigger: '.go' })
      .expander('destroy');
    assert.strictEqual(second.innerHTML, `<p class="text">${TEN}</p><footer>${BUTTON}</footer>`);
  });

  for (const [name, give] of Object.entries({
    'an element': (button) => button,
    'a jQuery set': (button) => $(button),
    'a function that returns a set': (button) => () => $(button),
  })) {
    test(`the trigger may be ${name}`, (assert) => {
      const button = mount('More', '', 'button');
      const element = expander(TEN, { ...CUT, trigger: give(button) });
      button.click();
      assert.deepEqual(
        [more(element), isExpanded(element), button.getAttribute('aria-expanded')],
        [null, true, 'true'],
      );
    });
  }

  test('of a set of buttons, each element gets the one that follows it', (assert) => {
    const page = mount(`<div><div><p>${TEN}</p></div><footer>${BUTTON}</footer></div>`.repeat(3));
    const set = $('p', page).expander({ ...CUT, trigger: $('button', page) });
    $('button', page)[1].click();
    assert.deepEqual(set.get().map(isExpanded), [false, true, false]);
  });

  test('the links serve for an empty set, and once the button has been removed', (assert) => {
    const button = mount('More', '', 'button');
    const set = [$(), button].map((trigger) => expander(TEN, { ...CUT, trigger }));
    button.remove();
    assert.true($(set).expander('collapse').get().every(more));
  });

  test('what cannot be a trigger is reported, and the links serve', (assert) => {
    assert.throws(() => expander(TEN, { trigger: '>>' }), /trigger takes a CSS selector/);
    const page = mount(`<p data-expander='{"trigger": ".go"}'>${TEN}</p>${BUTTON}`);
    const set = [$(page.firstChild).expander(CUT)[0], expander(TEN, { ...CUT, trigger: () => 'x' })];
    assert.true(set.every(more));
    assert.deepEqual(logged.error.splice(0), [
      'TypeError: expander: trigger in data-expander takes only null (give any other value in the call), not ".go"',
      'TypeError: expander: trigger takes an element outside the content, not "x"',
    ]);
  });
});
