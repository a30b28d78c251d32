// What <read-more> leaves alone. An error on the window fails any test.
import { addStyle, errorsDuring, eventOn, frame, frames, module, mount, stage, test, until } from './helpers.js';
import {
  buttonOf,
  CARD,
  card,
  contentOf,
  hasButton,
  hasPart,
  lines,
  look,
  painted,
  partOf,
  PICTURE,
  readMore,
  rectOf,
  slideEnded,
  T,
} from './read-more.js';

const THREE = '<p>One<br>Two<br>Three</p>';
const SCROLLER = 'position: fixed; top: 0; left: 0; height: 300px; overflow: auto;';

const placesIn = (root) =>
  [root, ...root.querySelectorAll('*')].map((one) => {
    const [{ left, top, width, height }, origin] = [rectOf(one), rectOf(root.parentNode)];
    return width * height ? [left - origin.left, top - origin.top, width, height].map(Math.round) : [];
  });

module('<read-more>: what is not cut is painted as in a div', () => {
  for (const [name, html, style = ''] of [
    ['a long word', 'Donaudampfschifffahrtsgesellschaft', 'width: 9em'],
    ['a wide table', `<table><tr>${'<td>Wednesday'.repeat(7)}</table>`],
    [
      'a menu',
      'a <span style="position:absolute;right:0;top:30px;height:300px">menu</span>',
      'position:relative;padding:9px',
    ],
    ['an empty paragraph', `${THREE}<p></p>`],
    ['a blank line', `${THREE}<p><br></p>`],
    ['blank characters', `${THREE}<p>&nbsp;</p><p>&#8203;</p>`],
    ['closing newlines', 'One\nTwo\nThree\n\n\n', 'white-space: pre-wrap'],
    ['a closing rule', `${THREE}<hr>`],
    ['an invisible tooltip', `${THREE}<div style="visibility:hidden">tip <svg width="9" height="9"></svg></div>`],
    ['a tracking pixel', `${THREE}<svg width="1" height="1"></svg>`],
    ['closed details', `<details><summary>Why</summary>${lines(20)}</details>`],
    ['a last line in a padded box', '<div style="padding:40px;background:gold">One<br>Two<br>Three</div>'],
    ['a small float', `<svg width="9" height="100" style="float:left"></svg>One`],
  ]) {
    test(name, async (assert) => {
      const judge = mount(
        `<div style="display:flow-root;overflow-wrap:break-word">${html}</div>`,
        CARD + style,
      ).firstChild;
      const element = await card(html, '', style);
      const clips = [partOf(element, 'text'), contentOf(element)].map((box) => {
        const { overflow, clipPath, maskImage } = getComputedStyle(box);
        return `${overflow} ${clipPath} ${maskImage}`;
      });
      assert.deepEqual(
        [hasButton(element), hasPart(element, 'ellipsis'), ...clips],
        [false, false, ...Array(2).fill('visible none none')],
      );
      assert.deepEqual(placesIn(element), placesIn(judge));
    });
  }

  test('padding and a border on the text earn no button', async (assert) => {
    addStyle('read-more::part(text) { padding: 50px; border: 9px solid }');
    assert.deepEqual(look(await card(lines(3))), [178, false, false]);
  });

  test('in a slide that is invisible as a whole, the text is cut all the same', async (assert) => {
    const element = await card(T, '', 'visibility: hidden');
    assert.deepEqual([element.cut, rectOf(buttonOf(element)).bottom <= rectOf(element).bottom + 1], [true, true]);
    assert.true(rectOf(buttonOf(element)).left > rectOf(partOf(element, 'ellipsis')).left);
  });

  test('a float after the last line is more', async (assert) =>
    assert.true(hasButton(await card(`<div>${lines(3)}</div><svg width="9" height="30" style="float:left"></svg>`))));
});

