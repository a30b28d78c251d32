import {
  $,
  addStyle,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  more,
  LONG,
  mount,
  nodesIn,
  PROSE,
  shownText,
  snapshot,
  squeeze,
  summaryOf,
  sweep,
  TEN,
  test,
} from './helpers.js';

const IMAGE = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%2290%22 height=%2290%22/%3E';
const every = (step, change) =>
  LONG.split(' ')
    .map((word, index) => (index % step === 2 ? change(word) : word))
    .join(' ');

/** Counts lines another way than the plugin does: with every line box made 100px tall, by the height. */
function countLines(element) {
  const style =
    addStyle(`.count, .count * { line-height: 100px !important; margin-block: 0 !important; padding-block: 0 !important }
    .count :is(sup, sub, img, [style*=font]) { vertical-align: top }
    .count .stack { height: 40px; overflow: hidden }
    .count .float { height: 200px !important }`);
  element.classList.add('count');
  const count = Math.round(element.offsetHeight / 100);
  element.removeAttribute('class');
  style.remove();
  return count;
}

const KINDS = [
  ['prose', LONG],
  ['padding', LONG, 'padding: 13px 17px; border: 3px solid'],
  ['mixed font sizes', every(7, (word) => `<span style="font-size:26px">${word}</span>`)],
  ['tight lines', every(9, (word) => `<span style="font-size:26px">${word}</span>`), 'line-height: 15px'],
  ['superscripts', every(4, (word) => `${word}<sup>12</sup><sub>3</sub>`)],
  ['inline images', every(6, (word) => `${word} <img alt="" src="${IMAGE}" width="30" height="40">`)],
  [
    'stacked inline boxes',
    every(
      5,
      (word) =>
        `${word} <span class="stack" style="display:inline-block;vertical-align:middle;font-size:70%">a<br>b</span>`,
    ),
  ],
  ['lines of images', `${`<img alt="" src="${IMAGE}" width="50" height="40"> `.repeat(50)}${LONG}`],
  ['a float', `<img class="float" alt="" src="${IMAGE}" style="float:left;width:50px;height:48px">${LONG}`],
  ['a floated column', `<div style="float:left;width:100%">${LONG}</div>`, 'display: flow-root'],
  ['paragraphs', `<p>A short start.</p>\n<p>${PROSE}</p>\n<p>${LONG}</p>`],
  ['a list', `<ul><li>One</li><li>${LONG}</li></ul>`],
  ['line breaks', `one<br><br>${LONG}`],
  ['centred text', LONG, 'text-align: center'],
  ['justified text', LONG, 'text-align: justify'],
  ['right-to-left text', 'ذهبنا إلى الميناء القديم في الصباح مع ferry 42 الأصدقاء '.repeat(14), 'direction: rtl'],
  ['Japanese', '朝のフェリーは九時に古い港を出て、灯台の前を北へ向かいました。'.repeat(10)],
  ['one very long word', `See ${'abcdefghij'.repeat(60)}`, 'overflow-wrap: break-word'],
  ['a long link label', LONG, '', { expandText: 'read the whole of this review now' }],
  ['a word count', LONG, '', { showWordCount: true }],
  [
    'text for screen readers',
    `<span style="position:absolute;width:1px;height:1px;overflow:hidden">${TEN}</span>${LONG}`,
  ],
  ['a scaled ancestor', LONG, '', {}, 'transform: scale(0.4)'],
];

