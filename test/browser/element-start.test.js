// Closed content shows a true start of its text, in CSS that we did not choose.
import stylesheet from '../../src/read-more/read-more.css';
import { addStyle, frames, module, mount, test } from './helpers.js';
import {
  buttonOf,
  CARD,
  card,
  fades,
  flawOf,
  hasButton,
  hasPart,
  letterAfterHole,
  lettersOf,
  look,
  partOf,
  PICTURE,
  rectOf,
  seenText,
  showsStart,
  T,
} from './read-more.js';

const HEBREW = 'המעבורת יוצאת מהנמל בתשע ומגיעה לאיים לפני הצהריים '.repeat(5);
const URL = `www.example.org.${'abcde'.repeat(16)}`;
const TALL = PICTURE.replace('height="200"', 'height="400"');

module('<read-more>: something is always shown', () => {
  for (const value of ['100%', 'min(200px, 50%)']) {
    test(`--max-height: ${value} is no limit, and the lines still hold`, async (assert) => {
      const looks = [];
      for (const html of ['Two words', T, TALL])
        looks.push(look(await card(html, '', `height:50px;--max-height:${value}`)));
      assert.deepEqual(looks, [
        [20, false, false],
        [60, true, true],
        [400, false, false],
      ]);
    });
  }

  for (const style of [
    '--lines: 0',
    '--lines: -1',
    '--lines: 2px',
    '--lines: many',
    '--max-height: tall',
    '--max-height: -9px',
  ]) {
    test(`${style} counts as absent`, async (assert) => {
      const [text, picture] = [await card(T, 'lines="2"', style), await card(TALL, 'lines="2"', style)];
      assert.deepEqual(
        [look(text), look(picture)],
        [
          [40, true, true],
          [80, true, true],
        ],
      );
    });
  }

  for (const [name, html, style = ''] of [
    ['a heading', `<h2>My trip</h2><p>${T}</p>`, 'font: 16px/1.5 sans-serif'],
    ['a margin', `<p style="margin:32px 0">${T}</p>`],
    ['a huge font', `<div style="font:70px/1.2 serif">My trip is long</div>`],
    ['a line that grows at its end', `<p style="margin:30px 0">My <b style="font:40px/1 serif">trip</b></p>${T}`],
    ['code that scrolls', `<pre style="overflow:auto">${'boat\n'.repeat(9)}</pre>`],
    ['a padded table', `<table cellpadding="30">${'<tr><td>Ferry'.repeat(9)}</table>`],
    ['a box with a background', `<div style="margin:40px 0;background:gold">${T}</div>`],
    ['blank lines', `<br><br>${T}`],
    ['lines of spaces', `  \n \n${T}`, 'white-space: pre-wrap'],
  ]) {
    test(`the first line is shown in spite of ${name}`, async (assert) => {
      const element = await card(html, 'lines="1"', style);
      assert.deepEqual([showsStart(element), hasButton(element), flawOf(element)], [true, true, undefined]);
    });
  }

  test('and needs no button if it is the only one', async (assert) => {
    for (const html of ['<h1>My trip</h1>', '<pre style="overflow:auto;margin:50px;padding:9px">one</pre>'])
      assert.false(hasButton(await card(html, 'lines="1"')), html);
  });

  test('but a tall picture on it is still held', async (assert) =>
    assert.strictEqual((await card('Look <svg width="9" height="400"></svg><br>b')).offsetHeight, 120));

  test('and a length that the page gives is obeyed, even 0', async (assert) => {
    for (const height of [0, 10]) {
      const element = await card(`<h2>My trip</h2>${T}`, '', `--max-height: ${height}px`);
      assert.deepEqual([partOf(element, 'text').offsetHeight <= height, hasButton(element)], [true, true]);
    }
  });
});

