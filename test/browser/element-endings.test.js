// How closed content ends.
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
  lettersOf,
  lines,
  partOf,
  PICTURE,
  rectOf,
  seenText,
  sightOf,
  slideEnded,
  T,
} from './read-more.js';

const HEBREW = 'המעבורת יוצאת מהנמל בתשע ומגיעה לאיים לפני הצהריים '.repeat(5);
const CHINESE = '渡轮九点离开港口，中午之前到达外岛，除非潮水提前转向，让它在北面的灯塔旁再等上一个小时。'.repeat(3);
const THAI = 'เรือข้ามฟากออกจากท่าเรือตอนเก้าโมงและถึงเกาะรอบนอกก่อนเที่ยง'.repeat(5);
const TIBETAN = 'གྲུ་གཟིངས་ཆུ་ཚོད་དགུ་པར་གྲུ་ཁ་ནས་ཐོན་ནས་ཉིན་གུང་གོང་ལ་གླིང་ཕྲན་དུ་སླེབས།'.repeat(5);
// Held, since WebKit forgets its listeners when it collects the object.
const { fonts } = document;
const WIDTHS = [200, 231, 262, 300, 343];
const box = (width, content = '') => `<i style="display:inline-block;width:${width}px;height:9px">${content}</i>`;

const lastSeen = (element) => lettersOf(element).findLast(({ sight }) => sight === 'all');

function textRect(node) {
  const range = new Range();
  range.selectNodeContents(node);
  return rectOf(range);
}