module('<read-more>: a guest on the page', () => {
  test('what is clipped does not lengthen or widen it', async (assert) => {
    const far = '<span style="position:absolute;width:1px;height:1px">for screen readers</span>';
    const element = await card(
      `${`<p>${T}</p>`.repeat(30)}<pre>${'x'.repeat(200)}</pre>${far}`,
      'lines="40"',
      `${SCROLLER}--lines:3`,
    );
    const { scrollHeight, scrollWidth } = element.parentNode;
    assert.deepEqual([scrollHeight, scrollWidth], [300, 300]);
  });

  test('many lines ask for no width', async (assert) =>
    assert.true((await card('a', 'lines="25" style="width:fit-content"')).offsetWidth < 20));

  test('closing keeps the scroll position while the new height is found', async (assert) => {
    const element = await card(lines(90), 'open', `${SCROLLER}overflow-anchor:none`);
    element.parentNode.scrollTop = 1000;
    element.open = false;
    assert.strictEqual(element.parentNode.scrollTop, 1000);
  });

  test('read less scrolls nothing under a stretched link', async (assert) => {
    const space = '<div style="height:900px"></div>';
    const cover = '<a href="#x" style="position:absolute;inset:0"></a>';
    const html = `${space}<div style="position:relative"><read-more open>${T}</read-more>${cover}</div>${space}`;
    const box = mount(html, CARD + SCROLLER);
    await frames();
    box.scrollTop = 890;
    buttonOf(box.querySelector('read-more')).click();
    await slideEnded(box.querySelector('read-more'));
    assert.strictEqual(box.scrollTop, 890);
  });

  test('it may be removed while it slides', async (assert) => {
    const element = await card(T, 'open');
    buttonOf(element).click();
    const [slide] = element.shadowRoot.getAnimations();
    await frame();
    element.remove();
    await until(() => slide.playState === 'idle');
    stage.append(element);
    element.style.cssText = CARD;
    await painted();
    assert.deepEqual(look(element), [60, true, true]);
  });

  for (const style of ['', 'content-visibility: auto']) {
    test(`inserted from a frame callback, it is cut in that frame: ${style}`, async (assert) => {
      await frame();
      const html = [T, `<p>a</p><p>${T}</p>`, PICTURE, 'a'].map(
        (one) => `<div style="${style}"><read-more>${one}</read-more></div>`,
      );
      const page = mount(html.join(''), `${CARD}position:fixed;top:0`);
      const cuts = () => [...page.querySelectorAll('read-more')].map(({ cut }) => cut);
      await frame();
      if (!style) assert.deepEqual(cuts(), [true, true, true, false]);
      await frames();
      assert.deepEqual(cuts(), [true, true, true, false]);
    });
  }

  test('many that content-visibility skips are measured only when they come near', async (assert) => {
    const row = `<div style="content-visibility:auto;contain-intrinsic-size:auto 300px;min-height:300px"><read-more><p>${T}</p></read-more></div>`;
    const page = mount(row.repeat(90), `${CARD}position:absolute;top:0`);
    const ends = [page.firstChild, page.lastChild].map(({ firstChild }) => firstChild);
    scrollTo(0, 0);
    await frames(6);
    const before = ends.map(({ cut }) => cut);
    page.lastChild.scrollIntoView();
    await frames(6);
    assert.deepEqual([...before, ...look(ends[1])], [true, false, 75, true, true]);
    scrollTo(0, 0);
  });

  test("a resize that changes its height is no loop for the page's observer", async (assert) => {
    const element = await card(`<p style="margin:0 0 9px">${T}</p><div>${T}</div>`);
    const observer = new ResizeObserver(() => {});
    observer.observe(stage);
    await frames();
    const before = element.offsetHeight;
    element.parentNode.style.width = '640px';
    const errors = await errorsDuring(frames);
    observer.disconnect();
    assert.deepEqual([before, element.offsetHeight, errors], [60, 69, []]);
  });

  test('a picture that loads in content that just fitted moves nothing before it is cut', async (assert) => {
    const element = await card(`${lines(3)}<div><svg width="0" height="0" style="display:block"></svg></div>`);
    await frames();
    addStyle('read-more svg { width: 99px; height: 900px }');
    assert.strictEqual(element.offsetHeight, 60);
    await painted();
    assert.deepEqual(look(element), [60, true, true]);
  });

  test('before its first frame it has its height already, for a list that measures its rows', (assert) => {
    const page = mount(`<read-more>${T}</read-more><read-more lines="2">${T}</read-more>`, CARD);
    assert.deepEqual([...page.children].map(look), [
      [60, false, false],
      [40, false, false],
    ]);
  });

  test('a tab with paragraphs has its height in its first frame', async (assert) => {
    const element = await card(`<p style="margin:0 0 9px">a</p><div>${lines(4)}</div>`, '', 'display: none');
    await frames();
    element.parentNode.style.display = '';
    const before = element.offsetHeight;
    await painted();
    assert.deepEqual([before, ...look(element)], [69, 69, true, true]);
  });

  test("a test tool's made-up pointer is no error", async (assert) => {
    const element = await card(T);
    const press = () => buttonOf(element).dispatchEvent(new PointerEvent('pointerdown', { pointerId: 99 }));
    assert.deepEqual(await errorsDuring(press), []);
  });

  test('one inside another has its own lines', async (assert) => {
    const outer = await card(`<read-more>${lines(9)}</read-more>`, 'lines="7"');
    await frames();
    assert.deepEqual(
      [look(outer), look(outer.firstChild)],
      [
        [60, false, false],
        [60, true, true],
      ],
    );
  });

  test('moved into another document it shows all, with no button, and works again at home', async (assert) => {
    const element = await card(lines(5));
    const home = element.parentNode;
    const other = mount('', '', 'iframe');
    element.addEventListener('cutchange', () => assert.step(String(element.cut)));
    other.contentDocument.body.append(element);
    assert.deepEqual(
      [hasButton(element), hasPart(element, 'ellipsis'), getComputedStyle(contentOf(element)).clipPath],
      [false, false, 'none'],
    );
    element.append('more');
    await frames();
    assert.false(hasButton(element));
    home.append(element);
    await frames();
    assert.deepEqual(look(element), [60, true, true]);
    assert.verifySteps(['false', 'true']);
  });
});