module('<read-more>: no word is skipped', () => {
  for (const [name, html, style = '', least = 2] of [
    ['English in a right-to-left block', T, 'direction: rtl'],
    ['Hebrew in a left-to-right block', HEBREW],
    ['Hebrew after an English word', `a<br>b<br>to ${HEBREW}`, '', 1],
    [
      'a long Latin name in Hebrew',
      `א<br>ב<br>של Royal Northern Ferry and Harbour Company ${HEBREW}`,
      'direction: rtl',
      1,
    ],
    ['Hebrew in elements', `a<br>b<br>${HEBREW.replace(/\S+/g, '<mark>$&</mark>')}`],
    ['Hebrew in padded tags', `a<br>b<br>${HEBREW.replace(/\S+/g, '<mark style="padding:0 2px">$&</mark>')}`],
    ['an override', `a<br>b<br><bdo dir="rtl">${T}</bdo>`],
    ['an invisible override', `a<br>b<br>\u202e${T}`],
  ]) {
    test(name, async (assert) => {
      for (const width of [200, 231, 262, 300, 343]) {
        const element = await card(html, '', `width:${width}px;${style}`);
        const lastLine = lettersOf(element).filter(
          ({ sight, middle }) => sight === 'all' && middle > rectOf(element).top + 40,
        );
        assert.deepEqual([letterAfterHole(element), flawOf(element), element.offsetHeight], [undefined, undefined, 60]);
        assert.true(lastLine.length > least, `${width}px shows ${seenText(element)}`);
      }
    });
  }

  test('a large font after white space that has collapsed', async (assert) => {
    const element = await card(
      `<h1>\n <b>The</b> ${T}</h1>`,
      'lines="1"',
      'white-space: pre-line; font: 12px/1.2 serif',
    );
    assert.strictEqual(letterAfterHole(element), undefined);
  });

  test('focus opens it beside a line that ends against its block', async (assert) => {
    const element = await card(`a<br>b<br>${T.slice(0, 36)} <a href="#x">x</a><br>d`, '', 'direction: rtl');
    element.querySelector('a').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    assert.true(element.open);
  });

  for (const amount of [
    '1&nbsp;250&nbsp;000&nbsp;euros',
    '1&#x202f;250&#x202f;000',
    '<b>1</b>&nbsp;<b>250&nbsp;</b><i>000</i>&nbsp;€',
  ]) {
    test(`${amount} is shown whole or not at all`, async (assert) => {
      const ends = new Set();
      for (let width = 170; width < 330; width += 12) {
        const element = await card(`a<br>b<br>Le total est de ${amount}<br>d`, '', `width:${width}px`);
        ends.add(seenText(element).replace(/euros|[^\d€]/g, (match) => (match.length > 1 ? match : '')));
      }
      assert.deepEqual([...ends], ['', amount.replace(/&.+?;|<.+?>/g, '')]);
    });
  }

  test('an only line keeps a word that fits, and the button goes below', async (assert) => {
    const element = await card('1&nbsp;250&nbsp;000&nbsp;euros et plus', 'lines="1"', 'width: 140px');
    assert.deepEqual([seenText(element), flawOf(element), element.offsetHeight], ['1 250 000 euros…', undefined, 40]);
  });

  for (const [name, html, style] of [
    ['that starts the last line', `a<br>b<br>${URL}`],
    ['that goes on in it', `a<br>${URL}${URL}`],
    ['that began slices ago', `${'i'.repeat(900)}`, 'width: 400px; letter-spacing: -1px'],
    ['that starts after a word', `a<br>b<br>see ab-${URL}`],
    ['in a link', `a<br>b<br><a href="#x">${URL}</a>`],
    ['in a right-to-left block', `a<br>b<br>${URL}`, 'direction: rtl'],
    ['made of no-break spaces', T.replaceAll(' ', '&nbsp;')],
  ]) {
    test(`a word longer than a line fills the last line: one ${name}`, async (assert) => {
      const element = await card(html, '', style);
      const free = rectOf(element).right - rectOf(buttonOf(element)).right;
      assert.deepEqual([flawOf(element), letterAfterHole(element), element.offsetHeight], [undefined, undefined, 60]);
      assert.true(name.includes('after') ? seenText(element).includes('ab') : free < 20, seenText(element));
    });
  }

  test('but is not cut inside a number', async (assert) => {
    for (let width = 150; width < 230; width += 9) {
      const element = await card(
        `Total:&nbsp;1&nbsp;250&nbsp;000&nbsp;${'e'.repeat(40)}`,
        'lines="1"',
        `width:${width}px`,
      );
      assert.true(/^Total(…|: 1 250 000)/.test(seenText(element)), seenText(element));
    }
  });

  for (const [style, height] of [
    ['text-align: right', 80],
    ['text-align: end; direction: rtl', 80],
    ['text-align: center; width: 170px', 80],
    ['text-align: center', 60],
  ]) {
    test(`a short last line is kept under ${style}`, async (assert) => {
      const element = await card('Lovely trip<br>Kind crew<br>Good tea<br>Again', '', style);
      assert.deepEqual(
        [seenText(element), flawOf(element), element.offsetHeight],
        ['Lovely trip Kind crew Good tea…', undefined, height],
      );
    });
  }
});

