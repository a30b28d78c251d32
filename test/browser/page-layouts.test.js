import {
  $,
  addStyle,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  logged,
  LONG,
  more,
  mount,
  PROSE,
  shownText,
  summaryOf,
  sweep,
  TEN,
  test,
} from './helpers.js';

const TAGS = Array.from({ length: 30 }, (_, index) => `<span style="padding:0 6px">tag ${index * 7}</span>`).join('');
const widthsOf = (set) => set.map((element) => element.style.width);
const topsOf = (elements) => new Set([...elements].filter(isShown).map((element) => element.offsetTop));

inBothMarkups('layouts of real pages', () => {
  for (const [name, html, css, options, height] of [
    ['a link on its own line', LONG, '.more-link { display: block }', { maxLines: 1 }, 48],
    ['a link on its own line, of three', LONG, '.more-link { display: block }', { maxLines: 3 }, 72],
    ['a heading', `<h2>${LONG}</h2>`, 'main h2 { font: inherit; margin: 0 }', { maxLines: 1 }, 48],
    [
      'a height below one line',
      LONG,
      '.read-more { font-size: 12px; line-height: 1 } .more-link { display: block; height: 24px }',
      { maxHeight: 10 },
      48,
    ],
  ]) {
    test(`at least one full line of text at every width: ${name}`, (assert) => {
      addStyle(css);
      const set = sweep(html);
      $(set).expander(options);
      const isWrong = (element) =>
        element.offsetHeight !== height || summaryOf(element).length < element.offsetWidth / 16;
      assert.deepEqual(widthsOf(set.filter(isWrong)), []);
    });
  }

  for (const [name, html, style] of [
    ['a long address', `${'harbour.office.'.repeat(9)}@ferry.example`, ''],
    ['a long word in a paragraph', `<p style="margin:0">${'x'.repeat(120)}</p>`, ''],
    ['nowrap', LONG, 'white-space: nowrap'],
    ['nowrap with an ellipsis', LONG, 'white-space: nowrap; overflow: hidden; text-overflow: ellipsis'],
    ['right-to-left nowrap', 'ذهبنا إلى الميناء القديم '.repeat(14), 'white-space: nowrap; direction: rtl'],
  ]) {
    test(`a line wider than its box is cut at every width: ${name}`, (assert) => {
      const set = sweep(html, style);
      $(set).expander({ maxLines: 1 });
      const isWrong = (element) =>
        !summaryOf(element) || element.scrollWidth > element.clientWidth + 1 || element.offsetHeight > 30;
      assert.deepEqual(widthsOf(set.filter(isWrong)), []);
    });
  }

  test('a wide line that scrolls is not over the limit', (assert) =>
    assert.strictEqual(summaryOf(expander(`<pre style="overflow:auto">${LONG}</pre>`, { maxLines: 2 })), null));

  test('a token that is shorter than a line is not broken to fill the last line', (assert) => {
    // Unlike a URL, which Firefox wraps after a slash, an address has no place to break.
    const html = `See the times at summer.times.office@ferry.example ${TEN}`;
    assert.strictEqual(
      summaryOf(expander(html, { maxLines: 2 }, 'width: 300px; overflow-wrap: anywhere')),
      'See the times at',
    );
  });

  for (const options of [{ maxLines: 4 }, { maxHeight: 100 }]) {
    test(`cards that lie across CSS columns, at every width: ${Object.keys(options)}`, (assert) => {
      const walls = sweep(
        `<div>${PROSE.repeat(2)}</div>`.repeat(3),
        'columns: 2; column-gap: 0; padding-right: 0',
      ).filter((wall) => wall.offsetWidth > 350);
      const cards = walls.flatMap((wall) => [...wall.children]);
      $(cards).expander(options);
      for (const wall of walls) wall.style.cssText = `width: ${wall.offsetWidth / 2}px`;
      assert.deepEqual(
        cards.filter((card) => !more(card) || card.offsetHeight !== 96).map((card) => card.parentNode.style.width),
        [],
      );
    });
  }

  for (const style of [
    'display: flex; flex-wrap: wrap; gap: 4px',
    'display: grid; grid-template-columns: repeat(auto-fill, 76px)',
  ]) {
    test(`two full rows, with the link and the count in the last, at every width: ${style}`, (assert) => {
      const set = sweep(TAGS, style);
      $(set).expander({ ...INSTANT, maxLines: 2, expandPrefix: '', expandText: '+{{count}}' });
      const isWrong = (element) => {
        const hidden = [...element.children].filter((child) => !isShown(child)).length;
        const room = element.getBoundingClientRect().right - more(element).getBoundingClientRect().right;
        return topsOf(element.children).size !== 2 || more(element).textContent !== `+${hidden}` || room > 140;
      };
      assert.deepEqual(widthsOf(set.filter(isWrong)), []);
      assert.strictEqual(shownText($(set[0]).expander('expand')[0]), shownText(mount(TAGS, style)));
    });
  }

  test('rows follow the width, and a grid of paragraphs still counts lines', async (assert) => {
    const element = expander(
      TAGS,
      { maxLines: 1, expandText: '{{count}}' },
      'display: flex; flex-wrap: wrap; width: 300px',
    );
    const before = Number(more(element).textContent);
    element.style.width = '600px';
    await frames();
    assert.true(Number(more(element).textContent) < before && topsOf(element.children).size === 1);
    assert.strictEqual(
      expander(`<p style="margin:0">${LONG}</p>`.repeat(2), { maxLines: 2 }, 'display: grid').offsetHeight,
      48,
    );
  });

  test('open rows lose their link once they fit, and not before', async (assert) => {
    const style = 'display: flex; flex-wrap: wrap; width: 200px';
    const element = expander('<i style="width:90px">a</i>'.repeat(6), { maxLines: 1, startExpanded: true }, style);
    for (const [width, hasLink] of [
      [300, true],
      [640, false],
    ]) {
      element.style.width = `${width}px`;
      await frames();
      assert.strictEqual(!!less(element), hasLink, `${width}px`);
    }
  });

  test('a line that hangs out of its column still counts', (assert) => {
    const card = `<div><p style="margin:0;text-indent:-900px;white-space:pre">x</p>${PROSE.repeat(2)}</div>`;
    const element = $(mount(card, 'columns: 2; column-gap: 0').firstChild).expander({ maxLines: 3 })[0];
    element.parentNode.style.cssText = 'width: 320px';
    assert.true(!!more(element) && element.offsetHeight <= 72);
  });

  test('an element grows back under any depth of ancestors that shrink to fit', async (assert) => {
    const page = mount(`<div style="display:flex"><div><div><b>Name</b><p>${TEN}</p></div></div></div>`);
    const element = $(page).find('p').expander({ maxLines: 1 })[0];
    for (const [width, isCut] of [
      [200, true],
      [640, false],
      [250, true],
      [600, false],
    ]) {
      page.style.width = `${width}px`;
      await frames(4);
      assert.strictEqual(!!more(element), isCut, `${width}px`);
    }
  });

  test('an inline element follows the block that it is in', async (assert) => {
    const page = mount(`<span>${TEN}</span>`);
    $(page.firstChild).expander({ maxLines: 1 });
    for (const [width, isCut] of [
      [200, true],
      [640, false],
    ]) {
      await frames();
      page.style.width = `${width}px`;
      await frames();
      assert.deepEqual([!!more(page), page.offsetHeight], [isCut, 24]);
    }
  });

  test('an inline element that was itself hidden is cut when it is shown', async (assert) => {
    const page = mount(`<span hidden>${LONG}</span>`);
    $(page.firstChild).expander({ maxLines: 2 });
    await frames();
    page.firstChild.hidden = false;
    await frames();
    assert.deepEqual([!!more(page), page.offsetHeight], [true, 48]);
  });

  test('a limit beyond the part of a long text that is kept at hand', async (assert) => {
    const element = expander(`<p style="margin:0">${TEN}</p>`.repeat(400), {
      maxLines: (root) => (root.offsetWidth > 600 ? 2 : 300),
    });
    await frames();
    element.style.width = '590px';
    await frames();
    assert.strictEqual(element.offsetHeight, 300 * 24);
  });

  test('a limit may be a function, which is asked again when the size changes', async (assert) => {
    const element = expander(LONG, { maxLines: (root) => (root.offsetWidth > 500 ? null : root.offsetWidth / 100) });
    assert.strictEqual(summaryOf(element), null);
    for (const width of [400, 200]) {
      element.style.width = `${width}px`;
      await frames();
      assert.strictEqual(element.offsetHeight, width * 0.24);
    }
    element.style.width = '';
    await frames();
    assert.strictEqual(summaryOf(element), null);
    assert.strictEqual(expander(LONG, { maxHeight: () => 50 }).offsetHeight, 48);
    assert.deepEqual(
      [summaryOf(expander(LONG, { maxLines: () => 'x' })), logged.error.splice(0)],
      [null, ['TypeError: expander: maxLines takes a number of lines from its function, not "x"']],
    );
  });

  test('a very long text is cut where a short one is', async (assert) => {
    const page = mount([3, 300].map((count) => `<div>${`<p>${PROSE}</p>`.repeat(count)}</div>`).join(''));
    $(page.children).expander({ maxLines: 5 });
    for (const width of [640, 300]) {
      page.style.width = `${width}px`;
      await frames();
      assert.strictEqual(summaryOf(page.lastChild), summaryOf(page.firstChild));
    }
  });

  test('a paragraph that is longer than the first reading fills a great height', (assert) =>
    assert.strictEqual(expander(`<p style="margin:0">${PROSE.repeat(20)}</p>`, { maxHeight: 500 }).offsetHeight, 480));

  test('many elements are cut in sight first, then all, and the page does not jump', async (assert) => {
    const page = mount(
      `<div>${PROSE}</div>`.repeat(300),
      'position: fixed; top: 0; width: 1000px; height: 100vh; overflow: auto; overflow-anchor: none',
    );
    const set = $(page.children).expander({ maxLines: 2 }).get();
    await frames();
    page.style.width = '300px';
    const read = set[200];
    read.scrollIntoView();
    const top = read.getBoundingClientRect().top;
    await frames(2);
    assert.deepEqual([read.offsetHeight, set.every((element) => element.offsetHeight === 48)], [48, false]);
    await frames(12);
    assert.deepEqual(
      [set.every((element) => element.offsetHeight === 48), Math.abs(read.getBoundingClientRect().top - top) < 2],
      [true, true],
    );
  });

  test('an unrelated transition or image has nothing measured', async (assert) => {
    const element = expander(LONG, { maxLines: 2 });
    const other = mount('<img alt="">');
    await frames();
    element.getBoundingClientRect = () => assert.step('measured') ?? new DOMRect();
    for (const type of ['transitionend', 'animationend', 'load']) other.firstChild.dispatchEvent(new Event(type));
    await frames();
    delete element.getBoundingClientRect;
    assert.verifySteps([]);
  });
});
