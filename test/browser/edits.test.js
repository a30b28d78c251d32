import {
  $,
  CUT,
  expander,
  frames,
  finishEffects,
  inBothMarkups,
  isExpanded,
  isShown,
  less,
  more,
  mount,
  nodesIn,
  parts,
  PROSE,
  shownText,
  summaryOf,
  TAIL,
  TEN,
  test,
  testIf,
  testWithEffects,
} from './helpers.js';

const authorsNodes = (element) =>
  nodesIn(element).filter(
    (node) => node.nodeType === Node.TEXT_NODE && !node.parentElement.closest('.read-more, .read-less'),
  );

inBothMarkups('the page edits cut content', ({ isWrapped }) => {
  test('the state is on a cut element only', (assert) => {
    const element = expander(TEN, CUT);
    const states = ['refresh', 'expand', 'collapse', 'destroy'].map((method) =>
      $(element).expander(method).attr('data-expander-state'),
    );
    assert.deepEqual(
      [...states, expander('short').attributes.length],
      ['collapsed', 'expanded', 'collapsed', undefined, 0],
    );
  });

  test('every element that we make or hide has a mark', (assert) => {
    const element = mount(`<p>one <b>two three</b> four</p><p>${TAIL}</p>`);
    const authors = new Set(element.querySelectorAll('*'));
    $(element).expander({ ...CUT, detailPrefix: '<i></i>-' });
    const isMarked = (one) => one.getAttributeNames().some((name) => name.startsWith('data-expander-'));
    const unmarked = [...element.querySelectorAll('*')].filter(
      (one) => (!authors.has(one) || one.style.display) && !isMarked(one),
    );
    assert.deepEqual(unmarked, []);
  });

  for (const html of [TEN, `<p>${TEN}</p>`]) {
    test(`a highlight and normalize() change nothing, and onSlice does not run again: ${html.slice(0, 3)}`, (assert) => {
      const element = expander(html, { ...CUT, onSlice: () => assert.step('slice') });
      const [text] = authorsNodes(element);
      $(text.splitText(1)).wrap('<mark>');
      for (const method of ['expand', 'collapse', 'expand', 'collapse']) {
        element.normalize();
        assert.strictEqual(shownText($(element).expander(method)[0]), method === 'expand' ? TEN : 'one two');
      }
      assert.verifySteps(['slice']);
    });

    test(`collapsing finds the cut in content that has changed: ${html.slice(0, 3)}`, (assert) => {
      const element = expander(html, {
        ...CUT,
        startExpanded: true,
        onSlice: ({ summary }) => assert.step($('<p>').html(summary).text()),
      });
      authorsNodes(element)[0].insertData(0, 'red ');
      assert.strictEqual(shownText($(element).expander('collapse')[0]), 'red one');
      assert.verifySteps(['one two', 'red one']);
    });

    test(`an earlier or later cut, or none, after an edit: ${html.slice(0, 3)}`, (assert) => {
      const element = expander(html, { ...CUT, startExpanded: true });
      const edit = (change) => {
        authorsNodes($(element).expander('expand')[0]).forEach((node) => (node.data = change(node.data)));
        return summaryOf($(element).expander('collapse')[0]);
      };
      assert.strictEqual(
        edit((text) => text.replace('one two', 'a').replace('three', 'b')),
        'a b',
      );
      assert.strictEqual(
        edit((text) => text.replace(/^a/, 'a much')),
        'a much',
      );
      assert.strictEqual(
        edit((text) => text.replace(/five.*/, '')),
        null,
      );
    });
  }

  test('what is added to open content is hidden with the rest', (assert) => {
    const element = expander(`<p>${TEN}</p>`, { ...CUT, startExpanded: true });
    assert.strictEqual(
      shownText($(element).append('<p>end</p>').prepend('<p>red</p>').expander('collapse')[0]),
      'red one',
    );
    assert.strictEqual(shownText($(element).expander('expand')[0]), `red ${TEN} end`);
  });

  testWithEffects('an edit during a collapse is followed', (assert) => {
    const element = expander(
      `<p>${PROSE}</p>`,
      { maxLines: 1, collapseSpeed: 5000, startExpanded: true },
      'width: 200px',
    );
    $(element).expander('collapse').prepend('<p>Short.</p>');
    finishEffects(parts(element));
    assert.strictEqual(shownText(element), 'Short');
  });

  for (const [name, edit, want] of [
    ['removed', (paragraph) => paragraph.remove(), TAIL],
    ['emptied', (paragraph) => $(paragraph).empty(), TAIL],
    ['given new text', (paragraph) => (paragraph.textContent = 'new'), `new ${TAIL}`],
    ['given new HTML', (paragraph) => (paragraph.innerHTML = 'new <i>one</i>'), `new one ${TAIL}`],
    [
      'translated in its text',
      (paragraph) => (paragraph.firstChild.data = 'un deux'),
      `${TEN.replace('one two', 'un deux')} ${TAIL}`,
    ],
    [
      'translated into elements',
      (paragraph) => $(paragraph.firstChild).replaceWith('<font>un deux</font>'),
      `${TEN.replace('one two', 'un deux')} ${TAIL}`,
    ],
  ]) {
    test(`the element across the cut is ${name}`, (assert) => {
      for (const tag of ['p', 'h2']) {
        for (const method of ['expand', 'destroy']) {
          const element = expander(`<${tag}>${TEN}</${tag}><p>${TAIL}</p>`, CUT);
          edit(element.querySelector(tag));
          assert.strictEqual(shownText($(element).expander(method)[0]), want, `${tag}, ${method}`);
        }
      }
    });
  }

  testIf(isWrapped, 'a twin follows its element out, and stays if only the tags go', (assert) => {
    const [taken, unwrapped] = [0, 1].map(() => expander(`one <b>two three</b> ${TAIL}`, CUT));
    const bold = mount('').appendChild(taken.querySelector('b'));
    $(unwrapped.querySelector('b')).contents().unwrap();
    $([taken, unwrapped]).expander('destroy');
    assert.deepEqual(
      [bold.outerHTML, taken.innerHTML, unwrapped.innerHTML],
      ['<b>two three</b>', `one  ${TAIL}`, `one two three ${TAIL}`],
    );
  });

  test('an element that has lost its mark is not ours any more', (assert) => {
    const element = expander(TEN, CUT);
    const span = element.querySelector('.read-more');
    for (const one of [span, more(element)]) for (const name of one.getAttributeNames()) one.removeAttribute(name);
    span.lastChild.click();
    assert.false(isExpanded(element));
    assert.true($(element).expander('destroy')[0].contains(span));
  });

  test('content that has lost its way to open is cut afresh by the next call or change of layout', async (assert) => {
    for (const mend of [
      (element) => $(element).expander(CUT),
      (element) => $(element).expander('collapse'),
      (element) => (element.style.width = '300px'),
    ]) {
      const element = expander(`<p>${TEN}</p><p>red ${TEN}</p>`, CUT);
      await frames();
      element.querySelector('p').remove();
      mend(element);
      await frames();
      assert.deepEqual([shownText(element), isShown(more(element))], ['red one', true]);
    }
  });

  test('a link that the page has taken elsewhere stays there and works', (assert) => {
    const element = expander(`<p>${TEN}</p>`, CUT);
    const slot = mount('');
    slot.append(element.querySelector('.read-more'));
    for (const round of [1, 2]) {
      more(slot).click();
      assert.true(isExpanded(element), `round ${round}`);
      less(element).click();
    }
    $(element).expander('destroy');
    assert.strictEqual(slot.innerHTML, '');
  });

  test('cleanData does not stop an element from following the layout', async (assert) => {
    const list = mount(`<div>${PROSE}</div>`);
    const element = $(list.firstChild).expander({ maxLines: 2 })[0];
    $(element).data('x', 1).removeData('x');
    $(list).html([element]).width(200);
    await frames();
    assert.strictEqual(element.offsetHeight, 48);
  });
});
