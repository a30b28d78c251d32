// Elements do not harm each other, or the page. An error on the window fails any test.
import { addStyle, eventOn, frame, frames, logged, module, mount, stage, test } from './helpers.js';
import {
  buttonOf,
  CARD,
  card,
  flawOf,
  hasButton,
  lettersOf,
  lines,
  look,
  painted,
  partOf,
  rectOf,
  seenText,
  slideEnded,
  T,
  worksWhileIdle,
} from './read-more.js';

const showsAll = (element) => lettersOf(element).every(({ sight }) => sight === 'all');

module('<read-more>: one that cannot be measured', () => {
  for (const [name, html, css = ''] of [
    ['its text is hidden by the page', T, '#a:not([open])::part(text) { display: none }'],
    ['a field hides a method of its form', `<form style="overflow:auto"><input name="getClientRects">${T}</form>`],
  ]) {
    test(`has no effect on the others: ${name}`, async (assert) => {
      addStyle(css);
      const page = mount(
        `<read-more>a</read-more><read-more id="a">${html}</read-more><read-more>${T}</read-more>`,
        CARD,
      );
      await frames();
      const [short, broken, long] = page.children;
      assert.deepEqual([look(short), look(long), flawOf(long)], [[20, false, false], [60, true, true], undefined]);
      assert.deepEqual(
        [hasButton(broken), getComputedStyle(partOf(broken, 'text')).maxHeight === 'none'],
        [false, !css],
      );
      broken.append(' more');
      broken.style.width = '200px';
      await frames();
      assert.deepEqual(logged.error.splice(0).length, css ? 0 : 1, 'the error is logged once');
    });
  }
});

module('<read-more>: one inside another', () => {
  const QUOTE = `<read-more lines="1"><p style="margin:9px 0">${lines(9)}<a href="#x">far</a></p></read-more>`;

  test('the inner one is measured first, so the outer one is right at once', async (assert) => {
    const inner = `<read-more lines="2">${lines(9)}</read-more>`;
    const post = `<read-more lines="9" style="--max-height:90px">${inner}a<br>b</read-more>`;
    const page = mount(post.repeat(9), CARD);
    page.addEventListener('cutchange', ({ target }) => target.parentNode === page && assert.step('outer'), true);
    await frames();
    assert.deepEqual([...page.children].map(look), Array(9).fill([80, false, false]));
    assert.verifySteps([]);
  });

  for (const [name, reach] of Object.entries({
    'a press': (inner) => buttonOf(inner).click(),
    focus: (inner) => inner.querySelector('a').dispatchEvent(new FocusEvent('focusin', { bubbles: true })),
  })) {
    test(`${name} that opens the inner one opens the outer one only if that would clip it`, async (assert) => {
      for (const [attributes, isOpen] of [
        ['lines="3"', true],
        ['lines="9"', false],
      ]) {
        const outer = await card(`He wrote: ${QUOTE}`, attributes);
        reach(outer.lastChild);
        await painted();
        assert.deepEqual([outer.lastChild.open, outer.open, showsAll(outer)], [true, isOpen, true], attributes);
      }
    });
  }

  test('a script that opens the inner one leaves the outer one closed', async (assert) => {
    const outer = await card(`He wrote: ${QUOTE}`);
    outer.lastChild.open = true;
    await slideEnded(outer.lastChild);
    assert.deepEqual([outer.cut, outer.open], [true, false]);
  });
});

