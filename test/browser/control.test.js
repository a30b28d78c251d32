import {
  $,
  addStyle,
  CUT,
  details,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  isExpanded,
  less,
  logged,
  more,
  mount,
  parts,
  shownText,
  sleep,
  snapshot,
  summaryOf,
  TAIL,
  TEN,
  test,
  testIf,
} from './helpers.js';

const CALLBACKS = ['onSlice', 'beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];

inBothMarkups('callbacks and events', () => {
  test('order, this and byUser', (assert) => {
    const element = mount(TEN);
    const callbacks = CALLBACKS.map((name) => [
      name,
      function record(argument) {
        assert.step(`${name} ${this === element}${typeof argument === 'boolean' ? ` ${argument}` : ''}`);
      },
    ]);
    $(element.parentNode).on(
      'expander:expand.t expander:expanded.t expander:collapse.t expander:collapsed.t',
      (event) => assert.step(`${event.type} ${event.detail.byUser}`),
    );
    $(element).expander({ ...CUT, ...Object.fromEntries(callbacks) });
    more(element).click();
    less(element).click();
    $(element).expander('toggle').expander('expand').expander('toggle').expander('collapse').parent().off('.t');
    const round = (byUser) => [
      `expander:expand ${byUser}`,
      'beforeExpand true',
      'afterExpand true',
      `expander:expanded ${byUser}`,
      `expander:collapse ${byUser}`,
      `onCollapse true ${byUser}`,
      'afterCollapse true',
      `expander:collapsed ${byUser}`,
    ];
    assert.verifySteps(['onSlice true', ...round(true), ...round(false)]);
  });

  test('the events before a change can cancel it', (assert) => {
    const element = expander(TEN, CUT);
    element.addEventListener('expander:expand', (event) => event.preventDefault(), { once: true });
    assert.false(isExpanded($(element).expander('expand')));
    element.addEventListener('expander:collapse', (event) => event.preventDefault());
    assert.true(isExpanded($(element).expander('expand').expander('collapse')));
  });

  for (const method of ['destroy', 'suspend']) {
    test(`a change does not begin if its listener calls ${method}`, (assert) => {
      const element = mount(TEN);
      const isRestored = snapshot(element);
      $(element).expander({ ...CUT, beforeExpand: () => assert.step('beforeExpand') });
      element.addEventListener('expander:expand', () => $(element).expander(method));
      more(element).click();
      assert.verifySteps([]);
      assert.false(isExpanded(element));
      isRestored(assert);
    });
  }

  test('while a change is being announced, the same command on that element does nothing', (assert) => {
    const $all = $([mount(TEN), mount(TEN)]).expander(CUT);
    for (const method of ['expand', 'collapse']) {
      $all.on(`expander:${method}`, function follow() {
        assert.step(`${method} ${$all.index(this)}`);
        $all.not(this).expander(method);
      });
      $all.first().expander(method);
      assert.verifySteps([`${method} 0`, `${method} 1`]);
      assert.deepEqual($all.get().map(isExpanded), [method === 'expand', method === 'expand']);
    }
  });

  for (const name of CALLBACKS) {
    test(`${name} may throw`, (assert) => {
      const $set = $([mount(TEN), mount(TEN)]).expander({ ...CUT, [name]: () => JSON.parse('{') });
      assert.deepEqual($set.expander('expand').get().map(shownText), [TEN, TEN]);
      assert.deepEqual($set.expander('collapse').get().map(shownText), ['one two', 'one two']);
      assert.strictEqual(logged.error.splice(0).length, 2);
    });

    test(`${name} may call any method`, (assert) => {
      for (const method of ['init', 'destroy', 'refresh', 'expand', 'collapse', 'toggle']) {
        const set = [mount(`<p>${TEN}</p>`), mount(TEN)];
        const checks = set.map(snapshot);
        let calls = 0;
        $(set)
          .expander({ ...CUT, [name]: () => calls++ < 3 && $(set).expander(method) })
          .expander('expand')
          .expander('collapse');
        for (const element of set)
          assert.strictEqual(shownText(element), isExpanded(element) || !more(element) ? TEN : 'one two', method);
        $(set).expander('destroy');
        for (const isRestored of checks) isRestored(assert, method);
      }
    });
  }

  test('startExpanded', (assert) => {
    const element = expander(TEN, {
      slicePoint: 8,
      expandSpeed: 500,
      startExpanded: true,
      beforeExpand: () => assert.step('before'),
      afterExpand: () => assert.step('after'),
    });
    assert.verifySteps(['before', 'after']);
    assert.deepEqual([shownText(element), document.activeElement], [TEN, document.body]);
    assert.false(isExpanded($(element).expander('collapse').expander('refresh')));
  });

  test('collapseTimer: one for each element', async (assert) => {
    const set = [mount(TEN), mount(TEN)];
    $(set)
      .expander({ ...CUT, collapseTimer: 5, onCollapse: (byUser) => assert.step(String(byUser)) })
      .expander('expand');
    await Promise.all(set.map((element) => eventOn(element, 'expander:collapsed')));
    $(set[0]).expander('expand').expander('collapse');
    $(set[1]).expander('expand').remove();
    await sleep(30);
    assert.verifySteps(['false', 'false', 'false']);
  });
});

inBothMarkups('onSlice', () => {
  test('gets the HTML of both parts before any change, and only if there is a cut', (assert) => {
    const onSlice = function record(options) {
      assert.step([options.summary, options.details, options.slicePoint, this.querySelector('.details')].join('|'));
    };
    expander(`one <b>two three</b> ${TAIL}`, { ...CUT, onSlice });
    expander(`<p>${TEN}</p>`, { ...CUT, onSlice });
    expander('short', { ...CUT, onSlice });
    assert.verifySteps([`one <b>two</b>|<b> three</b> ${TAIL}|8|`, `<p>one two</p>|<p>${TEN}</p>|8|`]);
  });

  test('its options can be read later', (assert) => {
    let kept;
    const element = expander(TEN, { ...CUT, startExpanded: true, onSlice: (options) => (kept = options) });
    assert.deepEqual([kept.summary, shownText(element)], ['one two', TEN]);
  });

  for (const [name, html, onSlice, summary, whole] of [
    [
      'in place',
      TEN,
      (options) => void (options.summary = options.summary.toUpperCase()),
      'ONE TWO',
      TEN.replace('one two', 'ONE TWO'),
    ],
    ['in a returned object', TEN, () => ({ details: '<i>new</i>' }), 'one two', 'one two new'],
    ['block content', `<p>${TEN}</p>`, (options) => ({ ...options, summary: '<p>short</p>' }), 'short', TEN],
    ['not by an object without details', TEN, () => ({ summary: 'x' }), 'one two', TEN],
  ]) {
    test(`rewrites ${name}`, (assert) => {
      const element = mount(html);
      const isRestored = snapshot(element);
      assert.strictEqual(summaryOf($(element).expander({ ...CUT, onSlice })[0]), summary);
      assert.strictEqual(shownText($(element).expander('expand').expander('refresh')[0]), whole);
      $(element).expander('destroy');
      isRestored(assert);
    });
  }

  test('keeps the nodes if nothing is rewritten, and may change options', (assert) => {
    const element = mount(`${TEN} <b>x</b>`);
    const bold = element.lastChild;
    $(element).expander({ ...CUT, onSlice: (options) => ({ ...options, userCollapseText: 'shut' }) });
    assert.deepEqual([parts(element).some((part) => part.contains(bold)), less(element).textContent], [true, 'shut']);
  });
});

inBothMarkups('methods and links', ({ isWrapped }) => {
  test('setting up again does nothing, until the content is replaced', (assert) => {
    const $element = $(expander(TEN, CUT));
    const isUnchanged = snapshot($element[0]);
    $element.expander({ slicePoint: 4 }).expander('init');
    isUnchanged(assert);
    assert.strictEqual(summaryOf($element.html(TAIL).expander({ slicePoint: 4 })[0]), 'and');

    const $short = $(expander(TEN));
    assert.strictEqual(summaryOf($short.expander(CUT)[0]), null);
    assert.strictEqual(summaryOf($short.text(TAIL).expander(CUT)[0]), 'and');
  });

  testIf(isWrapped, 'the links work after the page has shown or hidden the details itself', (assert) => {
    const element = expander(TEN, CUT);
    details(element).style.display = 'inline';
    less(element).click();
    assert.strictEqual(shownText(element), 'one two');
    $(element).expander('expand').find('.details').hide();
    more(element).click();
    assert.strictEqual(shownText(element), TEN);
    assert.false(isExpanded($(element).html('new')));
  });

  testIf(isWrapped, 'the details hold all of block content while the page hides the summary', async (assert) => {
    const element = expander(`<p>${TEN}</p>`, CUT);
    await frames();
    const rule = addStyle('.summary { display: none !important } .details { display: block !important }');
    await frames();
    assert.strictEqual(shownText(element), TEN);
    rule.remove();
    await frames();
    assert.strictEqual(summaryOf(element), 'one two');
  });

  test('refresh merges options and keeps the state', (assert) => {
    const element = expander(TEN, { ...CUT, expandText: 'go' });
    assert.strictEqual(shownText($(element).expander('expand').expander('refresh', { slicePoint: 14 })[0]), TEN);
    less(element).click();
    assert.deepEqual([summaryOf(element), more(element).textContent], ['one two three', 'go']);
  });

  test('every call but isExpanded returns the set, set up or not', (assert) => {
    const $set = $(mount(TEN));
    for (const method of ['destroy', 'expand', 'collapse', 'toggle', 'refresh', 'init', undefined])
      assert.strictEqual($set.expander(method), $set);
    assert.deepEqual([$set.expander('isExpanded'), $().expander('isExpanded')], [false, false]);
  });

  for (const [name, click] of [
    ['click', (link) => link.click()],
    ['trigger', (link) => $(link).trigger('click')],
    ['triggerHandler', (link) => $(link).triggerHandler('click')],
    ['click on the label', (link) => link.firstChild.click()],
    ['triggerHandler on the label', (link) => $(link.firstChild).triggerHandler('click')],
    ['trigger on the label', (link) => $(link.firstChild).trigger('click')],
  ]) {
    test(`each link does one thing, by ${name}`, (assert) => {
      const element = expander(TEN, { ...CUT, expandText: '<b>+</b>', userCollapseText: '<b>-</b>' });
      const states = [less, more, more, less].map((link) => isExpanded((click(link(element)), element)));
      assert.deepEqual([states, location.href.endsWith('#')], [[false, true, true, false], false]);
    });
  }
});
