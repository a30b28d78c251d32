import {
  $,
  addStyle,
  assertSamePlaces,
  CUT,
  expander,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  more,
  mount,
  nodesIn,
  placesOfText,
  PROSE,
  shownText,
  snapshot,
  summaryOf,
  TAIL,
  TEN,
  test,
} from './helpers.js';

const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden';
const FIRST_100 = PROSE.slice(0, 96);

inBothMarkups('real content', ({ isWrapped }) => {
  for (const [name, html, options, summary] of [
    ['mail in a one-cell table', `<table><tr><td><p>${PROSE}</p><p>${PROSE}</p></td></tr></table>`, {}, FIRST_100],
    ['bare text in a one-cell table', `<table><tr><td>${PROSE}</td></tr></table>`, {}, FIRST_100],
    ['paragraphs in a custom element', `<app-text><p>${PROSE}</p><p>${PROSE}</p></app-text>`, {}, FIRST_100],
    ['a name', `Thanks for the trip to @harbour_master ${TAIL}`, { slicePoint: 30 }, 'Thanks for the trip to'],
    ['a tag', `Спасибо за #северное_море ${TAIL}`, { slicePoint: 16 }, 'Спасибо за'],
    ['an address', `Write to first.mate@ferry.example ${TAIL}`, { slicePoint: 24 }, 'Write to'],
    ['a URL', `See (https://ferry.example/time-table?day=2) ${TAIL}`, { slicePoint: 34 }, 'See'],
    ['a URL without a scheme', `See ferry.example/time-table ${TAIL}`, { slicePoint: 26 }, 'See'],
    ['a URL in Chinese', '请看https://ferry.example/a/b然后在湖边的小店里喝茶聊天', { slicePoint: 20 }, '请看'],
    ['a URL among counted words', '请看https://ferry.example/a/b然后在湖边的小店里喝茶聊天', { maxWords: 3 }, '请看'],
    ['the full stop after a URL', `See www.ferry.example. ${TAIL}`, { slicePoint: 22 }, 'See www.ferry.example.'],
    [
      'a token that comes first',
      `https://ferry.example/time-table ${TAIL}`,
      { slicePoint: 25 },
      'https://ferry.example/',
    ],
    ['a token without preserveWords', `to @harbour_master ${TAIL}`, { slicePoint: 7, preserveWords: false }, 'to @har'],
    ['a full stop before the ellipsis', `Skip the soup. ${TAIL}`, { maxWords: 3 }, 'Skip the soup'],
    ['an ellipsis as an entity', `Skip the soup; ${TAIL}`, { maxWords: 3, expandPrefix: '&hellip; ' }, 'Skip the soup'],
    ['an Arabic comma', `ذهبنا إلى الميناء، ${TAIL}`, { maxWords: 3 }, 'ذهبنا إلى الميناء'],
    ['a danda', `हम घर गए। ${TAIL}`, { maxWords: 3 }, 'हम घर गए'],
    ['a question mark stays', `Skip the soup? ${TAIL}`, { maxWords: 3 }, 'Skip the soup?'],
    [
      'a full stop before another prefix',
      `Skip the soup. ${TAIL}`,
      { maxWords: 3, expandPrefix: ' ' },
      'Skip the soup.',
    ],
    ['a full stop at slicePoint', `Skip the soup. ${TAIL}`, { slicePoint: 15 }, 'Skip the soup.'],
    ['punctuation by lines', `今天很好。<br>Skip it —<br>${TAIL}`, { maxLines: 2 }, '今天很好。 Skip it'],
    ['invisible characters alone', 'one two \u200b \u200e\xad \u2060', { slicePoint: 7, widow: 0 }, null],
    ['invisible lines alone', 'one<br>\u200b<br>\u200b', { maxLines: 1 }, null],
    ['an invisible block alone', `one<div style="visibility:hidden">${TEN}</div>`, { maxLines: 1 }, null],
    ['a very long address', `Write to ${'a'.repeat(90)}@ferry.example`, { maxLines: 3 }, 'Write to'],
    ['unseen text alone', `one two<span style="${UNSEEN}">${TEN}</span>`, { slicePoint: 7, widow: 0 }, null],
  ]) {
    test(name, (assert) => {
      const element = mount(html);
      const [text, isRestored] = [shownText(element), snapshot(element)];
      assert.strictEqual(summaryOf($(element).expander({ ...INSTANT, ...options })[0]), summary);
      assert.strictEqual(shownText($(element).expander('expand')[0]), text);
      $(element).expander('destroy');
      isRestored(assert);
    });
  }

  for (const style of [UNSEEN, 'visibility:hidden', 'display:block;visibility:hidden', 'position:fixed;top:0']) {
    test(`unseen text holds no cut and no link: ${style}`, (assert) => {
      const text = `We give it <span class="unseen" style="${style}">four out of five stars</span> in all. ${PROSE}`;
      const [inline, block] = [text, `<p>${text}</p>`].map((html) => expander(html, { slicePoint: 24 }));
      for (const element of [inline, block]) {
        assert.deepEqual(
          [
            $(element)
              .find('.unseen')
              .get()
              .map((one) => one.innerHTML),
            isShown(more(element)),
          ],
          [['four out of five stars'], true],
        );
      }
      assert.strictEqual(inline.querySelector('.summary'), null);
    });
  }

  test('content in an invisible tab is cut as usual', (assert) =>
    assert.strictEqual(summaryOf(expander(`<p>${TEN}</p>`, CUT, 'visibility: hidden')), 'one two'));

  test('a defined custom element is never cloned, and one with a shadow root stays whole', (assert) => {
    const name = `x-made-${isWrapped}`;
    customElements.define(
      name,
      class extends HTMLElement {
        constructor() {
          super();
          assert.step('made');
        }
      },
    );
    const element = expander(`<${name}><p>${TEN}</p></${name}>`, { ...CUT, onSlice: ({ summary }) => summary });
    assert.strictEqual(summaryOf(element), 'one two');
    assert.verifySteps(['made']);
    const widget = mount(`<x-shadowed><p>${TEN}</p></x-shadowed>`);
    widget.firstChild.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
    assert.strictEqual(summaryOf($(widget).expander(CUT)[0]), null);
  });

  test("hiding the author's elements and our links wins over the page's !important, and destroy keeps the author's", (assert) => {
    addStyle('.flex, .read-more, .read-less { display: flex !important }');
    const items = '<li class="flex">a</li><li class="flex">b</li><li style="display:grid!important;color:red">c</li>';
    for (const [element, options, summary] of [
      [mount(items, '', 'ul'), { maxItems: 1 }, 'a'],
      [mount(`<p>${TEN}</p><p class="flex">b</p>`), CUT, 'one two'],
    ]) {
      const isRestored = snapshot(element);
      assert.deepEqual(
        [summaryOf($(element).expander({ ...INSTANT, ...options })[0]), isShown(less(element))],
        [summary, false],
      );
      assert.false(isShown(more($(element).expander('expand')[0])));
      $(element).expander('destroy');
      isRestored(assert);
    }
  });

  for (const [name, css] of [
    ['max-height', 'max-height: 60px; overflow: hidden'],
    ['line-clamp', 'display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden'],
  ]) {
    test(`a clip by ${name} is lifted`, (assert) => {
      for (const [options, height] of [
        [{ maxHeight: 60 }, 48],
        [{ maxLines: 4 }, 96],
        [{ slicePoint: 8 }, 24],
      ]) {
        const element = mount(PROSE.repeat(4), css);
        const isRestored = snapshot(element);
        assert.strictEqual($(element).expander({ ...INSTANT, ...options })[0].offsetHeight, height);
        $(element).expander('expand');
        assert.true(
          element.offsetHeight > 200 &&
            less(element).getBoundingClientRect().bottom <= element.getBoundingClientRect().bottom,
        );
        $(element).expander('destroy');
        isRestored(assert);
      }
    });
  }

  test('a clip is lifted from content that needs no cut only if it hides some of it', (assert) => {
    for (const options of [{ maxLines: 4 }, {}]) {
      const [clipped, short] = ['a<br>b<br>c', 'a'].map((html) => mount(html, 'max-height: 30px; overflow: hidden'));
      const [isRestored, isUntouched] = [clipped, short].map(snapshot);
      $([clipped, short]).expander(options);
      assert.deepEqual([clipped.offsetHeight, more(clipped)], [72, null]);
      isUntouched(assert);
      $(clipped).expander('destroy');
      isRestored(assert);
    }
  });

  test('a clip that comes after set-up is lifted on opening', (assert) => {
    const element = expander(PROSE, {}, 'width: 200px');
    addStyle('main > div { max-height: 48px; overflow: hidden }');
    $(element).expander('expand');
    assert.true(element.offsetHeight > 96 && element.offsetHeight >= element.scrollHeight);
  });

  test('a box that scrolls is left alone', (assert) =>
    assert.strictEqual(
      expander(PROSE.repeat(4), { startExpanded: true }, 'max-height: 60px; overflow: auto').offsetHeight,
      60,
    ));

  test('expanded, an element across the cut looks as it did', (assert) => {
    addStyle('#lead, div > b:first-child { color: red }');
    for (const tag of ['span id="lead"', 'b', 'span dir="rtl"', 'span style="direction:rtl;unicode-bidi:isolate"']) {
      const element = mount(`<${tag}>אחת שתיים one two שלוש three ארבע four!</${tag.split(' ')[0]}> ${TAIL}`);
      const [places, color] = [placesOfText(element), getComputedStyle(element.firstChild).color];
      $(element).expander({ ...INSTANT, slicePoint: 15, startExpanded: true });
      assertSamePlaces(assert, placesOfText(element), places, tag);
      assert.strictEqual(
        getComputedStyle(nodesIn(element).find(({ data }) => data?.includes('four')).parentElement).color,
        color,
        tag,
      );
    }
  });

  test('collapsing pauses the audio and video that it hides', (assert) => {
    const element = expander(
      `<p><audio id="shown" controls></audio>${TEN}</p><p><video id="video"></video><audio id="audio"></audio></p>`,
      { ...CUT, startExpanded: true },
    );
    for (const media of element.querySelectorAll('audio, video')) {
      let paused = false;
      Object.defineProperties(media, {
        paused: { get: () => paused },
        pause: { value: () => (paused = !assert.step(media.id)) },
      });
    }
    $(element).expander('refresh');
    assert.verifySteps([]);
    $(element).expander('collapse');
    assert.verifySteps(['video', 'audio']);
  });
});
