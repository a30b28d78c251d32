import {
  $,
  assertAxeClean,
  assertSamePlaces,
  eventOn,
  isShown,
  module,
  mount,
  placesOfText,
  shownText,
  snapshot,
  test,
} from './helpers.js';

const FLAT = 'intro<h3 class="a">A</h3>one <b id="in">1</b><h3>B</h3><p>two</p>\n<p>2</p>';
const NESTED = '<h2>A</h2>one<h3>B</h3>two<h3>C</h3>three<h2>D</h2>four';
const fold = (html, options) => $(mount(html)).expanderSections(options)[0];
const press = (element, index) => element.querySelectorAll('button')[index].click();

module('sections', () => {
  for (const [name, html, trigger] of [
    ['flat headings', FLAT, 'h3'],
    ['wrapped items', 'intro<div><h3>A</h3>one 1</div><div><h3>B</h3>two 2</div>', 'h3'],
    ['a description list', 'intro<dl><dt>A</dt><dd class="x">one 1</dd><dt>B</dt><dd>two 2</dd></dl>', 'dt'],
  ]) {
    test(name, async (assert) => {
      const element = mount(html);
      const isRestored = snapshot(element);
      $(element).expanderSections({ trigger }).expanderSections({ trigger });
      assert.deepEqual([shownText(element), element.querySelectorAll('button').length], ['intro A B', 2]);
      await assertAxeClean(assert, 'closed');
      press(element, 1);
      assert.strictEqual(shownText(element), 'intro A B two 2');
      assert.deepEqual(
        ['.triggerOpen', '.triggerClosed', '.hiddenContent', '[aria-expanded=true]'].map((selector) =>
          $(element).find(selector).text(),
        ),
        ['B', 'A', 'one 1', 'B'],
      );
      await assertAxeClean(assert, 'open');

      const copy = $(mount(element.innerHTML)).expanderSections({ trigger })[0];
      assert.deepEqual([shownText(copy), copy.querySelectorAll('button').length], ['intro A B', 2], 'a copy');
      const ids = [element, copy]
        .flatMap((one) => [...one.querySelectorAll('[aria-controls]')])
        .map((button) => button.getAttribute('aria-controls'));
      assert.strictEqual(new Set(ids.map((id) => document.getElementById(id))).size, 4, 'with ids of its own');
      press(copy, 0);
      assert.deepEqual([shownText(copy), shownText(element)], ['intro A one 1 B', 'intro A B two 2']);
      assert.strictEqual(shownText($(copy).expanderSections('destroy')[0]), 'intro A one 1 B two 2');
      $(element).expanderSections('destroy');
      isRestored(assert);
    });
  }

  test('ranks nest, and exclusive keeps the outer section open', (assert) => {
    const element = fold(NESTED, { trigger: 'h2, h3', exclusive: true });
    const states = [0, 1, 2, 3].map((index) => shownText((press(element, index), element)));
    assert.deepEqual(states, ['A one B C D', 'A one B two C D', 'A one B C three D', 'A D four']);
  });

  test('a higher heading that does not fold stays', (assert) =>
    assert.strictEqual(shownText(fold(NESTED)), 'A one B C D four'));

  test('startExpanded, methods and class names', (assert) => {
    assert.strictEqual(shownText(fold(FLAT, { startExpanded: true })), 'intro A one 1 B two 2');
    const element = fold(FLAT, { startExpanded: '.a', revealedContentClass: 'on md:on' });
    assert.strictEqual(element.querySelector('.on').textContent, 'one 1');
    assert.strictEqual(
      shownText($(element).expanderSections('expand').expanderSections('collapse', '.a')[0]),
      'intro A B two 2',
    );
    assert.strictEqual(shownText($(element).expanderSections('collapse')[0]), 'intro A B');
  });

  test('a filter picks by heading, by wrapper or by element', (assert) => {
    const $element = $(fold('<div class="w"><h3>A</h3>one</div><div><h3>B</h3>two</div>', { startExpanded: '.w' }));
    assert.strictEqual(shownText($element[0]), 'A one B');
    assert.strictEqual(
      shownText($element.expanderSections('expand', $element.find('h3')[1]).expanderSections('collapse', '.w h3')[0]),
      'A B two',
    );
  });

  test('controls open and close all, and are shown only while they work', (assert) => {
    const page = mount(
      `<button hidden data-expander-all="expand" aria-controls="faq">+</button><button data-expander-all="collapse" aria-controls="faq" hidden>-</button><div id="faq">${FLAT}</div>`,
    );
    const isRestored = snapshot(page);
    const [open, close, container] = page.children;
    $(container).expanderSections();
    assert.true(isShown(open));
    assert.strictEqual(shownText((open.click(), container)), 'intro A one 1 B two 2');
    assert.strictEqual(shownText((close.click(), container)), 'intro A B');
    $(container).expanderSections('destroy');
    isRestored(assert);
  });

  test('events fire on the content and can cancel; focus is kept', (assert) => {
    const element = fold('<h3>A</h3><input>', { startExpanded: true });
    $(element)
      .one('expander:collapse', (event) => event.preventDefault())
      .on('expander:collapsed', ({ target, detail }) => assert.step(`${target.className} ${detail.byUser}`));
    element.querySelector('input').focus();
    $(element).expanderSections('collapse').expanderSections('collapse');
    assert.verifySteps(['hiddenContent false']);
    assert.strictEqual(document.activeElement.localName, 'button');
  });

  test('a URL fragment opens its section, at set-up and later', async (assert) => {
    const element = fold(FLAT);
    location.hash = 'in';
    await eventOn(window, 'hashchange');
    assert.strictEqual(shownText(element), 'intro A one 1 B');
    assert.strictEqual(shownText($(element).expanderSections('destroy').expanderSections()[0]), 'intro A one 1 B');
  });

  test('a URL fragment opens nested exclusive sections', async (assert) => {
    const element = fold(NESTED.replace('three', '<b id="in">three</b>'), { trigger: 'h2, h3', exclusive: true });
    location.hash = 'in';
    await eventOn(window, 'hashchange');
    assert.strictEqual(shownText(element), 'A one B C three D');
  });

  test('open sections of a grid keep their places', (assert) => {
    const element = mount('<h3>+</h3><p>one</p><p>two</p>', 'display: grid; grid-template-columns: 1fr 1fr');
    const places = placesOfText(element);
    assertSamePlaces(assert, placesOfText($(element).expanderSections({ startExpanded: true })[0]), places);
  });

  test('a link in a heading still leads where it did, and a link to nowhere toggles', async (assert) => {
    const element = mount(
      '<h3>A <a href="#in-a">more</a></h3>one<h3><a href="#in-b">B</a></h3>two<h3><a href="#">C</a></h3>three',
    );
    const isRestored = snapshot(element);
    $(element).expanderSections();
    const [first, second, third] = element.querySelectorAll('a');
    for (const link of [first, second]) {
      link.click();
      await eventOn(window, 'hashchange');
      assert.deepEqual([location.href, link.closest('button')], [link.href, null]);
    }
    third.click();
    press(element, 1);
    assert.deepEqual(
      [shownText(element), element.querySelectorAll('button')[1].getAttribute('aria-label')],
      ['A more B two C three', 'B'],
    );
    $(element).expanderSections('destroy');
    isRestored(assert);
  });

  test('a fragment opens a section in a shadow root', async (assert) => {
    const shadow = mount('').attachShadow({ mode: 'open' });
    shadow.innerHTML = `<div>${FLAT}</div>`;
    $(shadow.firstChild).expanderSections();
    location.hash = 'in';
    await eventOn(window, 'hashchange');
    assert.strictEqual(shownText(shadow.firstChild), 'intro A one 1 B');
  });

  test('a bad option or method is an error that names it', (assert) => {
    assert.throws(() => fold(FLAT, { trigger: '>>' }), /trigger/);
    assert.throws(() => fold(FLAT, { exclusive: 'yes' }), /exclusive takes true or false, not "yes"/);
    assert.throws(() => fold(FLAT, 'open'), /expand, collapse, destroy, not "open"/);
  });
});
