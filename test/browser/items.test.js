import {
  $,
  assertAxeClean,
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
  snapshot,
  summaryOf,
  TEN,
  test,
  until,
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
    await until(() => element.querySelector('[aria-description]'));
    const lengths = [...element.querySelectorAll('[tabindex]')].map((one) => one.getAttribute('style').length);
    const lefts = new Set([...element.querySelectorAll('b')].map((one) => one.offsetLeft));
    assert.deepEqual([lengths.map((length) => length < 80), lefts.size], [[true, true], 1]);
  });

  const body = (name, attributes = '') =>
    `<tbody ${attributes}>${[1, 2, 3].map((row) => `<tr><td>${name}${row}</td></tr>`).join('')}</tbody>`;

  for (const [maxItems, summary, count] of [
    [2, 'head a1 a2', '7'],
    [3, 'head a1 a2 a3', '6'],
    [7, 'head a1 a2 a3 b1 b2 b3 c1', '2'],
  ]) {
    test(`counts the rows of every tbody that is shown, up to ${maxItems}`, (assert) => {
      const bodies = body('a') + body('x', 'hidden') + body('b') + body('c') + body('y', 'hidden');
      const element = mount(`<thead><tr><th>head</th></tr></thead>${bodies}`, '', 'table');
      const isRestored = snapshot(element);
      $(element).expander({ ...INSTANT, maxItems, expandText: '{{count}}' });
      assert.deepEqual([summaryOf(element), more(element).textContent], [summary, count]);
      more(element).click();
      assert.strictEqual(less(element).closest('tr').previousSibling.textContent, 'c3');
      $(element).expander('destroy');
      isRestored(assert);
    });
  }

  for (const [tag, html, added] of [
    ['ul', four((text) => `<li>${text}</li>`), '<li>new</li>'],
    ['table', body('a'), '<tbody><tr><td>new</td></tr></tbody>'],
  ]) {
    test(`refresh brings the less link after what was added to an open ${tag}`, (assert) => {
      const element = expander(html, { maxItems: 2, startExpanded: true }, '', tag);
      element.insertAdjacentHTML('beforeend', added);
      $(element).expander('refresh');
      assert.strictEqual(less(element).closest('li,tr').previousSibling.textContent, 'new');
    });
  }

  for (const [name, tag, role, item] of [
    ['terms', 'dl', null, (text) => `<dt>${text}</dt><dd>${text}</dd>`],
    ['grouped terms', 'dl', null, (text) => `<div><dt>${text}</dt><dd>${text}</dd></div>`],
    ['an ARIA list', 'div', 'list', (text) => `<div role="listitem">${text}</div>`],
    ['an inline ARIA list', 'div', 'list', (text) => `<span role="listitem">${text}</span>`],
    ['an ARIA table', 'div', 'table', (text) => `<div role="row"><span role="cell">${text}</span></div>`],
  ]) {
    test(`${name}: valid, closed and open, with the link in reach`, async (assert) => {
      const element = $(mount(four(item), '', tag)).attr({ role })[0];
      const isRestored = snapshot(element);
      $(element).expander({ ...INSTANT, maxItems: 2 });
      const cached = element.outerHTML.replace(/expander-[a-z\d]+-(\d)/g, 'expander-before-$1');
      for (const link of [more, less]) {
        await assertAxeClean(assert);
        link(element).focus();
        assert.true(document.activeElement === link(element) && !link(element).closest('[aria-hidden]'));
        link(element).click();
      }
      $(element).expander('destroy');
      isRestored(assert);
      assert.strictEqual($(mount(cached).firstChild).expander('destroy').html(), four(item));
    });
  }

  test('the link of a cut by text stays out of an ARIA list in the content', async (assert) => {
    const element = expander(`<div role="list">${four(() => `<span role="listitem">${TEN}</span>`)}</div>`);
    await assertAxeClean(assert);
    assert.true(isShown(more(element)));
  });

  test('the link of a list of terms starts where they do', (assert) => {
    const element = expander('<dt>a</dt><dd>b</dd>'.repeat(3), { maxItems: 2 }, '', 'dl');
    assert.strictEqual(more(element).parentNode.offsetLeft, element.offsetLeft);
  });

  test('the earliest cut wins', (assert) => {
    const html = four(() => `<p>${TEN}</p>`);
    assert.strictEqual(summaryOf(expander(html, { maxItems: 1, maxWords: 2 })), 'one two');
    assert.strictEqual(summaryOf(expander(html, { maxItems: 1, maxWords: 12, maxLines: 3 })), TEN);
  });
});