inBothMarkups('maxLines and maxHeight', () => {
  for (const [name, html, style, options, outerStyle] of KINDS) {
    test(`exactly three lines at every width: ${name}`, (assert) => {
      const set = sweep(html, style, outerStyle);
      $(set).expander({ ...options, maxLines: 3 });
      assert.deepEqual(
        set.filter((element) => !more(element) || countLines(element) !== 3).map((element) => element.style.width),
        [],
      );
    });

    test(`within 130px at every width, with no room for another line: ${name}`, (assert) => {
      const set = sweep(html, `display: flow-root; ${style ?? ''}`, outerStyle);
      $(set).expander({ ...options, maxHeight: 130 });
      const heights = set.map((element) => parseFloat(getComputedStyle(element).height));
      const tallestLine = /images|sizes|stacked/.test(name) ? 47 : /paragraphs|list|superscripts/.test(name) ? 40 : 24;
      assert.deepEqual(
        heights.filter((height) => height > 130.1 || height <= 130 - tallestLine),
        [],
      );
    });
  }

  test('within every height, with the margin and the padding that close a paragraph', (assert) => {
    const heights = Array.from({ length: 48 }, (_, index) => 70 + index);
    const html = `<p style="margin:0 0 9px;padding-bottom:5px">${LONG}</p>`;
    const set = heights.map(() => mount(html, 'display: flow-root'));
    $(set).expander({ maxHeight: (element) => heights[set.indexOf(element)] });
    assert.deepEqual(
      set.map((element) => element.offsetHeight),
      heights.map((height) => 14 + 24 * Math.floor((height - 14) / 24)),
    );
  });

  for (const style of ['', 'text-align: justify', 'text-align: center']) {
    test(`not one more word would fit: ${style || 'prose'}`, (assert) => {
      const set = sweep(LONG, style);
      $(set).expander({ maxLines: 3 });
      const roomy = set.filter((element) => {
        const summary = summaryOf(element);
        const next = /^\W*\w+/.exec(LONG.slice(summary.length))[0];
        const longer = mount(`${summary}${next}… read more`, element.style.cssText);
        return countLines(longer) <= 3;
      });
      assert.deepEqual(
        roomy.map((element) => element.style.width),
        [],
      );
    });
  }

  test('content that fits exactly is untouched, however tall its box', (assert) => {
    assert.strictEqual(summaryOf(expander('a<br>b<br>c', { maxLines: 3 })), null);
    assert.strictEqual(summaryOf(expander('a<br>b<br>c', { maxHeight: 72 }, 'height: 90px')), null);
  });

  test('blank lines at the end are no reason to cut', (assert) => {
    assert.strictEqual(summaryOf(expander('<p>a b</p><p>&nbsp;</p><p><br><br></p>', { maxLines: 2 })), null);
    assert.strictEqual(summaryOf(expander('a b\n\n\n\n', { maxHeight: 50 }, 'white-space: pre-wrap')), null);
  });

  test('widow applies only if given, and slicePoint too', (assert) => {
    assert.strictEqual(summaryOf(expander('a<br>b<br>c', { maxLines: 2 })), 'a b');
    assert.strictEqual(summaryOf(expander('a<br>b<br>c', { maxLines: 2, widow: 2 })), null);
    assert.strictEqual(summaryOf(expander(TEN, { maxLines: 2, slicePoint: 8 })), 'one two');
  });

  test("a table is cut between rows, and the link's line counts", (assert) => {
    const rows = ['a', 'b', 'c', 'd'].map((text) => `<tr><td>${text}<br>1</td><td>2<br>3</td></tr>`).join('');
    assert.strictEqual(summaryOf(expander(`<table>${rows}</table>`, { maxLines: 5 })), 'a 1 2 3 b 1 2 3');
  });
});

