import { $, assertAxeClean, eventOn, logged, module, mount, PROSE, sleep, test, testIf } from './helpers.js';

const trigger = (attributes = '', label = 'More', tag = 'button') =>
  `<${tag} class="aui-expander-trigger" aria-controls="c" data-replace-text="Less" ${attributes}>${label}</${tag}>`;
const content = (attributes = '', html = PROSE) =>
  `<div id="c" class="aui-expander-content" ${attributes}>${html}</div>`;

async function page(html, style) {
  const element = mount(html, style);
  await sleep(0);
  const [first, second] = element.querySelectorAll('[aria-controls]');
  const box = element.querySelector('[class*=expander-content]');
  const state = (control = first) => [
    box.offsetHeight > 0 && !box.hidden,
    control.getAttribute('aria-expanded'),
    control.textContent,
  ];
  return { element, first, second, box, state };
}
const CLOSED = [false, 'false', 'More'];
const OPEN = [true, 'true', 'Less'];

module('triggers', () => {
  test('late markup has its state before use, and toggles, with or without the prefix', async (assert) => {
    for (const html of [content() + trigger(), (content() + trigger()).replaceAll('aui-', '')]) {
      const { element, first, state } = await page(html);
      assert.deepEqual(state(), CLOSED);
      await assertAxeClean(assert, 'closed');
      assert.deepEqual(state(first.click()), OPEN);
      await assertAxeClean(assert, 'open');
      assert.deepEqual(state(first.click()), CLOSED);
      element.remove();
    }
  });

  test('markup works in the moment that it is added', (assert) => {
    const element = mount(content() + trigger());
    element.lastChild.click();
    assert.deepEqual(
      [element.firstChild.className, element.lastChild.textContent],
      ['aui-expander-content expanded', 'Less'],
    );
  });

  test('initially open, by class or by the older attribute', async (assert) => {
    for (const html of [content('aria-expanded="true"'), content().replace('-content', '-content expanded')]) {
      const { element, first, state } = await page(html + trigger());
      assert.deepEqual(state(), [true, 'true', 'More']);
      assert.deepEqual(state(first.click()), [false, 'false', 'Less']);
      element.remove();
    }
  });

  test('follows a class that the page sets', async (assert) => {
    const { box, state } = await page(content() + trigger());
    box.classList.add('expanded');
    await sleep(0);
    assert.deepEqual(state(), OPEN);
  });

  test('commands and notices; a repeated command does not flip the label', async (assert) => {
    const { element, first, state } = await page(content() + trigger());
    $(element).on(
      'aui-expander-expanded aui-expander-collapsed expander:expand expander:collapsed',
      ({ type, target }) => assert.step(`${type} ${target.localName}`),
    );
    const states = ['expand', 'expand', 'collapse', 'collapse'].map(
      (command) => $(first).trigger(`aui-expander-${command}`) && state(),
    );
    assert.deepEqual(states, [OPEN, OPEN, CLOSED, CLOSED]);
    assert.verifySteps([
      'expander:expand div',
      'aui-expander-expanded button',
      'expander:collapsed div',
      'aui-expander-collapsed button',
    ]);
    $(element)
      .off()
      .one('expander:expand', (event) => event.preventDefault());
    assert.deepEqual(
      [0, 1].map(() => $(first).trigger('aui-expander-invoke') && state()),
      [CLOSED, OPEN],
    );
  });

  test('with data-collapsible="false" a click only expands', async (assert) => {
    const { first, state } = await page(content() + trigger('data-collapsible="false"'));
    assert.deepEqual(
      [0, 1].map(() => state(first.click())),
      [OPEN, OPEN],
    );
  });

  test('one click on a label around its checkbox is one change', async (assert) => {
    const { first, box } = await page(content() + trigger('', '<input type="checkbox"> <b>More</b>', 'label'));
    $(box).on('expander:expanded expander:collapsed', () => assert.step('change'));
    for (const target of [first, ...first.children]) {
      for (const click of [() => target.click(), () => $(target).trigger('click')]) {
        click();
        assert.verifySteps(['change'], `${target.localName}: ${click}`);
      }
    }
  });

  test('Space works a trigger that is no button', async (assert) => {
    const page = mount('<i class="expander-trigger" aria-controls="c">T</i><p id="c" class="expander-content">C</p>');
    await sleep(0);
    page.firstChild.dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true }));
    assert.true(page.lastChild.classList.contains('expanded'));
  });

  test('two triggers agree', async (assert) => {
    const { first, second, state } = await page(trigger() + content() + trigger());
    first.click();
    assert.deepEqual(state(second), OPEN);
    assert.deepEqual(state(second.click()), CLOSED);
  });

  test('the label goes, as text, to the deepest element with text or to the selector', async (assert) => {
    const { first, second } = await page(
      content() +
        trigger('', '<span><i></i> More</span><i><i></i></i>').replace('Less', '&lt;b>$$&') +
        trigger('data-replace-selector="u"', '<b>x</b><u>More</u>'),
    );
    first.click();
    assert.deepEqual(
      [first.innerHTML, second.innerHTML],
      ['<span><i></i> &lt;b&gt;$&amp;</span><i><i></i></i>', '<b>x</b><u>Less</u>'],
    );
  });

  test('any id, or several', async (assert) => {
    const { element, first } = await page(
      content().replace('"c"', '"a.b:1"') + content() + trigger().replace('"c"', '"a.b:1 c"'),
    );
    first.click();
    assert.strictEqual(element.querySelectorAll('.expanded').length, 2);
  });

  test('padded content is really hidden', async (assert) => {
    const { box } = await page(content('style="padding:20px;border:2px solid"', '<input>') + trigger());
    box.firstChild.focus();
    assert.deepEqual([box.offsetHeight, document.activeElement], [0, document.body]);
  });

  test('a preview shows, even if set up while hidden, and opens when focus enters the clipped part', async (assert) => {
    const reveal = trigger().replace('-trigger', '-trigger aui-expander-reveal-text');
    const { element, first, box } = await page(
      content('style="min-height:24px"', `<a href="#a">a</a> ${PROSE} <a href="#b">b</a>${reveal}`),
      'display: none',
    );
    element.style.display = '';
    const [shown, clipped] = box.querySelectorAll('a');
    // A window without focus fires no focus events by itself.
    const focus = (target) => target.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    [shown, first].forEach(focus);
    assert.deepEqual(
      [box.offsetHeight, first.getBoundingClientRect().bottom],
      [24, box.getBoundingClientRect().bottom],
    );
    focus(clipped);
    assert.deepEqual([box.offsetHeight > 48, first.textContent], [true, 'Less']);
  });

  test('a link is a button, and does not follow its href', async (assert) => {
    const { first, state } = await page(content() + trigger('href="#away"', 'More', 'a'));
    assert.deepEqual([state(first.click()), location.hash, first.getAttribute('role')], [OPEN, '', 'button']);
    assert.deepEqual($(first).trigger('click') && state(), CLOSED);
  });

  test('short content; clicks in wrapped content and on inner triggers leave the outer one alone', async (assert) => {
    const inner = (trigger() + content()).replaceAll('"c"', '"d"');
    const { first, second, box } = await page(
      trigger(
        '',
        `More <span class="aui-expander-short-content">short</span>${content('', `<p>x</p>${inner}`)}`,
        'div',
      ),
    );
    const short = first.firstElementChild;
    short.click();
    assert.deepEqual([short.style.display, first.firstChild.data], ['none', 'Less ']);
    box.firstChild.click();
    second.click();
    assert.deepEqual(
      [first, second].map((control) => control.getAttribute('aria-expanded')),
      ['true', 'true'],
    );
    first.click();
    assert.strictEqual(short.style.display, '');
  });

  test('a missing id is warned of once, and the others work', async (assert) => {
    const { first, second, state } = await page(trigger().replace('"c"', '"nowhere"') + content() + trigger());
    first.click();
    second.click();
    assert.deepEqual([logged.warn, state(second)], [['expander: aria-controls names no element: nowhere'], OPEN]);
  });

  test('a URL fragment opens the content', async (assert) => {
    const { state } = await page(content('', '<b id="in">x</b>') + trigger());
    location.hash = 'in';
    await eventOn(window, 'hashchange');
    assert.deepEqual(state(), OPEN);
  });

  testIf('onbeforematch' in document.documentElement, "the browser's search opens the content", async (assert) => {
    const { first, box } = await page(content() + trigger());
    box.dispatchEvent(new Event('beforematch', { bubbles: true }));
    assert.deepEqual([box.hidden, first.textContent], ['until-found', 'Less']);
  });
});