module('<read-more>: what reaches the clipped part', () => {
  const REST = `a<br>b<br>${'on '.repeat(11)}<a href="#x" id="rest">end</a><br>d`;

  test('a fragment in the rest of the last line opens it', async (assert) => {
    const element = await card(REST);
    location.hash = 'rest';
    await eventOn(window, 'hashchange');
    await frames();
    location.hash = '';
    assert.true(element.open);
  });

  test('a fragment in a hidden tab does not', async (assert) => {
    const element = await card(REST);
    element.parentNode.hidden = true;
    location.hash = 'rest';
    await eventOn(window, 'hashchange');
    location.hash = '';
    assert.false(element.open);
  });

  test('nor does a scroll by the tips of the letters', async (assert) => {
    const element = await card(lines(5));
    partOf(element, 'text').scrollTop = 3;
    await frames();
    assert.deepEqual([element.open, partOf(element, 'text').scrollTop], [false, 0]);
  });

  test('focus that was there before it was measured opens it', async (assert) => {
    const element = mount(`<read-more>${REST}</read-more>`, CARD).firstChild;
    element.querySelector('a').focus();
    await frames();
    assert.true(element.open);
  });

  test('focus in what is cut off at the side opens it', async (assert) => {
    const element = await card(
      `<div style="white-space:nowrap">${'on '.repeat(40)}<a href="#x">end</a></div>${lines(5)}`,
    );
    element.querySelector('a').focus();
    await frames();
    assert.true(element.open);
  });

  test('a match that is scrolled to before it was measured opens it', async (assert) => {
    await painted();
    const element = mount(`<read-more>${PICTURE}${PICTURE}</read-more>`, CARD).firstChild;
    partOf(element, 'text').scrollTop = 200;
    partOf(element, 'text').dispatchEvent(new Event('scroll'));
    assert.true(element.open);
  });

  test('the ellipsis is not spoken or selected', async (assert) => {
    const ellipsis = partOf(await readMore(lines(5)), 'ellipsis');
    const { userSelect, webkitUserSelect } = getComputedStyle(ellipsis);
    assert.deepEqual([ellipsis.ariaHidden, userSelect ?? webkitUserSelect], ['true', 'none']);
  });
});
