import {
  $,
  CUT,
  expander,
  inBothMarkups,
  INSTANT,
  isExpanded,
  isShown,
  less,
  more,
  mount,
  shownText,
  stage,
  TAIL,
  TEN,
  test,
} from './helpers.js';

const BLOCKS = `\n  <p class="a">one  <b>two three</b> ${TAIL}</p>\n  <p style="color:red">${TEN}</p>`;
const CONTENTS = [
  ['inline', `  one <a href="#to">two three</a> ${TAIL}`, {}, 'one two'],
  ['block', BLOCKS, {}, 'one two'],
  ['findable', BLOCKS, { findable: true, detailPrefix: '<i></i> - ' }, 'one two'],
  ['items', '<p class=" x  y">one two</p><p style="display:flex">three</p>', { maxItems: 1 }, 'one two'],
  ['presets', 'one two <span hidden class="details">three</span>', {}, 'one two'],
  ['code', `<pre>one two\nthree ${TAIL}</pre>`, {}, 'one two'],
  ['rewritten', BLOCKS, { onSlice: (slice) => ({ ...slice, summary: '<p>short</p>' }) }, 'short'],
];
const COPIERS = {
  cloneNode: (element) => element.cloneNode(true),
  'clone(true)': (element) => $(element).clone(true)[0],
  outerHTML: (element) => $(element.outerHTML)[0],
};
const summary = (element) => shownText(element).replace(/ -$/, '');

inBothMarkups('copies', () => {
  for (const [name, html, options, short] of CONTENTS) {
    for (const [how, copy] of Object.entries(COPIERS)) {
      test(`${name} by ${how}: the links work on the copy alone`, (assert) => {
        const source = expander(html, {
          ...CUT,
          ...options,
          afterExpand() {
            assert.step(String(this === source));
          },
        });
        const element = stage.appendChild(copy(source));
        more(element).click();
        assert.deepEqual([isExpanded(element), isExpanded(source), location.href.includes('#')], [true, false, false]);
        assert.true(shownText(element).includes('three'));
        less(element).click();
        assert.strictEqual(summary(element), short);
        assert.verifySteps(['false']);
      });

      test(`${name} by ${how}: setting up a copy, open or closed, cuts afresh`, (assert) => {
        for (const startExpanded of [false, true]) {
          const source = mount(html);
          const original = source.outerHTML;
          $(source).expander({ ...CUT, ...options, startExpanded });
          const element = stage.appendChild(copy(source));
          $(element).expander({ ...CUT, ...options, expandText: 'anew' });
          assert.deepEqual([summary(element), $(element).find('.more-link').text()], [short, 'anew']);
          assert.notStrictEqual(
            more(element).getAttribute('aria-controls'),
            more(source).getAttribute('aria-controls'),
          );
          assert.strictEqual($(element).expander('destroy')[0].outerHTML, original);
        }
      });
    }
  }

  test('a copy of an open element closes', (assert) => {
    const element = stage.appendChild(expander(BLOCKS, { ...CUT, startExpanded: true }).cloneNode(true));
    less(element).click();
    assert.strictEqual(shownText(element), 'one two');
  });

  test("a copy hears Space, jQuery's trigger and the methods, also without ids", (assert) => {
    const source = expander(BLOCKS, CUT);
    for (const open of [
      (element) => more(element).dispatchEvent(new KeyboardEvent('keydown', { key: ' ', bubbles: true })),
      (element) => $(more(element)).trigger('click'),
      (element) => $(element).expander('expand'),
    ]) {
      const element = stage.appendChild(source.cloneNode(true));
      $(element).find('[id]').add(element).attr('id', '');
      open(element);
      assert.strictEqual(shownText(element), `one two three ${TAIL} ${TEN}`);
    }
  });

  test('content that is copied without its element works, in that element or in another', (assert) => {
    const source = expander(BLOCKS, CUT);
    for (const element of [
      mount(source.innerHTML),
      $(expander(TEN, CUT)).html(source.innerHTML)[0],
      $(source).html(source.innerHTML)[0],
    ]) {
      more(element).click();
      assert.strictEqual(shownText(element), `one two three ${TAIL} ${TEN}`);
      less(element).click();
      assert.strictEqual(shownText(element), 'one two');
      assert.strictEqual($(element).expander(CUT).expander('destroy').html(), BLOCKS);
    }
  });

  test('a copy whose source is gone still opens', (assert) => {
    for (const open of [(element) => more(element).click(), (element) => $(element).expander('expand')]) {
      const source = expander(BLOCKS, CUT);
      const element = stage.appendChild(source.cloneNode(true));
      $(source).expander('destroy');
      open(element);
      assert.deepEqual([element.outerHTML, location.href.includes('#')], [source.outerHTML, false]);
    }
  });

  test('a copy of nested expanders keeps them apart', (assert) => {
    const source = mount(`lead <span class="inner">${TEN}</span> ${TAIL}`);
    $([source, source.lastElementChild]).expander({ ...INSTANT, slicePoint: 15 });
    const element = stage.appendChild(source.cloneNode(true));
    [...element.querySelectorAll('.more-link')].find(isShown).click();
    assert.strictEqual(shownText(element), `lead one two three ${TAIL}`);
    more(element.querySelector('.inner')).click();
    assert.strictEqual(shownText(element), `lead ${TEN} ${TAIL}`);
  });

  test("a visitor's link reaches nothing around it", (assert) => {
    const marks = (kind) => `data-expander-mark="${kind}" data-expander-of="list"`;
    const page = mount(
      `<div id="list"><p><span ${marks('more')}><a href="#x" data-expander-control="more">+</a></span></p><p><i ${marks('hidden')}>a</i></p></div>`,
    );
    page.querySelector('a').click();
    assert.strictEqual(page.innerHTML, '<div id="list"><p></p><p><i>a</i></p></div>');
  });

  test('marks that a visitor wrote do no harm', (assert) => {
    const forged = (kind, rest) => `data-expander-mark="${kind}" data-expander-of="x" ${rest ?? ''}`;
    const page = mount(`<p id="outside">safe</p><div>${TEN}
      <span ${forged('more')}><a href="#away" data-expander-control="more" aria-controls="outside">+</a></span>
      <template ${forged('original')}><b id="smuggled"></b></template>
      <i ${forged('given', `data-expander-style="position:fixed" data-expander-class="x&#10;evil" data-expander-saved='{"order":[],"values":{"onclick":"1","id":"evil"}}'`)}>i</i>
      <span ${forged('details', 'data-expander-spaces="{"')}>kept</span></div>`);
    const element = page.lastChild;
    $(element)
      .expander({ ...CUT, findable: true })
      .expander('expand')
      .expander('destroy');
    assert.deepEqual(
      [
        page.firstChild.outerHTML,
        page.querySelector('#smuggled, #evil, .evil, [onclick], [style]'),
        shownText(element),
      ],
      ['<p id="outside">safe</p>', null, `${TEN} i kept`],
    );
  });
});
