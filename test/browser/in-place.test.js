import {
  PROSE,
  $,
  CUT,
  eventOn,
  expander,
  frames,
  less,
  module,
  more,
  mount,
  shownText,
  snapshot,
  TAIL,
  TEN,
  test,
} from './helpers.js';

const IN_PLACE = { ...CUT, inPlace: true };

module('in place', () => {
  test("no element of the author's is moved, cloned or wrapped", (assert) => {
    const element = mount(`<p>one <a href="#to">two <i>three</i></a> four</p>\n<ul><li>${TAIL}</li></ul>`);
    const authors = [...element.querySelectorAll('*')];
    const observer = new MutationObserver(() => {});
    observer.observe(element, { childList: true, subtree: true });
    $(element).expander(IN_PLACE);
    assert.deepEqual(
      [element.querySelectorAll('[href="#to"]').length, element.querySelector('.summary, .details, a a')],
      [1, null],
    );
    for (const method of ['expand', 'collapse', 'refresh', 'destroy']) $(element).expander(method);
    const moved = observer
      .takeRecords()
      .flatMap(({ removedNodes }) => [...removedNodes].filter((node) => authors.includes(node)));
    assert.deepEqual(moved, []);
  });

  for (const [name, html, parent] of [
    ['the last paragraph', `<p>${TEN}</p><p>end</p>\n<script></script>`, 'p + p'],
    ['the last list item', `<p>${TEN}</p><ul><li>a<li>b</ul>`, 'li + li'],
    ['a quotation', `<p>${TEN}</p><blockquote><p>end</p></blockquote>`, 'blockquote > p'],
    ['after a block link', `<p>${TEN}</p><a href="#x" style="display:block"><p>end</p></a>`, '[data-expander-state]'],
    ['after code', `<p>${TEN}</p><pre>end</pre>`, '[data-expander-state]'],
  ]) {
    test(`the less link's place: ${name}`, (assert) => {
      const span = less(expander(html, { ...IN_PLACE, startExpanded: true })).parentNode;
      assert.true(span.parentNode.matches(parent) && !span.nextSibling);
    });
  }

  test('expanded, only the links are ours', (assert) => {
    const html = `one <b>two three</b> four <p>${TAIL}</p>`;
    const copy = $(expander(html, { ...IN_PLACE, startExpanded: true })).clone();
    copy.find('.read-more, .read-less').remove();
    assert.strictEqual(copy.html(), html);
  });

  test('a custom element stays connected and an iframe keeps its page, in any browser', async (assert) => {
    customElements.define(
      'x-counted',
      class extends HTMLElement {
        connectedCallback() {
          assert.step('connected');
        }
      },
    );
    const element = mount(`<p><x-counted></x-counted>${TEN} <iframe srcdoc="x"></iframe></p>`);
    const iframe = element.querySelector('iframe');
    await eventOn(iframe, 'load');
    const page = iframe.contentDocument;
    $(element).expander(IN_PLACE).expander('expand').expander('collapse').expander('destroy');
    assert.verifySteps(['connected']);
    assert.true(iframe.contentDocument === page);
  });

  test('open content that ends with a script is left in peace', async (assert) => {
    const element = expander(`<p>${PROSE}</p><script></script>`, IN_PLACE);
    await frames();
    more(element).click();
    const isUnchanged = snapshot(element);
    await frames();
    isUnchanged(assert);
  });

  test('what is added after the cut is hidden a frame later', async (assert) => {
    const element = expander(`<p>${TEN}</p>`, IN_PLACE);
    await frames();
    $(element).append('<p>added</p>');
    await frames();
    assert.strictEqual(shownText(element), 'one two');
    more(element).click();
    assert.deepEqual([shownText(element), less(element).closest('p').firstChild.data], [`${TEN} added`, 'added']);
  });
});
