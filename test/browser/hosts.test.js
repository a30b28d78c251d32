import {
  $,
  canFind,
  CUT,
  eventOn,
  expander,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  more,
  mount,
  parts,
  PROSE,
  shownText,
  snapshot,
  squeeze,
  stage,
  TAIL,
  TEN,
  test,
  testIf,
} from './helpers.js';

const FIELDS = 'id style hidden after before remove append prepend children matches closest contains focus animate'
  .split(' ')
  .map((name) => `<input type="hidden" name="${name}" value="1">`)
  .join('');
const HIDING = `<p>${TEN} <b id="far">x</b></p>`;

function inShadowRoot(html) {
  const shadow = mount('').attachShadow({ mode: 'open' });
  shadow.innerHTML = `<div>${html}</div>`;
  return shadow.firstChild;
}

async function inIframe(html) {
  const iframe = mount(
    `<iframe src="${URL.createObjectURL(new Blob(['<!doctype html>'], { type: 'text/html' }))}"></iframe>`,
  ).firstChild;
  await eventOn(iframe, 'load');
  iframe.contentDocument.body.innerHTML = `<div>${html}</div>`;
  return iframe.contentDocument.body.firstChild;
}

inBothMarkups('hosts', () => {
  test("the page's own Range, Node, Comment and Text change nothing", (assert) => {
    const element = mount(`${PROSE}<!--more-->${PROSE}`, 'width: 300px');
    const globals = ['Range', 'Node', 'Comment', 'Text', 'NodeFilter', 'CSS'].map((name) => [name, window[name]]);
    try {
      for (const [name] of globals) window[name] = function unlucky() {};
      $(element).expander({
        ...INSTANT,
        maxLines: 2,
        sliceOn: '<!--more',
        onSlice: ({ summary }) => assert.true(summary.length > 40),
      });
      $(element).expander('expand').expander('collapse');
    } finally {
      Object.assign(window, Object.fromEntries(globals));
    }
    assert.strictEqual(element.offsetHeight, 48);
  });

  for (const [name, html, tag, options] of [
    ['across the cut', `<form>${TEN}${FIELDS}</form><p>end</p>`, 'div', CUT],
    ['after the cut', `<p>${TEN}</p><form>${TAIL}${FIELDS}</form>`, 'div', { ...CUT, findable: true }],
    ['as an item', `<p>one two</p><form>${TAIL}${FIELDS}</form>`, 'div', { maxItems: 1 }],
    ['as the element', `<p>${TEN}</p>${FIELDS}`, 'form', { maxLines: 1, slicePoint: 8 }],
  ]) {
    test(`fields named id, style, hidden or after change nothing: a form ${name}`, (assert) => {
      const element = mount(html, '', tag);
      const [text, isRestored] = [squeeze(element.innerText), snapshot(element)];
      const shown = () => squeeze(element.innerText.replace(/…|read (more|less)/g, ''));
      $(element).expander({ ...INSTANT, ...options });
      assert.strictEqual(shown(), 'one two');
      more(element).focus();
      more(element).click();
      assert.strictEqual(shown(), text);
      less(element).click();
      assert.strictEqual(shown(), 'one two');
      $(element).expander('destroy');
      isRestored(assert);
      stage.removeChild(element);
    });
  }

  test('two cut forms with the same id keep their own fields', (assert) => {
    const set = ['a', 'b'].map((name) =>
      expander(`<form id="same">${TEN}<input name="${name}" value="1"></form>`, CUT),
    );
    assert.deepEqual(
      set.map((element) => [...new FormData(element.querySelector('form')).keys()]),
      [['a'], ['b']],
    );
  });

  for (const [name, place] of [
    ['a shadow root', inShadowRoot],
    ['an iframe', inIframe],
  ]) {
    test(`links, copies and fragments work in ${name}`, async (assert) => {
      const element = $(await place(HIDING)).expander(CUT)[0];
      const copy = element.parentNode.appendChild(element.cloneNode(true));
      assert.strictEqual(shownText(element), 'one two');
      more(copy).click();
      assert.strictEqual(shownText(copy), `${TEN} x`);
      const view = element.ownerDocument.defaultView;
      view.location.hash = 'far';
      await eventOn(view, 'hashchange');
      assert.true(isExpanded(element));
    });

    testIf(canFind, `the browser's search opens it in ${name}`, async (assert) => {
      const element = $(await place(HIDING)).expander({ ...CUT, findable: true })[0];
      parts(element)[0].dispatchEvent(new Event('beforematch', { bubbles: true }));
      assert.true(isExpanded(element));
    });
  }

  test('a fragment is tried as written, then decoded', async (assert) => {
    const set = ['a%20b', 'a b', 'c d'].map((id) => expander(`${TEN} <b id="${id}">x</b>`, CUT));
    for (const hash of ['a%20b', 'c%20d', '100%']) {
      location.hash = hash;
      await eventOn(window, 'hashchange');
    }
    assert.deepEqual(set.map(isExpanded), [true, false, true]);
  });
});
