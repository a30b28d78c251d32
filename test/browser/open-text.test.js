import {
  $,
  addStyle,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  LONG,
  module,
  more,
  mount,
  PROSE,
  shownText,
  snapshot,
  squeeze,
  stage,
  summaryOf,
  test,
} from './helpers.js';

const HEBREW = 'המעבורת של הבוקר יצאה מהנמל הישן בשעה תשע ופנתה צפונה ליד המגדלור. '.repeat(6);
const ELLIPSIS = 'overflow: hidden; text-overflow: ellipsis; width: 300px';

inBothMarkups('open text', () => {
  for (const [name, html] of Object.entries({
    'the element': `<div class="x" dir="auto">${HEBREW}</div>`,
    'the element, with paragraphs': `<div class="x" dir="auto"><p>${HEBREW}</p><p>${HEBREW}</p></div>`,
    'an ancestor': `<div dir="AUTO"><div class="x"><p>${HEBREW}</p></div></div>`,
    'a paragraph that starts with numbers': `<div class="x"><p dir="auto">${'12345 '.repeat(30)}${HEBREW}</p></div>`,
    'a bdi': `<bdi><span class="x">${'12345 '.repeat(30)}${HEBREW}</span></bdi>`,
  })) {
    test(`our links do not decide the direction of ${name}`, (assert) => {
      const holder = mount(html);
      const isAsItWas = snapshot(holder);
      const $element = $(holder).find('.x').expander(INSTANT);
      for (const method of ['expand', 'collapse', 'expand']) $element.expander(method);
      assert.strictEqual(getComputedStyle(holder.querySelector('div[dir],p[dir],bdi')).direction, 'rtl');
      $element.expander('destroy');
      isAsItWas(assert);
    });
  }

  test('in automatic direction the link stands where it does in a fixed one', (assert) => {
    const [auto, fixed] = ['auto', 'rtl'].map((dir) => {
      const element = $(mount(HEBREW)).attr('dir', dir).expander()[0];
      return [...element.querySelector('.read-more').getClientRects(), more(element).getBoundingClientRect()];
    });
    assert.deepEqual(
      auto.map(({ left }) => left),
      fixed.map(({ left }) => left),
    );
  });

  for (const [name, style, text = PROSE] of [
    ['nowrap', `white-space: nowrap; ${ELLIPSIS}`],
    ['pre', `white-space: pre; ${ELLIPSIS}`],
    ['text-wrap', `text-wrap: nowrap; ${ELLIPSIS}`],
    ['one long word', `white-space: nowrap; ${ELLIPSIS}`, `see ${'x'.repeat(200)} and then some more words`],
  ]) {
    for (const limit of [{ maxLines: 1 }, { slicePoint: 10 }]) {
      test(`a one-line ellipsis with ${name} is lifted, with ${Object.keys(limit)}`, (assert) => {
        const element = mount(text, style);
        const isAsItWas = snapshot(element);
        const isInside = (link) => link.getBoundingClientRect().right <= element.getBoundingClientRect().right;
        $(element).expander({ ...INSTANT, ...limit });
        assert.deepEqual([element.offsetHeight, isInside(more(element))], [24, true]);
        more(element).click();
        assert.deepEqual([element.scrollWidth <= 305, isInside(less(element))], [true, true]);
        $(element).expander('destroy');
        isAsItWas(assert);
      });
    }
  }

  test('an ellipsis that hides nothing stays, and one that hides uncut text goes', (assert) => {
    const [short, long] = ['Short', PROSE].map((text) =>
      expander(text, { slicePoint: 900 }, `white-space: nowrap; ${ELLIPSIS}`),
    );
    assert.deepEqual([short.style.whiteSpace, long.scrollWidth], ['nowrap', 300]);
  });

  test("a page's rule shows the author's own details, in a copy too", (assert) => {
    const element = mount(`Start. <span class="details" style="display: inline-block">${PROSE}</span>`);
    const isAsItWas = snapshot(element);
    $(element).expander(INSTANT);
    const copy = stage.appendChild(element.cloneNode(true));
    const rule = addStyle('.details { display: inline !important }');
    assert.deepEqual([element, copy].map(shownText), Array(2).fill(squeeze(`Start. ${PROSE}`)));
    rule.remove();
    assert.deepEqual([element, copy].map(shownText), ['Start.', 'Start.']);
    more(element).click();
    assert.strictEqual(element.querySelector('.details').style.display, 'inline-block');
    less(element).click();
    $(element).expander('destroy');
    isAsItWas(assert);
  });

  test("the author's details in an earlier page's markup are shown when it is put back", (assert) => {
    const html = `Start. <span class="details">${PROSE}</span>`;
    const cached = mount(expander(html).outerHTML.replace(/expander-[a-z\d]+-(\d)/g, 'expander-before-$1')).firstChild;
    assert.strictEqual($(cached).expander('destroy').html(), html);
  });

  test('no rule shows hidden items', (assert) => {
    addStyle('.details { display: block !important }');
    assert.false(isShown(expander('<li>A</li><li>B</li>', { maxItems: 1 }, '', 'ul').children[1]));
  });

  for (const [sliceOn, html] of [
    ['&amp;', 'one two &amp; three four five six'],
    ['&lt;b&gt;', 'one two &lt;b&gt; three <b>four</b> five six'],
    ['&nbsp;<br>', 'one two&nbsp;<br> three four five six'],
  ]) {
    test(`sliceOn may be written as ${sliceOn}`, (assert) => {
      assert.strictEqual(summaryOf(expander(html, { sliceOn })), 'one two');
    });
  }

  for (const transform of ['scaleY(0.6)', 'scale(0.9, 1.4)']) {
    test(`maxHeight holds when it is set up under ${transform}`, (assert) => {
      assert.strictEqual(expander(LONG, { maxHeight: 72 }, `transform: ${transform}`).offsetHeight, 72);
    });
  }
});

module('open text, wrapped only', () => {
  test('a rule that hides the summary leaves all the text of a copy in sight, and lets go', async (assert) => {
    const element = expander(`<p>${PROSE}</p>`);
    const summary = summaryOf(element);
    const copy = stage.appendChild(element.cloneNode(true));
    await frames();
    const rule = addStyle('.summary { display: none !important } .details { display: block !important }');
    await frames();
    const later = stage.appendChild(element.cloneNode(true));
    assert.deepEqual([copy, later].map(shownText), Array(2).fill(squeeze(PROSE)));
    rule.remove();
    await frames();
    assert.deepEqual([copy, later].map(summaryOf), [summary, summary]);
  });
});