module('<read-more>: text ends after a word', () => {
  for (const [name, text, attributes = '', side = 'right'] of [
    ['English', `${T} ${T}`.replace(/[,.]/g, '')],
    ['Hebrew', HEBREW, 'dir="rtl"', 'left'],
    ['Hebrew in a paragraph of its own direction', HEBREW, 'dir="auto"', 'left'],
    ['Hebrew under plaintext', HEBREW, 'style="margin:0;unicode-bidi:plaintext"', 'left'],
    ['justified text', `${T} ${T}`.replace(/[,.]/g, ''), 'style="margin:0;text-align:justify"'],
  ]) {
    test(`${name}: the last that leaves room, then the ellipsis, then the button`, async (assert) => {
      for (const width of WIDTHS) {
        const element = await card(`<p ${attributes} style="margin:0">${text}</p>`, '', `width:${width}px`);
        const [last, ellipsis, button] = [
          lastSeen(element),
          rectOf(partOf(element, 'ellipsis')),
          rectOf(buttonOf(element)),
        ];
        const [other, sign] = side === 'right' ? ['left', 1] : ['right', -1];
        assert.deepEqual([flawOf(element), text[last.index + 1], element.offsetHeight], [undefined, ' ', 60]);
        assert.closeTo(ellipsis[other], last.rect[side], 1.1);
        assert.closeTo((button[other] - ellipsis[side]) * sign, 4, 2);

        const next = lettersOf(element).find(({ index }) => index > last.index && text[index + 1] === ' ');
        const wouldEndAt = next.rect[side] + button[side] - ellipsis[other];
        assert.true(next.middle > last.middle + 9 || (wouldEndAt - rectOf(element)[side]) * sign > -1, `${width}px`);
      }
    });
  }

  for (const [name, text] of Object.entries({ Chinese: CHINESE, Thai: THAI, Tibetan: TIBETAN })) {
    test(`${name} too`, async (assert) => {
      const segments = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)];
      const ends = segments
        .filter(({ segment }) => /\p{L}/u.test(segment))
        .map((one) => one.index + one.segment.length);
      for (const width of WIDTHS) {
        const element = await card(text, '', `width:${width}px`);
        const { index, letter } = lastSeen(element);
        assert.deepEqual([flawOf(element), ends.includes(index + letter.length)], [undefined, true], `${width}px`);
        assert.true(rectOf(element).right - rectOf(buttonOf(element)).right < 90);
      }
    });
  }

  for (const [name, html, seen, style] of [
    ['a short line', 'Day one<br>Day two<br>Rain<br>Sun', 'Day one Day two Rain…'],
    ['a list', '<ul><li>Maps<li>Fares<li>Times<li>Dogs</ul>', 'Maps Fares Times…'],
    ['a blank last line', 'Short line<br>Second<br><br>Fourth', 'Short line Second…'],
    ['blank lines that white space makes', 'One\n\n\nFour', 'One…', 'white-space: pre-line'],
    ['a newline before an element', 'One\n\n<b>Three</b>\nFour', 'One Three…', 'white-space: pre-wrap'],
    ['a comma and a dash', 'a<br>b<br>noon, –<br>d', 'a b noon…'],
    ['the punctuation of any script', 'a<br>b<br>noon\u0964 «<br>d', 'a b noon…'],
    ['a line with no word', 'a<br>b<br>}<br>d', 'a b }…'],
    ['a word that leaves no room on the last line', `a<br>b<br>${'x'.repeat(33)}<br>d`, 'a b…'],
    ['a word in two elements', `a<br>b<br>so un<b>${'x'.repeat(26)}</b><br>d`, 'a b so…'],
    ['a tag', `a<br>b<br>so <mark>two ${'m'.repeat(13)}</mark><br>d`, 'a b so…', 'letter-spacing: 1px'],
    ['an inline box', `a<br>b<br>so ${box(240, 'in it')}<br>d`, 'a b so…'],
    ['raised and lowered letters', 'a<sup>2</sup> b<sub>2</sub><br>b<br>c<br>d', 'a 2 b 2 b c…'],
    [
      'a picture that hangs from its line',
      'a <svg width="9" height="35" style="vertical-align:top"></svg><br>b<br>c<br>d',
      'a b c…',
    ],
    ['a picture after the last line', `a<br>b<br>c${PICTURE}`, 'a b c…'],
    [
      'a quotation with a bar',
      `<blockquote style="margin:0;border-left:3px solid">${lines(5)}</blockquote>`,
      'line 0 line 1 line 2…',
    ],
    ['an element without a box', `<div style="display:contents">${lines(5)}</div>`, 'line 0 line 1 line 2…'],
    [
      'an avatar that ends beside the last line',
      `<svg width="40" height="48" style="float:left"></svg>${lines(5)}`,
      'line 0 line 1 line 2…',
    ],
    ['a height', lines(9), 'line 0 line 1…', '--max-height: 55px'],
  ]) {
    test(name, async (assert) => {
      const element = await card(html, '', style);
      assert.deepEqual([seenText(element), flawOf(element), fades(element)], [seen, undefined, false]);
    });
  }

  test('a line keeps the margins of its tags, and an icon makes it no taller', async (assert) => {
    addStyle('.icon::before { content: "x" }');
    const tags = await card('<i style="display:inline-block;width:200px;margin-bottom:12px">tag</i> '.repeat(5));
    const icons = await card('a<br>b<br>c <i class="icon"></i><br>d', '', 'line-height: 12px');
    assert.deepEqual([tags.offsetHeight, icons.offsetHeight], [96, 36]);
  });

  test('a form, whatever its fields are named, and a component without a box are read', async (assert) => {
    const form = await card(`<form style="margin:0">${lines(5)}<input name="firstChild"></form>`);
    const component = await card('<div style="display:contents"></div>');
    component.firstChild.attachShadow({ mode: 'open' }).innerHTML = lines(5);
    await frames();
    assert.deepEqual([seenText(form), component.offsetHeight], ['line 0 line 1 line 2…', 60]);
  });

  test('a slanted letter keeps its tip, but only where a space follows it on the screen', async (assert) => {
    const isBeyondShown = async (html, side) => {
      const element = await card(`a<br>b<br>${html}<br>d`);
      const ellipsis = rectOf(partOf(element, 'ellipsis'));
      return sightOf(element)(ellipsis.left + side, ellipsis.top + 9);
    };
    assert.true(await isBeyondShown(`<i>${'of '.repeat(40)}</i>`, 1));
    assert.false(await isBeyondShown('of, '.repeat(40), 1));
    assert.false(await isBeyondShown(`so ${HEBREW}`, 1));
  });

  test('ruby above a hidden word goes with it', async (assert) => {
    const element = await card(`a<br>b<br>so ${box(200)}<ruby>渡<rt>x</rt></ruby><br>d`);
    assert.strictEqual(seenText(element), 'a b so…');
  });

  test('a long word is whole or gone, however far into its text it starts', async (assert) => {
    const element = await card(`a<br>b<br>${' '.repeat(250)}so ${'i'.repeat(60)}<br>d`);
    assert.strictEqual(seenText(element), 'a b so…');
  });

  test('a drop cap costs no line', async (assert) => {
    addStyle('read-more p::first-letter { float: left; font: 40px/40px serif }');
    const element = await card(`<p style="margin:0">${T} ${T}</p>`);
    assert.deepEqual([element.offsetHeight, fades(element)], [60, false]);
  });

  test('an only line that is one long word ends after a letter', async (assert) => {
    const element = await card(`${'x'.repeat(60)}<br>b`, 'lines="1"');
    assert.deepEqual([/^x{15,}…$/.test(seenText(element)), flawOf(element)], [true, undefined]);
  });

  test('the content of a slot is read as its own', async (assert) => {
    const outer = mount(lines(5), CARD);
    outer.attachShadow({ mode: 'open' }).innerHTML = '<read-more><slot></slot></read-more>';
    await frames();
    const ellipsis = partOf(outer.shadowRoot.firstChild, 'ellipsis');
    const before = rectOf(ellipsis).left;
    outer.innerHTML = 'a<br>b<br>c<br>d<br>e';
    await frames();
    assert.deepEqual([outer.offsetHeight, rectOf(ellipsis).left < before - 9], [60, true]);
  });

  test('the ellipsis and the button stand on the baseline of the text', async (assert) => {
    addStyle('.padded::part(button) { padding: 1px 9px 5px; margin: 3px 7px; font-size: 12px }');
    for (const [html, attributes] of [
      ['a<br>b<br>See <code style="font-size:19px">x</code> the boats<br>d'],
      ['<h2 style="margin:0;line-height:31px">a<br>b<br>See the boats<br>d</h2>'],
      ['a<br>b<br>See the boats<br>d', 'class="padded"'],
    ]) {
      // An empty inline block stands on the baseline.
      const MARK = '<i style="display:inline-block"></i>';
      const element = await card(
        `${html.replace('boats', `boats${MARK}`)}<span slot="more">more${MARK}</span>`,
        attributes,
      );
      const [text, label] = [...element.querySelectorAll('i')].map((mark) => rectOf(mark).top);
      assert.closeTo(label, text, 1.01, html);
      assert.strictEqual(flawOf(element), undefined);
    }
    const element = await card(lines(5));
    assert.closeTo(textRect(partOf(element, 'ellipsis')).top, lastSeen(element).rect.top, 0.1);
  });

  for (const style of ['zoom: 1.5', 'scale: 0.8', 'transform: scale(0)', 'rotate: 9deg', 'columns: 2; width: 600px']) {
    test(`and it does under ${style}`, async (assert) => {
      const element = await card(T, '', style);
      element.parentNode.style.transform = element.parentNode.style.rotate = '';
      assert.deepEqual(
        [element.offsetHeight, hasButton(element), flawOf(element), fades(element)],
        [60, true, undefined, false],
      );
    });
  }

  test('open text that is spread over columns keeps its button', async (assert) => {
    const element = await card(lines(5), 'open lines="4"', 'columns: 2');
    assert.true(element.getClientRects().length > 1 && hasButton(element));
  });

  test('a fraction of a pixel in width is noticed, though the height stays', async (assert) => {
    addStyle('read-more::part(button) { display: none }');
    const element = await card(`a<br>b<br>${box(50)}${box(50)}${box(100.2)}${box(9)}`, '', 'width: 200.4px');
    await frames();
    element.parentNode.style.width = '200px';
    element.parentNode.style.textAlign = 'center';
    await frames();
    assert.closeTo(rectOf(partOf(element, 'ellipsis')).left, rectOf(element.querySelectorAll('i')[1]).right + 4, 0.5);
  });

  test('closing slides to the height of its ending, and takes in text that changes meanwhile', async (assert) => {
    const element = await card(T, 'open');
    element.open = false;
    const [slide] = element.shadowRoot.getAnimations();
    assert.strictEqual(slide.effect.getKeyframes()[1].height, '60px');
    element.innerHTML = 'a<br>b<br>c<br>d';
    await slideEnded(element);
    assert.deepEqual([seenText(element), flawOf(element)], ['a b c…', undefined]);
    assert.closeTo(rectOf(partOf(element, 'ellipsis')).left, lastSeen(element).rect.right, 1.1);
  });

  test('closing finds the ending of text that changed while it was open', async (assert) => {
    const element = await card(T, 'open');
    element.innerHTML = lines(5);
    await frames();
    element.open = false;
    await slideEnded(element);
    assert.strictEqual(seenText(element), 'line 0 line 1 line 2…');
  });

  for (const [name, change] of Object.entries({
    'an attribute': (bold) => (bold.style.letterSpacing = '9px'),
    'a transition': (bold) => addStyle('read-more b { letter-spacing: 9px; transition: letter-spacing 9ms }') && bold,
    async 'a font that was loading'(bold) {
      const { promise: ready, resolve } = Promise.withResolvers();
      Object.defineProperty(document, 'fonts', { value: { status: 'loading', ready }, configurable: true });
      bold.title = 'measure again';
      await frames();
      delete document.fonts;
      resolve(addStyle('read-more b { letter-spacing: 9px }'));
    },
    'a font that came later'() {
      addStyle('read-more b { letter-spacing: 9px }');
      fonts.dispatchEvent(new Event('loadingdone'));
    },
    'an animation': () => addStyle('@keyframes wide { to { letter-spacing: 9px } } b { animation: wide 9ms forwards }'),
    'a picture that loads'(bold) {
      addStyle('read-more b { letter-spacing: 9px }');
      bold.dispatchEvent(new Event('load'));
    },
    'a direction': (bold) => (bold.parentNode.parentNode.dir = 'rtl'),
    async 'a change in a closed details'(bold) {
      const page = bold.parentNode.parentNode;
      page.style.contentVisibility = 'hidden';
      await frames();
      bold.style.letterSpacing = '9px';
      await frames();
      page.style.contentVisibility = '';
    },
    'a wider button': () => addStyle('read-more::part(button) { padding: 0 100px }'),
  })) {
    test(`the ending follows ${name} that leaves the content's size as it is`, async (assert) => {
      const element = await card('a<br>b<br><b>so far so</b><br>d');
      await frames();
      const place = () => rectOf(partOf(element, 'ellipsis')).left;
      const before = place();
      await change(element.querySelector('b'));
      await frames(8);
      assert.deepEqual([place() === before, flawOf(element)], [false, undefined]);
    });
  }
});

