import {
  $,
  details,
  expander,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  more,
  mount,
  parts,
  shownText,
  sleep,
  snapshot,
  summaryOf,
  TEN,
  test,
} from './helpers.js';

const four = (wrap) => ['a', 'b', 'c', 'd'].map(wrap).join('\n');

inBothMarkups('maxItems', ({ isWrapped }) => {
  for (const [name, tag, style, html, holder] of [
    ['a list', 'ol', '', four((text) => `<li class=" x  y">${text}</li>`), 'ol > li'],
    [
      'a table',
      'table',
      '',
      four((text) => `<tr><td colspan="2">${text}</td><td></td></tr>`),
      'tbody > tr > td[colspan="3"]',
    ],
    [
      'a flex container',
      'div',
      'display: flex',
      four((text) => `<a href="#x" style="display:flex">${text}</a>`),
      'div > div',
    ],
    ['a grid', 'div', 'display: grid', four((text) => `<p>${text}</p>`), 'div > div'],
  ]) {
    for (const findable of [false, true]) {
      test(`${name}, findable: ${findable}`, (assert) => {
        const element = mount(html, style, tag);
        const isRestored = snapshot(element);
        $(element).expander({ ...INSTANT, findable, maxItems: 3, expandText: '{{count}} more' });
        assert.deepEqual(
          [summaryOf(element), more(element).textContent, $(isWrapped ? details(element) : parts(element)).text()],
          ['a b c', '1 more', 'd'],
        );
        assert.true(more(element).parentNode.parentNode.matches(holder) && !isShown(less(element)));
        more(element).click();
        assert.deepEqual([shownText(element), isShown(less(element))], ['a b c d', true]);
        less(element).click();
        $(element).expander('destroy');
        isRestored(assert);
      });
    }
  }

  test("refresh follows a filter, and keeps the page's changes to items", (assert) => {
    const element = expander(
      four((text) => `<li>${text}</li>`),
      { maxItems: 2 },
      '',
      'ul',
    );
    element.children[0].hidden = true;
    element.children[3].classList.add('chosen');
    assert.strictEqual(summaryOf($(element).expander('refresh')[0]), 'b c');
    assert.strictEqual($(element).expander('destroy').children().last().attr('class'), 'chosen');
  });

  test('the items of a list say how many they are, without the one that holds the links', (assert) => {
    const element = expander(
      four((text) => `<li>${text}</li>`),
      { maxItems: 3 },
      '',
      'ul',
    );
    const size = () => element.firstChild.getAttribute('aria-setsize');
    assert.deepEqual(
      ['refresh', 'expand', 'collapse', 'destroy'].map((method) => $(element).expander(method) && size()),
      ['3', '4', '3', null],
    );
  });

  test('what holds focus in an item that is a flex box has a short style, and takes no room', async (assert) => {
    const item = (text) => `<li style="display:flex;gap:9px"><b>${text}</b></li>`;
    const element = expander(four(item), { maxItems: 3 }, '', 'ul');
    more(element).focus();
    more(element).click();
    await sleep(200);
    const lengths = [...element.querySelectorAll('[tabindex]')].map((one) => one.getAttribute('style').length);
    const lefts = new Set([...element.querySelectorAll('b')].map((one) => one.offsetLeft));
    assert.deepEqual([lengths.map((length) => length < 80), lefts.size], [[true, true], 1]);
  });

  test('the earliest cut wins', (assert) => {
    const html = four(() => `<p>${TEN}</p>`);
    assert.strictEqual(summaryOf(expander(html, { maxItems: 1, maxWords: 2 })), 'one two');
    assert.strictEqual(summaryOf(expander(html, { maxItems: 1, maxWords: 12, maxLines: 3 })), TEN);
  });
});