inBothMarkups('following the layout', () => {
  async function resize(element, width) {
    element.style.width = `${width}px`;
    await frames();
  }

  test('in both directions, keeping focus, with an exact destroy', async (assert) => {
    const element = mount(`<p style="margin:0">${PROSE}</p>`, 'width: 300px');
    const isRestored = snapshot(element);
    const link = more($(element).expander({ maxLines: 3 })[0]);
    link.focus();
    for (const width of [200, 420, 250]) {
      await resize(element, width);
      assert.deepEqual([countLines(element), document.activeElement], [3, link], `${width}px`);
    }
    await resize(element, 1000);
    assert.deepEqual([summaryOf(element), element.contains(document.activeElement)], [null, true]);
    await resize(element, 300);
    assert.deepEqual([countLines(element), document.activeElement], [3, link]);
    $(element).expander('destroy');
    isRestored(assert);
  });

  test('an open element stays open, and collapses to the new width', async (assert) => {
    const element = expander(PROSE, { maxLines: 3, startExpanded: true }, 'width: 400px');
    await resize(element, 1000);
    assert.strictEqual(less(element), null);
    for (const width of [400, 200]) await resize(element, width);
    assert.deepEqual([isExpanded(element), shownText(element)], [true, squeeze(PROSE)]);
    less(element).click();
    assert.strictEqual(countLines(element), 3);
  });

  test('options that onSlice changes do not pile up', async (assert) => {
    const element = expander(LONG, { maxLines: 2, onSlice: (options) => void (options.expandText += '!') });
    await resize(element, 300);
    assert.deepEqual([more(element).textContent, countLines(element)], ['read more!', 2]);
  });

  test('a hidden tab is cut when it is shown', async (assert) => {
    const tab = mount(`<div>${LONG}</div>`, 'display: none');
    $(tab.firstChild).expander({ maxLines: 2 });
    await frames();
    tab.style.display = '';
    await frames();
    assert.strictEqual(countLines(tab.firstChild), 2);
  });

  test('collapsing in a hidden tab keeps the cut', (assert) => {
    const tab = mount(`<div>${LONG}</div>`);
    $(tab.firstChild).expander({ ...INSTANT, maxLines: 2, startExpanded: true });
    $(tab).hide().children().expander('collapse').end().show();
    assert.strictEqual(countLines(tab.firstChild), 2);
  });

  test('a dialog that opens from nothing is cut when it has opened', async (assert) => {
    const dialog = mount(`<div>${LONG}</div>`, 'transform: scale(0); transition: transform 50ms');
    $(dialog.firstChild).expander({ maxLines: 2 });
    await frames();
    dialog.style.transform = 'none';
    await eventOn(dialog, 'transitionend');
    await frames();
    assert.strictEqual(countLines(dialog.firstChild), 2);
  });

  test('a late image', async (assert) => {
    const element = expander(`<img alt=""> ${LONG}`, { maxHeight: 130 });
    element.firstChild.src = IMAGE;
    await eventOn(element.firstChild, 'load');
    await frames();
    assert.true(element.offsetHeight <= 130 && element.offsetHeight > 100);
  });

  test('a late font, even if it changes no size', async (assert) => {
    const element = expander(LONG, { maxLines: 3 });
    const before = summaryOf(element).length;
    element.style.letterSpacing = '-1px';
    document.fonts.dispatchEvent(new Event('loadingdone'));
    await frames();
    assert.true(summaryOf(element).length > before);
  });

  test('containers that shrink to fit come to rest, and follow their parent', async (assert) => {
    const row = mount(`<div>${LONG}</div><div>${PROSE}</div><div>${TEN}</div>`, 'display: flex');
    const parent = mount(`<div style="display:inline-block">${LONG}</div>`, 'width: 300px');
    $([...row.children, parent.firstChild]).expander({ ...INSTANT, maxLines: 1 });
    const before = summaryOf(parent).length;
    await resize(row, 500);
    await resize(parent, 600);
    await frames(6);
    const nodes = nodesIn(row.parentNode);
    await frames(6);
    assert.true(
      nodes.every((node) => node.isConnected),
      'nothing is cut again',
    );
    assert.true(summaryOf(parent).length > before);
  });

  test('nothing follows after destroy or while out of the page; put back, an element follows again', async (assert) => {
    const [destroyed, removed] = [0, 1].map(() => expander(PROSE, { maxLines: 2 }));
    const html = removed.innerHTML;
    $(destroyed).expander('destroy');
    $(removed).remove();
    for (const element of [destroyed, removed]) await resize(element, 200);
    assert.deepEqual([summaryOf(destroyed), removed.innerHTML], [null, html]);
    destroyed.after(removed);
    await frames();
    assert.strictEqual(countLines(removed), 2);
  });
});