module('<read-more>: anything else fades', () => {
  for (const [name, html, height = 120] of [
    ['a picture', `<p>Look:</p>${PICTURE}`],
    ['a picture on the last line', 'a<br>b<br><svg width="9" height="45"></svg><br>d', null],
    ['code that scrolls', `<pre style="overflow:auto">${'boat\n'.repeat(9)}</pre>`],
    ['a table', `<table>${'<tr><td>Ferry'.repeat(9)}</table>`],
    ['columns', `<div style="columns:2">${lines(20)}</div>`],
    ['a quotation with a background', `<blockquote style="margin:0;padding:5px;background:gold">${T}</blockquote>`, 90],
    ['a box with a shadow', `<div style="box-shadow:0 0 3px">${T}</div>`, 80],
    ['a box with a border', `<div style="border:1px solid">${T} ${T}</div>`, 82],
    ['a float beside the last line', `<svg width="50" height="90" style="float:right"></svg>${T}`, 80],
    ['a float that the ending would notch', `<svg width="50" height="50" style="float:right"></svg>${lines(5)}`, 80],
    ['a banner with a caption', '<div style="height:300px;background:gold">Sale</div>'],
    [
      'the frame of a video',
      '<div style="position:relative;padding-top:300px"><video style="position:absolute;top:0"></video></div>',
    ],
  ]) {
    test(`${name}, with the button after the fade`, async (assert) => {
      const element = await card(html);
      const [host, button] = [element, buttonOf(element)].map(rectOf);
      assert.deepEqual([fades(element), flawOf(element), button.left], [true, undefined, host.left]);
      assert.closeTo(button.bottom, host.bottom, 0.1);
      if (height) assert.closeTo(host.height, height, 0.1);
    });
  }

  test('a small height still shows something', async (assert) => {
    const element = await card(PICTURE, '', '--max-height: 20px');
    assert.strictEqual(partOf(element, 'text').offsetHeight, 10);
  });
});

