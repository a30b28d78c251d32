// Content that the page goes on writing.
import {
  $,
  CUT,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  less,
  logged,
  more,
  mount,
  PROSE,
  shownText,
  sleep,
  snapshot,
  stage,
  summaryOf,
  TAIL,
  TEN,
  test,
  testWithEffects,
} from './helpers.js';

const CONTENTS = [`one <b>two three</b> ${TAIL}`, `<p>one two three ${TAIL}</p>`];
const WHOLE = `one two three ${TAIL}`;

/** Reports each of these events as a step. */
function hear(assert, element, ...types) {
  for (const type of types) element.addEventListener(`expander:${type}`, () => assert.step(type));
}

inBothMarkups('suspend', () => {
  for (const html of CONTENTS) {
    for (const startExpanded of [false, true]) {
      test(`gives the content back, and refresh keeps options and state: ${html.slice(0, 3)} ${startExpanded}`, (assert) => {
        const element = mount(html);
        const isAsItWas = snapshot(element);
        const callbacks = ['beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];
        $(element).expander({ ...CUT, startExpanded });
        $(element).expander('refresh', Object.fromEntries(callbacks.map((name) => [name, () => assert.step(name)])));
        hear(assert, element, 'expand', 'expanded', 'collapse', 'collapsed', 'cut', 'uncut');

        $(element).expander('suspend').expander('suspend');
        isAsItWas(assert);
        assert.strictEqual(isExpanded(element), startExpanded);
        $(element).prepend('red ').expander('refresh').expander('refresh');
        assert.strictEqual(shownText(element), startExpanded ? `red ${WHOLE}` : 'red one');
        assert.verifySteps([]);
      });
    }
  }

  test('nothing touches the content until refresh', async (assert) => {
    const stop = $.expander.watch('.watched', { maxLines: 1 });
    const element = mount(`<p class="watched">${PROSE}</p>`).firstChild;
    await frames();
    $(element).expander('suspend').text(PROSE.repeat(2));
    const isAsItWas = snapshot(element);
    for (const call of ['expand', 'toggle', 'collapse', { slicePoint: 5 }]) $(element).expander(call);
    element.parentElement.style.width = '200px';
    await frames();
    stop();
    isAsItWas(assert);
    assert.strictEqual($(element).expander('refresh').height(), 24);
  });

  test('is harmless on an element that is not set up, and destroy ends it', (assert) => {
    const element = mount(TEN);
    const isAsItWas = snapshot(element);
    $(element).expander('suspend');
    isAsItWas(assert);
    $(element).expander(CUT).expander('suspend').expander('destroy');
    isAsItWas(assert);
    assert.strictEqual(summaryOf($(element).expander(CUT)[0]), 'one two');
  });

  test('focus stays on a link, in the content, on the trigger, or wherever it has gone since', (assert) => {
    const element = expander(`<p>${TEN} <a href="#x" class="own">link</a></p>`, CUT);
    const field = mount('<input>').firstChild;
    const after = (meanwhile) => {
      $(element).expander('suspend');
      meanwhile?.();
      $(element).expander('refresh');
      return document.activeElement;
    };
    more(element).focus();
    assert.strictEqual(after(), more(element));
    $(element).expander('expand');
    less(element).focus();
    assert.strictEqual(after(), less(element));
    element.querySelector('.own').focus();
    assert.strictEqual(after().className, 'own');
    assert.strictEqual(
      after(() => field.focus()),
      field,
    );

    const button = mount('<button>More</button>').firstChild;
    $(element).expander('refresh', { trigger: () => button });
    button.focus();
    assert.deepEqual([after(), button.getAttribute('aria-expanded')], [button, 'true']);
  });

  testWithEffects('a change that is under way ends, and its callback follows the pair', async (assert) => {
    const element = expander(TEN, { ...CUT, expandSpeed: 5000, afterExpand: () => assert.step('after') });
    $(element).expander('expand').expander('suspend');
    await sleep(20);
    assert.strictEqual(element.innerHTML, TEN);
    $(element).expander('refresh');
    assert.verifySteps([]);
    await eventOn(element, 'expander:expanded');
    assert.verifySteps(['after']);
    assert.strictEqual(shownText(element), TEN);
  });

  test('the timer waits', async (assert) => {
    const element = expander(TEN, { ...CUT, collapseTimer: 1 });
    $(element).expander('expand').expander('suspend');
    await sleep(20);
    assert.true(isExpanded($(element).expander('refresh')[0]));
    await eventOn(element, 'expander:collapsed');
    assert.strictEqual(shownText(element), 'one two');
  });
});

inBothMarkups('expander:cut and expander:uncut', () => {
  test('follow the layout, but not a cut that only moves', async (assert) => {
    const element = mount(`<p style="width:150px">${TEN}</p>`).firstChild;
    hear(assert, element.parentElement, 'cut', 'uncut');
    $(element).expander({ ...INSTANT, maxLines: 1 });
    assert.verifySteps(['cut']);
    for (const [width, steps] of [
      [200, []],
      [600, ['uncut']],
      [620, []],
      [200, ['cut']],
    ]) {
      $(element).width(width);
      await frames();
      assert.verifySteps(steps, String(width));
    }
    $(element).expander('expand').expander('collapse').expander('destroy');
    assert.verifySteps([]);
  });

  test('follow the content', (assert) => {
    const element = mount('short');
    hear(assert, element, 'cut', 'uncut');
    const write = (text) => $(element).expander('suspend').text(text).expander('refresh');
    $(element).expander(CUT);
    assert.verifySteps([]);
    for (const text of [TEN, WHOLE, 'short']) write(text);
    assert.verifySteps(['cut', 'uncut']);
    for (const text of [TEN, WHOLE, 'short', 'short again']) $(element).text(text).expander(CUT);
    assert.verifySteps(['cut', 'cut', 'uncut']);
  });

  test('new content under a fixed limit is left whole, and the page is told', async (assert) => {
    const element = expander(TEN, CUT);
    await frames();
    element.addEventListener('expander:uncut', () => assert.step('uncut'));
    element.innerHTML = `${TEN}<br>${TEN}`;
    await frames();
    assert.verifySteps(['uncut']);
    assert.strictEqual(element.outerHTML, `<div>${TEN}<br>${TEN}</div>`);
  });

  test('a listener sees the finished markup, and may call any method', (assert) => {
    const [first, second] = [mount(TEN), mount(TEN)];
    $(first).on('expander:cut', () => assert.step(shownText(first)) ?? $(second).expander('destroy'));
    hear(assert, second, 'cut');
    $([first, second]).expander({ ...CUT, startExpanded: true });
    assert.verifySteps(['one two']);
    assert.deepEqual([isExpanded(first), second.innerHTML], [true, TEN]);
  });
});

inBothMarkups('writing without suspend', () => {
  const warnings = () => logged.warn.splice(0).filter((message) => message.includes('suspend')).length;

  for (const text of ['Deleted.', '', 'one', `${TEN} eleven`]) {
    test(`overwriting the split text with "${text}" is warned of once`, async (assert) => {
      const node = expander(`<p>${TEN}</p>`, CUT).querySelector('p').firstChild;
      for (const count of [1, 0]) {
        node.data = count ? text : 'again';
        await sleep(0);
        assert.strictEqual(warnings(), count);
      }
    });
  }

  test('also if refresh follows at once', (assert) => {
    const element = expander(TEN, CUT);
    element.firstChild.data = 'Deleted.';
    $(element).expander('refresh');
    assert.strictEqual(warnings(), 1);
  });

  test('a highlighter, our own changes and a suspended update are not', async (assert) => {
    for (const html of [`  one\n two  three ${TAIL}`, `<p>\n one two three ${TAIL}</p>`]) {
      const element = mount(html);
      const node = element.querySelector('p')?.firstChild ?? element.firstChild;
      $(element).expander(CUT);
      for (const step of [
        () => $(node.splitText(2)).wrap('<mark>'),
        () => $(element).expander('expand'),
        () => $(element).find('mark').contents().unwrap().end().end()[0].normalize(),
        () => $(element).expander('collapse'),
        () => $(element).expander('suspend'),
        () => (node.data = TEN),
        () => $(element).expander('refresh'),
      ]) {
        step();
        await sleep(0);
      }
    }
    assert.strictEqual(warnings(), 0);
  });

  for (const [html, selector, want] of [
    [`<p>${TEN}</p><p>end</p>`, 'p', `${TEN} Edited. end`],
    [`<h2>${TEN}</h2>`, 'h2', `${TEN} Edited.`],
    [`<b>${TEN}</b> end`, 'b', `${TEN} Edited. end`],
    [`<p><b>${TEN}</b> end</p>`, 'p', `${TEN} end Edited.`],
    [`<ul><li>${TEN}</li><li>end</li></ul>`, 'ul', `${TEN} end Edited.`],
  ]) {
    test(`what is appended to the ${selector} of ${html.slice(0, 6)} follows its remainder`, (assert) => {
      for (const method of ['expand', 'destroy']) {
        const element = expander(html, CUT);
        element.querySelector(selector).append(' Edited.');
        assert.strictEqual(shownText($(element).expander(method)[0]), want, method);
      }
    });
  }

  test('also after normalize(), or by innerHTML', (assert) => {
    for (const append of [(p) => (p.normalize(), p.append(' Edited.')), (p) => (p.innerHTML += ' Edited.')]) {
      const element = expander(`<p>${TEN}</p>`, CUT);
      append(element.querySelector('p'));
      assert.strictEqual(shownText($(element).expander('expand')[0]), `${TEN} Edited.`);
    }
  });

  test('a hidden element whose style is written anew is hidden again', async (assert) => {
    const element = expander(`<p>${TEN}</p><pre>code</pre>`, CUT);
    element.querySelector('pre').setAttribute('style', 'color: red');
    await frames();
    assert.strictEqual(shownText(element), 'one two');
    assert.strictEqual($(element).expander('destroy').find('pre').attr('style').replace(';', ''), 'color: red');
  });

  for (const options of [CUT, { ...INSTANT, maxLines: 1 }]) {
    for (const wait of [0, 3]) {
      test(`code that is written anew stays collapsed: ${Object.keys(options).pop()}, after ${wait} frames`, async (assert) => {
        const element = expander(`<pre><code>one two\nthree\n${TAIL}</code></pre><p>${TEN}</p><pre>end</pre>`, options);
        await frames(wait);
        for (const code of element.querySelectorAll('code'))
          code.innerHTML = code.textContent.replace(/\w+/g, '<i>$&</i>');
        $(element).find('pre').last().replaceWith('<pre class="new">end</pre>');
        await frames();
        assert.strictEqual(shownText(element), 'one two');
        assert.strictEqual(shownText($(element).expander('expand')[0]), `${WHOLE} ${TEN} end`);
      });
    }
  }

  const REWRITES = {
    summary: (slice) => void (slice.summary = `<b>Note:</b> ${slice.summary}`),
    details: (slice) => void (slice.details += ' <b>Note:</b>'),
  };
  for (const html of CONTENTS) {
    for (const [part, onSlice] of Object.entries(REWRITES)) {
      test(`the rewritten ${part} of ${html.slice(0, 3)} is not doubled in a copy from another page`, (assert) => {
        const options = { ...CUT, onSlice };
        const source = expander(html, options);
        const copy = stage.appendChild($(source.outerHTML.replace(/expander-\w{1,6}-(\d)/g, 'expander-other-$1'))[0]);
        $(copy).expander(options);
        assert.strictEqual(shownText(copy).split('Note').length, shownText(source).split('Note').length);
        $([source, copy]).expander('expand');
        assert.strictEqual(shownText(copy), shownText(source));
      });
    }
  }
});
