import {
  $,
  CUT,
  expander,
  INSTANT,
  isExpanded,
  logged,
  module,
  more,
  mount,
  shownText,
  snapshot,
  summaryOf,
  TEN,
  test,
} from './helpers.js';

function withAttribute(json, html = TEN) {
  const element = mount(html);
  element.setAttribute('data-expander', typeof json === 'string' ? json : JSON.stringify(json));
  return element;
}

module('options', () => {
  test('precedence: defaults, call, attribute, data', (assert) => {
    $.expander.defaults.slicePoint = 4;
    assert.strictEqual(summaryOf(expander(TEN, { slicePoint: undefined })), 'one');
    assert.strictEqual(summaryOf(expander(TEN, { slicePoint: 8 })), 'one two');
    assert.strictEqual(summaryOf($(withAttribute({ slicePoint: 14 })).expander({ slicePoint: 8 })[0]), 'one two three');
    assert.strictEqual(
      summaryOf(
        $(withAttribute({ slicePoint: 14 }))
          .data('expander', { slicePoint: 19 })
          .expander()[0],
      ),
      'one two three four',
    );
  });

  test('the defaults may be replaced whole, under either name', (assert) => {
    $.expander.defaults = { slicePoint: 4 };
    assert.strictEqual($.fn.expander.defaults, $.expander.defaults);
    assert.strictEqual(summaryOf(expander(TEN)), 'one');
    $.fn.expander.defaults = { slicePoint: 8 };
    assert.strictEqual(summaryOf(expander(TEN)), 'one two');
  });

  test('the default slicePoint does not apply beside a max option', (assert) => {
    $.expander.defaults.slicePoint = 4;
    assert.strictEqual(summaryOf(expander(TEN, { maxWords: 3 })), 'one two three');
  });

  for (const [name, value] of [
    ['slicePoint', -1],
    ['slicePoint', 'abc'],
    ['slicePoint', NaN],
    ['slicePoint', null],
    ['widow', []],
    ['collapseTimer', 'soon'],
    ['maxLines', 0],
    ['maxHeight', '3em'],
    ['maxItems', -2],
    ['expandEffect', 'explode'],
    ['collapseEffect', 'length'],
    ['expandSpeed', 'sloow'],
    ['collapseSpeed', -5],
    ['onSlice', 'code'],
    ['wordEnd', '\\w+$'],
    ['keepWhole', '>>'],
    ['expandText', {}],
    ['expandLabel', 3],
    ['sliceOn', /x/],
  ]) {
    test(`${name}: ${JSON.stringify(value)} is an error that names it`, (assert) => {
      const element = mount(TEN);
      const isUnchanged = snapshot(element);
      assert.throws(
        () => $(element).expander({ slicePoint: 8, [name]: value }),
        new RegExp(`^TypeError: expander: ${name} takes .+, not .`),
      );
      isUnchanged(assert);
    });
  }

  for (const [options, message] of [
    [{ maxHeight: '100px' }, 'maxHeight takes a number of pixels, not "100px"'],
    [{ maxLines: 0 }, 'maxLines takes 1 or more lines, not 0'],
    [{ tolerance: true }, 'tolerance takes a number of items, lines or pixels, not true'],
    [{ expandSpeed: '1s' }, 'expandSpeed takes a number of milliseconds, "fast" or "slow", not "1s"'],
    [{ afterExpand: [] }, 'afterExpand takes a function, not an array'],
    [{ expandPrefix: () => '' }, 'expandPrefix takes a string, not a function'],
    [{ expandText: [] }, 'expandText takes a string or a function, not an array'],
    [{ keepWhole: document.body }, 'keepWhole takes a CSS selector, not this <body>'],
    [
      { trigger: Object.create(null) },
      'trigger takes a CSS selector, an element, a jQuery set or a function, not an object',
    ],
  ]) {
    test(message, (assert) => assert.throws(() => expander(TEN, options), new TypeError(`expander: ${message}`)));
  }

  test('an unknown method is an error that names it, and lists those that work', (assert) => {
    assert.throws(
      () => $(mount(TEN)).expander('open'),
      ({ message }) => {
        const methods = /methods (.+), not "open"$/.exec(message)[1].split(', ');
        for (const method of methods) $(mount(TEN)).expander(method);
        return methods.length === 8;
      },
    );
    assert.throws(() => $().expander('toString'), /"toString"/);
  });

  test('options that are no object are an error', (assert) =>
    assert.throws(() => $(mount(TEN)).expander(3), /options/));

  test('loose values of pages written for the original work', (assert) => {
    const element = expander(TEN, {
      slicePoint: 8.5,
      widow: '2',
      userCollapse: 0,
      onSlice: false,
      expandPrefix: null,
      collapseSpeed: 'normal',
      sliceOn: '',
    });
    assert.strictEqual(element.textContent, 'one tworead more three four five six seven eight nine ten');
  });

  test('only an unknown key in the wrong case is warned of, once', (assert) => {
    $([mount(TEN), mount(TEN)]).expander({ slicepoint: 4, other: 1 });
    assert.deepEqual(logged.warn, ['expander: unknown option slicepoint; did you mean slicePoint?']);
  });

  test('a bad attribute is reported, and the set goes on', (assert) => {
    const set = [withAttribute('{bad'), withAttribute({ slicePoint: -1 }), mount(TEN)];
    $([document.createTextNode('x'), ...set]).expander({ slicePoint: 8 });
    assert.deepEqual(set.map(summaryOf), ['one two', 'one two', 'one two']);
    assert.deepEqual(logged.error.splice(0), [
      'TypeError: expander: data-expander takes a JSON object, not "{bad"',
      'TypeError: expander: slicePoint takes 0 or more characters, not -1',
    ]);
  });
});