module("<read-more>: the page's own look", () => {
  for (const [name, css, height] of [
    ['below', 'position: static; display: block; margin: 10px auto 0', 90],
    ['lifted over a stretched link', 'position: relative; z-index: 2', 80],
    ['hidden', 'display: none', 60],
    ['invisible', 'visibility: hidden', 60],
    ['too tall for the line', 'padding: 10px', 100],
  ]) {
    test(`with the button ${name}, the text ends in an ellipsis`, async (assert) => {
      addStyle(`read-more::part(button) { ${css} }`);
      const element = await card('a<br>b<br>' + 'on '.repeat(40));
      const [host, ellipsis] = [element, partOf(element, 'ellipsis')].map(rectOf);
      assert.deepEqual([host.height, host.right - ellipsis.right < 30], [height, true]);
      if (height > 60) assert.deepEqual([flawOf(element), rectOf(buttonOf(element)).bottom], [undefined, host.bottom]);
    });
  }

  for (const [name, label, css = ''] of [
    ['…', '<span slot="more">… more</span>'],
    ['...', '<span slot="more"> <b>...more</b></span>'],
    ['a rule', '', 'read-more::part(button)::before { content: "… " }'],
  ]) {
    test(`a label that starts with an ellipsis, by ${name}, gets no second`, async (assert) => {
      addStyle(css);
      const element = await card(T + label);
      assert.deepEqual([hasPart(element, 'ellipsis'), flawOf(element)], [false, undefined]);
      assert.closeTo(rectOf(buttonOf(element)).left, lastSeen(element).rect.right, 1.1);
    });
  }

  test("the page's mask, padding and border on the text leave the ending whole", async (assert) => {
    addStyle(
      'read-more::part(text) { mask-image: linear-gradient(black, transparent); padding: 9px; border: 2px solid; box-sizing: border-box }',
    );
    const element = await card(lines(5));
    assert.deepEqual(
      [seenText(element), flawOf(element), element.offsetHeight],
      ['line 0 line 1 line 2…', undefined, 82],
    );
    assert.closeTo(rectOf(partOf(element, 'ellipsis')).left, lastSeen(element).rect.right, 1.1);
  });

  for (const style of ['width: fit-content', 'float: left', 'display: inline-block; text-align: center']) {
    test(`a box with ${style} makes room for a button of one line`, async (assert) => {
      const element = await card('milk<br>eggs<br>tea<br>jam', `style="${style}"`);
      await frames();
      const seen = [seenText(element), flawOf(element), buttonOf(element).offsetHeight, element.offsetHeight];
      assert.deepEqual(seen, ['milk eggs tea…', undefined, 20, 60]);
      assert.true(element.offsetWidth < 240);
    });
  }

  test('and is as narrow as before when the text is short again', async (assert) => {
    const element = await card('a<br>b<br>green tea<br>d', 'style="float:left"');
    await frames();
    const before = element.offsetWidth;
    element.innerHTML = 'a<br>b<br>c<br>d';
    await frames();
    assert.true(element.offsetWidth < before - 30);
  });

  test('it comes to rest where the room that it gets changes its last line', async (assert) => {
    addStyle('read-more::part(button) { width: 150px }');
    const html = `${box(100)}${box(100)}<br>${box(9)}<br>c<br>d`;
    const row = mount(
      `<read-more lines="2">${html}</read-more><i style="width:200px"></i>`,
      `${CARD}display:flex;width:380px`,
    );
    await frames(6);
    const observer = new MutationObserver(() => assert.step('written'));
    observer.observe(row.firstChild.shadowRoot, { attributes: true, subtree: true });
    await frames(4);
    assert.verifySteps([]);
  });

  test('text that wraps asks for no more room', async (assert) => {
    const widthOf = async (tag) => {
      const html = `<${tag} lines="1" style="min-width:0">so far so good</${tag}><i style="width:300px"></i>`;
      const row = mount(html, `${CARD}display:flex;width:250px`);
      await frames();
      return row.firstChild.offsetWidth;
    };
    assert.strictEqual(await widthOf('read-more'), await widthOf('div'));
  });

  test('a label that fills the line stands below it, on one line, whatever the indent', async (assert) => {
    const element = await card(
      T,
      'more="read all of\nthis review"',
      'width: 150px; text-indent: 30px; white-space: pre-line',
    );
    const [button, ellipsis] = ['button', 'ellipsis'].map((name) => rectOf(partOf(element, name)));
    assert.deepEqual([button.height, button.top - rectOf(element).top, ellipsis.width < 20], [20, 60, true]);
  });

  test('a label that is styled anew keeps to the baseline', async (assert) => {
    addStyle('read-more::part(button) { padding: 0 0 8px } .low::part(button) { padding: 8px 0 0 }');
    const element = await card(lines(5));
    const before = rectOf(buttonOf(element)).top;
    element.className = 'low';
    await frames();
    assert.closeTo(rectOf(buttonOf(element)).top, before - 8, 0.1);
  });

  test('but a narrow column is not widened for it', async (assert) => {
    const grid = mount(
      '<div><read-more>milk<br>eggs<br>green tea<br>jam</read-more></div>',
      `${CARD}display:grid;width:90px`,
    );
    await frames();
    assert.deepEqual([grid.firstChild.offsetWidth, flawOf(grid.querySelector('read-more'))], [90, undefined]);
  });
});

