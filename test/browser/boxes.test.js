// Content that is not plain lines of text.
import {
  $,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  LONG,
  more,
  mount,
  PROSE,
  shownText,
  summaryOf,
  TAIL,
  TEN,
  test,
} from './helpers.js';

const PICTURE =
  '<img alt="" width="90" height="40" src="data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E">';
const isSeen = (element) => element.getClientRects().length > 0;

inBothMarkups('formulas, code and pictures', () => {
  const STACKS = {
    'line breaks': '<span style="display:inline-block;vertical-align:middle;font-size:70%">a<br>b</span>',
    blocks:
      '<span style="display:inline-block"><span style="display:block">a</span><span style="display:block">b</span></span>',
    'a flex column': '<span style="display:inline-flex;flex-direction:column"><i>a</i><i>b</i></span>',
    'a narrow box': '<span style="display:inline-block;width:1em">a b</span>',
  };
  for (const [name, stack] of Object.entries(STACKS)) {
    test(`a stack of ${name} is part of one line, and is not cut inside`, (assert) => {
      const html = `We show that ${stack} holds ${PROSE}`;
      assert.true(summaryOf(expander(html, { maxLines: 1 })).startsWith('We show that a b holds The morning ferry'));
      assert.strictEqual(summaryOf(expander(html, { slicePoint: 14, preserveWords: false })), 'We show that');
      assert.strictEqual(summaryOf(expander(`We show that ${stack} holds`, { maxLines: 1 })), null);
    });
  }

  test('long text in an inline-block is still cut', (assert) => {
    const html = (text) => `<span style="display:inline-block;width:200px">${text}</span>`;
    assert.strictEqual(summaryOf(expander(html(`<b>${TEN}</b>`), { slicePoint: 8 })), 'one two');
    assert.true(summaryOf(expander(html(LONG), { maxLines: 2 })).length < 60);
  });

  for (const attributes of ['class="katex"', 'class="MathJax_CHTML"', 'role="math"']) {
    test(`a formula is not cut inside: ${attributes}`, (assert) => {
      assert.strictEqual(
        summaryOf(expander(`one <span ${attributes}>${TEN}</span> ${TAIL}`, { slicePoint: 20 })),
        'one',
      );
    });
  }

  test('neither the links nor focus stand in what is aria-hidden', (assert) => {
    const hidden = (text) => `<div aria-hidden="true"><p>${text}</p></div>`;
    const element = expander(hidden(TEN) + hidden(TAIL), { slicePoint: 8 });
    const ours = () => [...element.querySelectorAll('.more-link, .less-link'), document.activeElement];
    more(element).focus();
    assert.false(ours().some((one) => one.closest('[aria-hidden]')));
    more(element).click();
    assert.false(ours().some((one) => one.closest('[aria-hidden]')));
  });

  const CODE = '<table><tr><td><pre>1\n2\n3\n4\n5\n6</pre></td><td><pre>a\nb\nc\nd\ne\nf</pre></td></tr></table>';
  for (const [name, html, whole] of [
    ['row', CODE, '1 2 3 4 5 6 a b c d e f'],
    ['row after an anchor and an empty block', `<a name="top"></a><div></div>${CODE}`, '1 2 3 4 5 6 a b c d e f'],
    ['box', `<div class="keep">${'line<br>'.repeat(300)}</div>`, 'line '.repeat(300).trim()],
  ]) {
    test(`a first ${name} that cannot be cut is shown whole, with a link only if more follows`, (assert) => {
      for (const limits of [{ maxLines: 4 }, { maxLines: 4, maxHeight: 60 }]) {
        const options = { ...limits, keepWhole: '.keep' };
        const element = expander(`${html}<p>${TEN}</p>`, options);
        assert.strictEqual(summaryOf(element), whole);
        assert.strictEqual(summaryOf($(element).expander('expand').expander('collapse')[0]), whole);
        assert.strictEqual(summaryOf(expander(`${html}\n`, options)), null);
      }
    });
  }

  test('after blank lines that fill the limit, a line is shown', (assert) =>
    assert.strictEqual(summaryOf(expander(`<br><br><br>one two<br>${TEN}`, { maxLines: 2 })), 'one two'));

  for (const [name, html, count] of [
    ['a line each', `${PICTURE}<br>`.repeat(6), 3],
    ['a paragraph each', `<p>${PICTURE}</p>`.repeat(6), 3],
    ['wrapping', PICTURE.repeat(20), 8],
  ]) {
    test(`lines of pictures count: ${name}`, (assert) => {
      const element = expander(html + TEN, { maxLines: 3 }, 'width: 300px');
      assert.deepEqual([[...element.querySelectorAll('img')].filter(isSeen).length, shownText(element)], [count, '']);
    });
  }

  for (const flat of [
    'transform: scaleY(0)',
    'transform: scale(0)',
    'transform: rotateX(90deg)',
    'scale: 1 0',
    'transform: scaleY(0.01)',
  ]) {
    test(`an element that is set up under ${flat} is cut as any other`, async (assert) => {
      for (const limit of [{ maxLines: 3 }, { maxHeight: 80 }]) {
        const panel = mount(`<div>${LONG}</div>`, flat);
        const { cssText } = panel.style;
        $(panel.firstChild).expander(limit);
        assert.deepEqual([panel.style.cssText, panel.getAnimations().length], [cssText, 0]);
        panel.removeAttribute('style');
        await frames();
        assert.deepEqual([panel.offsetHeight, summaryOf(panel)], [72, summaryOf(expander(LONG, limit))]);
      }
    });
  }

  test('under an !important one, when its transition has ended', async (assert) => {
    const panel = mount(`<div>${LONG}</div>`, 'transform: scaleY(0) !important; transition: transform 20ms');
    $(panel.firstChild).expander({ maxLines: 3 });
    await frames();
    panel.style.transform = 'none';
    await eventOn(panel, 'transitionend');
    await frames();
    assert.strictEqual(panel.offsetHeight, 72);
  });

  test('and also while its panel unfolds', async (assert) => {
    const panel = mount(`<div>${LONG}</div>`, 'transform: scaleY(0); transition: transform 5s');
    await frames();
    panel.style.transform = 'none';
    $(panel.firstChild).expander({ maxLines: 3 });
    assert.deepEqual([panel.offsetHeight, panel.getAnimations().length], [72, 1]);
  });

  test('the links and their prefixes cannot be selected', (assert) => {
    const element = expander(TEN, { slicePoint: 8, startExpanded: true });
    const selectable = [...element.querySelectorAll('.read-more, .read-less')].map((span) => {
      const style = getComputedStyle(span);
      return style.userSelect ?? style.webkitUserSelect;
    });
    assert.deepEqual(selectable, ['none', 'none']);
  });
});
