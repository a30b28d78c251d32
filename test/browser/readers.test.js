import {
  $,
  addStyle,
  assertAxeClean,
  canFind,
  CUT,
  details,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  more,
  mount,
  parts,
  PROSE,
  shownText,
  sleep,
  snapshot,
  stage,
  summaryOf,
  TEN,
  test,
  testIf,
  withoutMarks,
  until,
} from './helpers.js';

inBothMarkups('readers', ({ isWrapped }) => {
  test('the links are buttons that name their details and state', (assert) => {
    const element = expander(TEN, {
      ...CUT,
      expandLabel: (root) => `More of ${root.localName}`,
      collapseLabel: '<Less>',
    });
    const aria = (link) =>
      ['role', 'aria-expanded', 'aria-controls', 'aria-label'].map((name) => link.getAttribute(name));
    const idOf = (root) => (isWrapped ? details(root) : root).id;
    const id = idOf(element);
    assert.deepEqual(aria(more(element)), ['button', 'false', id, 'More of div']);
    assert.deepEqual(aria(less($(element).expander('expand')[0])), ['button', 'true', id, '<Less>']);
    assert.notStrictEqual(idOf(expander(TEN, CUT)), id);
  });

  test('axe finds nothing, collapsed or expanded', async (assert) => {
    const set = [
      expander(PROSE),
      expander(`<p>${PROSE}</p><p>${PROSE}</p>`, { findable: true }),
      expander(`<ol><li>${TEN}</li><li>${PROSE}</li></ol>`),
      expander(`<table><tr><th>Day</th><th>Note</th></tr><tr><td>${TEN}</td><td>${PROSE}</td></tr></table>`),
      expander(`<h1>${TEN}</h1><p>${PROSE}</p>`, CUT),
      expander('<li>a</li><li>b</li>', { maxItems: 1 }, '', 'ul'),
      expander('<tr><td>a</td></tr><tr><td>b</td></tr>', { maxItems: 1 }, '', 'table'),
    ];
    await assertAxeClean(assert, 'collapsed');
    for (const element of set) {
      more(element).focus();
      more(element).click();
    }
    await assertAxeClean(assert, 'expanded');
  });

  test('focus is never dropped, and leaves no trace', (assert) => {
    for (const [html, options] of [
      [TEN, CUT],
      [`<p>${TEN}</p>`, CUT],
      ['<p>a</p><p>b</p>', { maxItems: 1 }],
    ]) {
      const element = mount(html);
      const isRestored = snapshot(element);
      more($(element).expander({ ...INSTANT, ...options })[0]).focus();
      for (const method of ['expand', 'refresh'])
        assert.true(
          (isWrapped ? details : (root) => root)($(element).expander(method)[0]).contains(document.activeElement),
          method,
        );
      for (const method of ['collapse', 'refresh'])
        assert.strictEqual(more($(element).expander(method)[0]), document.activeElement, method);
      $(element).expander('expand').expander('destroy');
      isRestored(assert);
    }
  });

  test('a moment after expanding, focus is on the first revealed words, with no ring', async (assert) => {
    addStyle(':focus { outline: 2px solid }');
    const element = expander('<p>one <a href="#x">two three</a> <b>four</b> five six</p><p>seven</p>', CUT);
    more(element).focus();
    more(element).click();
    const first = document.activeElement;
    await until(() => document.activeElement !== first);
    const { activeElement } = document;
    assert.deepEqual(
      [activeElement.getAttribute('aria-description'), getComputedStyle(activeElement).outlineStyle],
      ['three four five six', 'none'],
    );
    await assertAxeClean(assert, 'focused');
  });

  test('focus in the summary stays while it moves', (assert) => {
    const element = mount(`<p><input> ${TEN}</p>`);
    const input = element.querySelector('input');
    input.focus();
    for (const method of [CUT, 'expand', 'collapse', 'destroy'])
      assert.strictEqual($(element).expander(method) && document.activeElement, input);
  });

  test('the less link brings the more link into view; a method takes no focus and does not scroll', (assert) => {
    const scroller = mount(
      `<div>${PROSE.repeat(20)}</div><input style="margin-bottom:4000px">`,
      'height: 100px; overflow: auto; overflow-anchor: none',
    );
    const [element, input] = scroller.children;
    $(element).expander({ ...INSTANT, startExpanded: true });
    input.focus();
    scroller.scrollTop = 700;
    $(element).expander('collapse').expander('expand');
    assert.deepEqual([document.activeElement, scroller.scrollTop], [input, 700]);
    less(element).focus();
    less(element).click();
    assert.deepEqual([document.activeElement, scroller.scrollTop < 48], [more(element), true]);
  });

  test('a URL fragment opens the details, at set-up and later, through nested expanders', async (assert) => {
    const outer = mount(`${TEN} <span>${TEN} <b id="größe">x</b></span>`);
    const set = [outer, outer.lastChild];
    $(set).expander(CUT);
    location.hash = 'größe';
    await eventOn(window, 'hashchange');
    assert.deepEqual(set.map(isExpanded), [true, true]);
    $(set).expander('collapse');
    expander(TEN, CUT);
    assert.deepEqual(set.map(isExpanded), [false, false], 'setting up others does not open them again');
    assert.deepEqual($(set).expander('destroy').expander(CUT).get().map(isExpanded), [true, true]);
  });

  testIf(canFind, 'findable details open for the browser, which removes the attribute itself', async (assert) => {
    for (const html of [TEN, `<p>${TEN}</p>`]) {
      const element = expander(html, { ...CUT, findable: true });
      const [part] = parts(element);
      assert.deepEqual([part.hidden, getComputedStyle(part).display], ['until-found', 'block']);
      part.dispatchEvent(new Event('beforematch', { bubbles: true }));
      assert.deepEqual([isExpanded(element), part.hidden], [true, 'until-found']);
      part.hidden = false;
      await eventOn(element, 'expander:expanded');
      assert.deepEqual([shownText(element), part.style.cssText, part.isConnected], [TEN, '', true]);
      assert.strictEqual(parts($(element).expander('collapse')[0])[0].hidden, 'until-found');
    }
  });

  testIf(canFind, 'details that the browser has shown are hidden again if a listener cancels', async (assert) => {
    const element = expander(TEN, { ...CUT, findable: true });
    const [part] = parts(element);
    element.addEventListener('expander:expand', (event) => event.preventDefault());
    part.dispatchEvent(new Event('beforematch', { bubbles: true }));
    part.removeAttribute('hidden');
    await frames(5);
    assert.deepEqual([part.hidden, isExpanded(element)], ['until-found', false]);
  });

  test('expandUrl makes a plain link', async (assert) => {
    const element = expander(TEN, { ...CUT, expandUrl: (root) => `#full-${root.localName}` });
    assert.strictEqual(withoutMarks(more(element).outerHTML), '<a href="#full-div" class="more-link">read more</a>');
    more(element).click();
    await eventOn(window, 'hashchange');
    assert.deepEqual([location.hash, isExpanded(element)], ['#full-div', false]);
  });
});