module('<read-more>: the stylesheet holds the very place that the script takes', () => {
  for (const font of ['15px/20px', '16px/1.5', '15px/1.5', '17px/1.35', '13px/21px', '16px/normal', '20px/1']) {
    test(`at ${font}`, async (assert) => {
      addStyle(stylesheet.replace(/read-more(?![-\w])/g, 'read-later'));
      addStyle('* { animation-duration: 0.01ms !important; animation-iteration-count: 1 !important }');
      for (const html of [
        `${T} ${T}`,
        CHINESE,
        lines(5),
        `<p>Great stay.</p><p>${T}</p>`,
        '<p>a</p>'.repeat(5),
        `<ul>${'<li>item'.repeat(5)}</ul>`,
        `<h3 style="margin:0;font-size:21px">News</h3><div>${T}</div>`,
        // Its first line is taller than the others.
        ...(font.endsWith('normal') ? [] : [`<div>See <code>this</code><br>${T}</div>`]),
      ]) {
        const page = mount(
          `<read-later>${html}</read-later><read-more>${html}</read-more>`,
          `width:300px;font:${font} sans-serif`,
        );
        await frames();
        const [held, taken] = [...page.children].map((one) => rectOf(one).height);
        assert.closeTo(taken, held, 0.06, html.slice(0, 20));
      }
    });
  }
});