module('an attribute never supplies markup or code', () => {
  test('labels are text, with entities decoded, even after .data() has cached them', (assert) => {
    const label = '<i>&amp;&lt;b&gt;';
    const element = withAttribute({
      expandText: label,
      expandPrefix: label,
      detailPrefix: label,
      userCollapseText: label,
      userCollapsePrefix: label,
      wordCountText: label,
    });
    $(element).data();
    $(element).expander({ slicePoint: 8, showWordCount: true });
    assert.deepEqual([element.querySelector('i, b'), more(element).textContent], [null, '<i>&<b><i>&<b>']);
  });

  test("nor does jQuery's cache of an earlier value", (assert) => {
    for (const now of ['{"slicePoint": 8}', '']) {
      const element = withAttribute({
        expandText: '<img>',
        expandEffect: 'remove',
        expandUrl: 'javascript:1',
        trigger: '*',
      });
      $(element).data();
      $(element).attr('data-expander', now).expander(CUT).expander('expand');
      assert.deepEqual(
        [element.querySelector('img'), more(element).getAttribute('href'), shownText(element)],
        [null, '#', TEN],
      );
      assert.strictEqual(logged.error.splice(0).length, 3);
    }
  });

  test('labels that the page stores with .data() are HTML', (assert) => {
    assert.strictEqual(
      more($(mount(TEN)).data('expander', { slicePoint: 8, expandText: '<i>x</i>' }).expander()[0]).innerHTML,
      '<i>x</i>',
    );
  });

  for (const [name, value] of [
    ['expandEffect', 'remove'],
    ['expandUrl', ' java\tscript:void 0'],
    ['expandUrl', 'data:text/html,x'],
    ['afterExpand', 'alert(1)'],
  ]) {
    test(`${name}: ${JSON.stringify(value)} is refused`, (assert) => {
      const element = $(withAttribute({ slicePoint: 8, [name]: value })).expander(INSTANT)[0];
      assert.strictEqual(more(element).getAttribute('href'), '#');
      more(element).click();
      assert.true(isExpanded(element) && element.textContent.includes('ten'));
      assert.true(logged.error.pop().includes(name));
    });
  }

  test('safe values are used', (assert) => {
    for (const expandUrl of ['/full?a=b:c', 'https://example.com/']) {
      assert.strictEqual(
        more($(withAttribute({ slicePoint: 8, expandUrl, expandEffect: 'fadeIn' })).expander()[0]).getAttribute('href'),
        expandUrl,
      );
    }
  });

  test('prototypes stay clean', (assert) => {
    const element = $(
      withAttribute('{"__proto__":{"slicePoint":4,"polluted":1},"constructor":{"prototype":{"polluted":1}}}'),
    ).expander()[0];
    assert.deepEqual([{}.polluted, summaryOf(element)], [undefined, null]);
  });
});
