import fc from 'fast-check';
import {
  $,
  addStyle,
  canBePressed,
  ensure,
  expander,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  LONG,
  more,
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
import { check } from './random.js';
import { BUTTON, CLEAN_LETTER, LETTER, PREVIEWS, SOURCES, typedList } from './sources.js';

const NARROW = 'width: 300px';

/** What is shown from "Dear" on, which leaves out any preview text. */
const letterIn = (element) => shownText(element).replace(/^.*?(Dear|$)/, '$1');

/** The number of different heights at which the words of the letter or the prose stand. */
function linesOfText(element) {
  const range = new Range();
  const tops = nodesIn(element)
    .filter(
      (node) => node.nodeType === Node.TEXT_NODE && /\w/.test(node.data) && !/Two changes|read less/.test(node.data),
    )
    .flatMap((node) => (range.selectNodeContents(node), [...range.getClientRects()]))
    .filter(({ width }) => width > 1)
    .map(({ top }) => Math.round(top / 4));
  return new Set(tops).size;
}

inBothMarkups('HTML from e-mails and editors', () => {
  for (const [name, html] of [
    ...Object.entries(SOURCES),
    ...Object.entries(PREVIEWS).map(([how, preview]) => [`preview text in ${how}`, preview + CLEAN_LETTER]),
  ]) {
    test(`${name} is cut where clean HTML is`, (assert) => {
      const limits = [20, 60, 104, 150, 230].map((slicePoint) => ({ slicePoint }));
      for (const limit of [...limits, { maxWords: 7 }, { maxWords: 17 }]) {
        const [element, clean] = [html, CLEAN_LETTER].map((one) => expander(one, limit, NARROW));
        assert.deepEqual(
          [letterIn(element), canBePressed(more(element))],
          [summaryOf(clean), true],
          JSON.stringify(limit),
        );
      }
    });

    test(`${name} shows text under a limit of layout, opens whole, and is put back`, (assert) => {
      for (const limit of [{ maxLines: 1 }, { maxLines: 3 }, { maxHeight: 110 }]) {
        const element = mount(html, NARROW);
        const isAsItWas = snapshot(element);
        $(element).expander({ ...INSTANT, ...limit });
        assert.true(
          letterIn(element).startsWith('Dear passenger') && canBePressed(more(element)),
          JSON.stringify(limit),
        );
        more(element).click();
        assert.deepEqual([letterIn(element), canBePressed(less(element))], [LETTER.join(' '), true]);
        $(element).expander('destroy');
        isAsItWas(assert);
      }
    });
  }

  for (const style of ['display: none', 'height: 0; overflow: hidden', 'width: 0; overflow: hidden', 'opacity: 0']) {
    test(`content that is hidden as a whole by ${style} is counted`, (assert) => {
      const tab = mount(
        `<div>${PREVIEWS['a clipped box of no height']}<div style="overflow:hidden">${CLEAN_LETTER}</div></div>`,
        style,
      );
      $(tab.firstChild).expander({ slicePoint: 20 });
      tab.style.cssText = '';
      assert.strictEqual(letterIn(tab.firstChild), 'Dear passenger, the');
    });
  }

  for (const style of ['opacity: 0; transition: opacity 1s', 'height: 0; padding-bottom: 90px; overflow: hidden']) {
    test(`text under ${style} is counted`, (assert) =>
      assert.strictEqual(summaryOf(expander(`<p style="${style}">${TEN}</p>`, { slicePoint: 8 })), 'one two'));
  }

  for (const [name, html, style] of [
    ['a box that clips its text', `<p style="max-height:24px;overflow:hidden">${PROSE}</p>`],
    ['a box of a fixed height', `<p style="height:24px;overflow:hidden">${PROSE}</p>`],
    ['a line with an ellipsis', `<p style="white-space:nowrap;overflow:hidden;text-overflow:ellipsis">${PROSE}</p>`],
    ['a block without a font size', `<div style="font-size:0"><span style="font-size:16px">${PROSE}</span></div>`],
    ['an element without a font size', `<span style="font-size:16px">${PROSE}</span>`, 'font-size: 0; line-height: 0'],
    ['content that ends in hidden text', `<p>${PROSE}</p>${PREVIEWS['a height of zero']}`],
  ]) {
    test(`both links can be pressed with ${name}`, (assert) => {
      const element = expander(html, {}, `${NARROW}; ${style}`);
      assert.true(canBePressed(more(element)), 'more');
      more(element).click();
      assert.true(canBePressed(less(element)), 'less');
    });
  }

  test('spacer cells stay, so that the text keeps its place', (assert) => {
    const html = `<table width="100%"><tr><td></td><td width="200"><p>${PROSE}</p></td><td>&nbsp;</td></tr></table>`;
    const element = mount(html);
    const place = () => $(element).find('p')[0].getBoundingClientRect().left;
    const before = place();
    $(element).expander({ slicePoint: 12 });
    assert.deepEqual([summaryOf(element), place()], ['The morning', before]);
  });

  for (const cell of ['Monday', '<img alt="" width="20" height="20">', '<input>']) {
    test(`a row that also has ${cell} is a row of data`, (assert) =>
      assert.strictEqual(more(expander(`<table><tr><td></td><td>${cell}</td><td>${PROSE}</td></tr></table>`)), null));
  }

  for (const [name, button] of Object.entries({
    'a cell': BUTTON,
    'a table': BUTTON.replace(' bgcolor="#0000ee"', '').replace('<table', '<table bgcolor="#0000ee"'),
    'a block': '<div style="background:linear-gradient(#00e,#00a)">Book your winter crossing now</div>',
  })) {
    test(`${name} that looks like a button is whole, and never holds a link`, (assert) => {
      for (let slicePoint = 100; slicePoint < 140; slicePoint += 3) {
        const element = expander(`<p>${LETTER[0]}</p>${button}<p>${PROSE}</p>${button}`, { slicePoint });
        assert.false(/Book(?! your winter crossing now)/.test(summaryOf(element)), summaryOf(element));
        assert.strictEqual(more(element).closest('table, [style*=gradient]'), null);
        more(element).click();
        assert.strictEqual(less(element).closest('table, [style*=gradient]'), null);
      }
    });
  }

  test('short code with a background is no button, and the link goes after it', (assert) => {
    const code = `<pre style="background:#eee"><code style="display:block;background:#ddd">${TEN}</code></pre>`;
    const element = expander(code, { slicePoint: 8 });
    assert.deepEqual([summaryOf(element), element.querySelector('pre .more-link')], ['one two', null]);
  });

  test('a white background on a white page makes no button', (assert) =>
    assert.strictEqual(summaryOf(expander(`<p style="background:white">${TEN}</p>`, { slicePoint: 8 })), 'one two'));

  for (const [name, html] of Object.entries({
    "Word's bullets": typedList(() => '·'),
    "Word's second level": typedList(() => 'o'),
    numbers: typedList((index) => `${index + 9}.`),
    letters: typedList((index) => `(${'abcde'[index]})`),
    'dashes after line breaks': `Bring:${'<br>- something warm'.repeat(6)}`,
    'lines of plain text': `<div style="white-space:pre-line">Bring:${'\n1) something warm'.repeat(6)}</div>`,
  })) {
    test(`a summary does not end on ${name}`, (assert) => {
      const limits = Array.from({ length: 50 }, (_, index) => ({ slicePoint: index + 1, widow: 0 }));
      const byText = [...limits, ...[1, 2, 3, 4, 5].map((maxWords) => ({ maxWords }))].map((limit) =>
        expander(html, limit),
      );
      const byLines = [1, 2].flatMap((maxLines) => $(sweep(html, 'max-width: 150px')).expander({ maxLines }).get());
      const summaries = [...byText, ...byLines].map(summaryOf);
      assert.deepEqual(
        summaries.filter((summary) => !/[a-z]{2}:?$|(^| )(a|[BW]|s)$/i.test(summary ?? '')),
        [],
      );
    });
  }

  test('a number after a newline of the source is no list number', (assert) =>
    assert.strictEqual(summaryOf(expander(`We paid\n40. Afterwards ${TEN}`, { slicePoint: 14 })), 'We paid 40.'));

  for (const [name, blanks] of Object.entries({
    paragraphs: '<p>&nbsp;</p>'.repeat(3),
    "Word's paragraphs": '<p><span><o:p>&nbsp;</o:p></span></p>'.repeat(200),
    'paragraphs with a br': '<p><br></p>'.repeat(4),
  })) {
    test(`under maxLines a full line follows blank ${name}`, (assert) => {
      const line = summaryOf(expander(`<p>${PROSE}</p>`, { maxLines: 1 }, NARROW));
      assert.strictEqual(summaryOf(expander(`${blanks}<p>${PROSE}</p>`, { maxLines: 3 }, NARROW)), line);
    });
  }

  test('spacers are no lines', (assert) => {
    const spacers = `<table>${'<tr><td height="20">&nbsp;</td></tr>'.repeat(3)}</table><div style="height:20px"></div>`;
    const [spaced, clean] = [spacers, ''].map((html) => expander(`${html}<p>${PROSE}</p>`, { maxLines: 3 }, NARROW));
    assert.strictEqual(summaryOf(spaced), summaryOf(clean));
  });

  for (const [name, row, column] of [
    ['a flex row', 'display:flex;gap:9px', 'flex:1'],
    ['a flex row of automatic widths', 'display:flex', ''],
    ['a grid', 'display:grid;grid-auto-flow:column', ''],
    ['inline blocks', '', 'display:inline-block;width:30%;vertical-align:top'],
  ]) {
    const columns = (...texts) =>
      `<div style="${row}">${texts.map((text) => `<div style="${column}"><p style="margin:0">${text}</p></div>`).join('')}</div>`;
    test(`columns in ${name} show as many lines as the limit`, (assert) => {
      for (const maxLines of [3, 9]) {
        const element = expander(columns(LONG.repeat(2), LONG, LONG), { maxLines });
        assert.deepEqual([linesOfText(element), canBePressed(more(element))], [maxLines, true]);
      }
      assert.strictEqual(more(expander(columns('a<br>b', 'c<br>d<br>e', 'f<br>g'), { maxLines: 3 })), null);
    });
  }

  for (const style of ['overflow-wrap: anywhere', 'overflow-wrap: break-word', 'word-break: break-all']) {
    test(`a URL that is longer than a line fills the lines under ${style}`, (assert) => {
      const element = expander(
        `See https://ferry.example/${'x'.repeat(160)} today`,
        { maxLines: 3 },
        `${NARROW}; ${style}`,
      );
      assert.deepEqual([element.offsetHeight, /^See https.*x$/.test(summaryOf(element))], [72, true]);
    });
  }

  test('a URL that the page does not let wrap stays whole', (assert) =>
    assert.strictEqual(summaryOf(expander(`See www.${'x'.repeat(160)}.org today`, { maxLines: 3 }, NARROW)), 'See'));

  const text = fc.constantFrom(TEN, PROSE, ...LETTER).map((one) => `<p class="seen">${one}</p>`);
  const blank = fc.constantFrom(
    ...Object.values(PREVIEWS),
    '<p>&nbsp;</p>',
    '<p><br></p>',
    '<div style="height:30px"></div>',
  );
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(
        fc.oneof(
          { maxDepth: 2 },
          text,
          { arbitrary: blank, weight: 3 },
          tie('content').map(
            (html) => `<table><tr><td height="9"></td></tr><tr><td>&nbsp;</td><td>${html}</td><td></td></tr></table>`,
          ),
          fc
            .array(tie('content'), { minLength: 2, maxLength: 3 })
            .map((all) => `<div class="columns">${all.map((html) => `<div>${html}</div>`).join('')}</div>`),
        ),
        { minLength: 1, maxLength: 4 },
      )
      .map((blocks) => blocks.join('')),
  }));
  const limit = fc.oneof(
    fc.record({ slicePoint: fc.integer({ min: 1, max: 200 }) }),
    fc.record({ maxWords: fc.integer({ min: 1, max: 30 }) }),
    fc.record({ maxLines: fc.integer({ min: 1, max: 5 }) }),
    fc.record({ maxHeight: fc.integer({ min: 20, max: 200 }) }),
  );

  test('whenever a mix of these is cut, some text is seen and the link can be pressed', (assert) => {
    addStyle('.columns { display: flex; gap: 4px } .columns > * { flex: 1; min-width: 0; overflow-wrap: anywhere }');
    return check(
      assert,
      fc.property(content, limit, (html, options) => {
        const element = expander(html, options);
        try {
          if (!more(element)) return;
          const seen = $(element).find('.seen').get().filter(isShown).map(shownText).join('');
          ensure(squeeze(seen), 'no text is seen');
          ensure(canBePressed(more(element)), 'the link cannot be pressed');
        } finally {
          $(element).remove();
        }
      }),
    );
  });
});