module('<read-more>: it comes to rest', () => {
  test('around code that scrolls, in columns', async (assert) => {
    const code = `<read-more lines="4"><pre style="overflow:auto">${`${'code '.repeat(20)}\n`.repeat(4)}</pre></read-more>`;
    for (const before of ['', `<p>${T}</p>`]) {
      const page = mount(`${before}<div style="break-inside:avoid">${code}</div>`, 'columns:2;font:17.6px/1.6 serif');
      await frames(6);
      assert.false(await worksWhileIdle(page.querySelector('read-more')));
    }
  });

  test("where the page's rule for cut content makes it fit, and then it shows all", async (assert) => {
    addStyle('read-more:state(cut) { font-size: 5px }');
    const element = await card(T);
    await frames(4);
    assert.false(await worksWhileIdle(element));
    const judge = mount(T, CARD);
    assert.deepEqual(look(element), [judge.offsetHeight, false, false]);
  });

  const AUTO = 'content-visibility: auto; contain-intrinsic-size: auto 100px';

  test('under content-visibility, inserted from a frame callback, then hidden and shown again', async (assert) => {
    await frame();
    const page = mount(
      `<div style="${AUTO}"><read-more>${T}</read-more></div>`.repeat(40),
      `${CARD}position:absolute;top:0`,
    );
    scrollTo(0, 0);
    for (const display of ['', 'none', '']) {
      page.style.display = display;
      await frames(6);
    }
    assert.deepEqual(look(page.firstChild.firstChild), [60, true, true]);
  });

  test('when a listener for cutchange resizes another element', async (assert) => {
    const [element, other] = [await card(lines(3), 'class="limited"'), await card(T)];
    await frames();
    element.addEventListener('cutchange', () => queueMicrotask(() => (other.style.width = '200px')));
    addStyle('.limited { --lines: 2 }');
    await frames(4);
    assert.deepEqual([element.cut, other.offsetWidth, flawOf(other)], [true, 200, undefined]);
  });

  test('and one that comes near does not make us observe the others again', async (assert) => {
    const page = mount(
      `<div style="${AUTO}"><read-more>${T}</read-more></div>`.repeat(400),
      `${CARD}position:absolute;top:0`,
    );
    await frames(6);
    const { prototype } = ResizeObserver;
    const observe = Object.getOwnPropertyDescriptor(prototype, 'observe');
    const observed = new Set();
    prototype.observe = function (box, options) {
      observed.add(box.getRootNode().host);
      observe.value.call(this, box, options);
    };
    page.lastChild.scrollIntoView();
    await frames(8);
    Object.defineProperty(prototype, 'observe', observe);
    scrollTo(0, 0);
    assert.deepEqual([page.lastChild.firstChild.cut, observed.has(page.children[200].firstChild)], [true, false]);
  });
});

module('<read-more>: moved', () => {
  for (const [name, prepare] of Object.entries({
    'at rest': () => {},
    'while it slides': (element) => (element.open = true),
    async 'while its height is held'(element) {
      await frames();
      element.parentNode.style.width = '2000px';
      await painted();
    },
  })) {
    test(`into another document ${name}, it overlaps nothing`, async (assert) => {
      const { body } = mount('', 'width: 200px', 'iframe').contentDocument;
      const element = await card(`<p style="margin:0">${T}</p>`, 'lines="1"');
      await prepare(element);
      body.innerHTML = '<p>after</p>';
      body.prepend(element);
      assert.true(rectOf(element.firstChild).bottom <= rectOf(body.lastChild).top);
      await frames();
      assert.true(rectOf(element.firstChild).bottom <= rectOf(body.lastChild).top);
    });
  }

  test('it keeps the stylesheets that the page adopted into its shadow root', async (assert) => {
    const element = await card(T);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('#button { text-decoration: none }');
    element.shadowRoot.adoptedStyleSheets.push(sheet);
    stage.append(element);
    element.lines = 2;
    const { textDecorationLine } = getComputedStyle(buttonOf(element));
    assert.deepEqual([textDecorationLine, element.shadowRoot.adoptedStyleSheets.length], ['none', 2]);
  });
});

module('<read-more>: changes that send it no event', () => {
  for (const transform of ['translateY(-12px)', 'scale(.8)']) {
    test(`the ending is right after animate() from ${transform}`, async (assert) => {
      const still = await card(`<div>${T}</div>`);
      const element = mount(`<read-more><div>${T}</div></read-more>`, CARD).firstChild;
      const animation = element.firstChild.animate({ transform: [transform, 'none'] }, 99_000);
      await frames();
      animation.finish();
      await eventOn(animation, 'finish');
      await frames();
      assert.deepEqual([seenText(element), flawOf(element)], [seenText(still), undefined]);
    });
  }

  for (const [name, ...templates] of [
    ['a slot', '<read-more><slot></slot></read-more>'],
    ['slots in two components', '<div><b><slot></slot></b></div>', '<read-more><i><slot></slot></i></read-more>'],
  ]) {
    test(`the ending follows text that is passed on by ${name}`, async (assert) => {
      const page = mount('', `${CARD}white-space: pre-line`);
      let element = page;
      for (const html of templates) {
        element.attachShadow({ mode: 'open' }).innerHTML = html;
        element = element.shadowRoot.firstChild;
      }
      await frames();
      page.append('a\nb\nso far so good\nd');
      await frames();
      const before = rectOf(partOf(element, 'ellipsis')).left;
      page.firstChild.data = 'a\nb\nso\nd';
      await frames();
      assert.true(rectOf(partOf(element, 'ellipsis')).left < before - 40);
    });
  }
});