module('<read-more>: text does not run out sideways', () => {
  const cell = async (html, style) => {
    const table = `<table style="table-layout:fixed;width:200px;font:inherit"><tr><td style="${style}">${html}</table>`;
    const page = mount(table, CARD);
    await frames();
    return page.querySelector('read-more');
  };

  for (const [name, text, style] of [
    ['an inherited nowrap', T, 'white-space: nowrap; overflow: hidden'],
    ['an inherited pre', T, 'white-space: pre'],
    ['a URL', URL, ''],
  ]) {
    test(`${name} in a cell is cut like any text`, async (assert) => {
      const element = await cell(`<read-more lines="1">${text}</read-more>`, style);
      assert.deepEqual([...look(element), flawOf(element)], [20, true, true, undefined]);
      assert.true(lettersOf(element).every(({ rect }) => rect.right < rectOf(element).right + 1));
    });
  }

  test('a rule on the element or on a child still wins, and inherited line breaks are kept', async (assert) => {
    const own = await card(T, 'style="white-space:nowrap"');
    const child = await card(`<div style="overflow-wrap:normal">${URL}</div>`);
    const broken = await card('a\nb', '', 'white-space: pre-line');
    assert.deepEqual(
      [own, child, broken].map(({ offsetHeight }) => offsetHeight),
      [20, 20, 40],
    );
  });

  test('an inherited overflow-wrap: anywhere still lets a flex item shrink', async (assert) => {
    const row = mount(`<div><read-more>${URL}</read-more></div>`, `${CARD}display:flex;overflow-wrap:anywhere`);
    await frames();
    assert.strictEqual(row.firstChild.offsetWidth, 300);
  });

  test('the stylesheet wraps the same way before the script arrives', (assert) => {
    addStyle(`${stylesheet.replace(/read-more(?![-\w])/g, 'read-later')} .own { white-space: nowrap }`);
    const html = `<read-later>${T}</read-later><read-later>${URL}${URL}</read-later><read-later class="own">${T}</read-later>`;
    const page = mount(html, `${CARD}white-space:nowrap`);
    assert.deepEqual(
      [...page.children].map(({ offsetHeight }) => offsetHeight),
      [60, 60, 20],
    );
  });

  for (const display of ['flex; flex-wrap: wrap', 'grid; grid-template-columns: 1fr 1fr']) {
    test(`display: ${display} on the element does not widen the page`, async (assert) => {
      const element = await card(
        '<span style="white-space:nowrap">sailing</span>'.repeat(40) + T,
        `style="display:${display}"`,
      );
      assert.strictEqual(partOf(element, 'text').offsetWidth, 300);
    });
  }

  test('one long line is read in a few steps', async (assert) => {
    const { prototype } = Range;
    const original = Object.getOwnPropertyDescriptor(prototype, 'getClientRects');
    let reads = 0;
    prototype.getClientRects = function () {
      reads++;
      return original.value.call(this);
    };
    const element = await card(
      `<div style="white-space:pre">${'{"a": 1}, '.repeat(5000)}\n${'b\n'.repeat(5000)}</div>`,
    );
    Object.defineProperty(prototype, 'getClientRects', original);
    assert.deepEqual(
      [element.offsetHeight, reads < 20, fades(element), hasPart(element, 'ellipsis')],
      [60, true, false, true],
      `${reads}`,
    );
  });
});