inBothMarkups('watch', () => {
  test('sets up matches now and as they arrive, until it is stopped', async (assert) => {
    const add = () => mount(`<p class="w">${TEN}</p>`).firstChild;
    const first = add();
    const stop = $.expander.watch('.w', CUT);
    assert.strictEqual(summaryOf(first), 'one two');
    const second = add();
    $(first).text(`red ${TEN}`);
    await Promise.resolve();
    assert.deepEqual([first, second].map(summaryOf), ['red one', 'one two']);
    stop();
    const third = add();
    await sleep(0);
    assert.strictEqual(summaryOf(third), null);
  });

  test("does not react to the plugin's own changes", async (assert) => {
    const stop = $.expander.watch('main :is(div, span, a)', {
      ...INSTANT,
      slicePoint: 2,
      widow: 0,
      onSlice: () => assert.step('slice'),
    });
    const element = mount(`<p>${TEN}</p>`);
    for (const method of ['isExpanded', 'expand', 'collapse', 'destroy']) {
      $(element).expander(method);
      await frames(1);
    }
    stop();
    assert.verifySteps(['slice']);
    assert.strictEqual(stage.innerHTML, `<div><p>${TEN}</p></div>`);
  });

  test('a bad selector or option is an error that names it', (assert) => {
    assert.throws(() => $.expander.watch('>>'), /selector takes a CSS selector, not ">>"/);
    assert.throws(() => $.expander.watch('.w', { widow: -1 }), /widow/);
  });
});