module('<read-more>: the button is where a reader expects it', () => {
  /** The share of the free width that is left of the button. */
  function alignmentOf(element) {
    const [host, button] = [element, buttonOf(element)].map(rectOf);
    return Math.round((10 * (button.left - host.left)) / (host.width - button.width)) / 10;
  }

  for (const [style, alignment] of [
    ['', 0],
    ['text-align: center', 0.5],
    ['text-align: right', 1],
    ['direction: rtl', 1],
    ['direction: rtl; text-align: left', 0],
  ]) {
    test(`read less and a button below follow "${style}", on a parent or on the text`, async (assert) => {
      const set = [
        await card(T, 'open', style),
        await card(`<h3>Title</h3><div style="${style}"><p>${T}</p></div> <i slot="more">more</i>`, 'open'),
        await card(TALL, '', style),
        await card(`<div style="${style}">${TALL}</div>`),
      ];
      assert.deepEqual(set.map(alignmentOf), Array(4).fill(alignment));
    });
  }

  for (const [name, html, height, style] of [
    ['a blank line', 'Great product.\nWould buy again!\n\nBut the zip broke.', 60, 'white-space: pre-line'],
    ['a picture', `a<br>b${TALL}`, 80, '--max-height: 80px'],
  ]) {
    test(`there is no empty band under it before ${name}`, async (assert) => {
      const element = await card(html, '', style);
      assert.deepEqual(
        [element.offsetHeight, flawOf(element), hasPart(element, 'ellipsis')],
        [height, undefined, true],
      );
      assert.closeTo(rectOf(buttonOf(element)).bottom, rectOf(element).bottom, 0.1);
    });
  }

  for (const open of ['', 'open']) {
    test(`a label that is wider than the element wraps, and stops when there is room: ${open || 'closed'}`, async (assert) => {
      const LABEL = 'Vollständige Beschreibung anzeigen';
      const element = await card(T + T, `${open} more="${LABEL}" less="${LABEL}"`, 'width: 160px');
      const [host, button] = [element, buttonOf(element)].map(rectOf);
      assert.deepEqual([button.width, button.height > 20, button.bottom], [160, true, host.bottom]);
      assert.strictEqual(getComputedStyle(buttonOf(element)).textAlign, 'start');
      element.parentNode.style.width = '400px';
      await frames();
      assert.strictEqual(buttonOf(element).offsetHeight, 20);
    });
  }

  test('a box that shrinks to a narrow picture grows for its label', async (assert) => {
    const element = await card(TALL.replace('200', '9'), 'style="float:left"');
    await frames();
    assert.deepEqual([buttonOf(element).offsetHeight, flawOf(element)], [20, undefined]);
  });

  test('it is on the last line when the page stops hiding it', async (assert) => {
    const style = addStyle('read-more::part(button) { display: none }');
    const element = await card(T);
    style.remove();
    await frames();
    assert.deepEqual([flawOf(element), ...look(element)], [undefined, 60, true, true]);
  });

  test('it is still there if the page hides the closed text', async (assert) => {
    addStyle('read-more:not([open])::part(text) { display: none }');
    const element = await card(T, 'open');
    element.open = false;
    for (const slide of element.shadowRoot.getAnimations()) slide.finish();
    await frames();
    assert.deepEqual(look(element), [20, true, true]);
  });
});
