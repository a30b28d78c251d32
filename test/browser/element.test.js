import {
  addStyle,
  assertAxeClean,
  eventOn,
  frames,
  LONG,
  module,
  mount,
  PROSE,
  snapshot,
  sleep,
  stage,
  test,
} from './helpers.js';
import { buttonOf, hasButton, lines, look, painted, readMore, slideEnded } from './read-more.js';

module('<read-more>: the limit', (hooks) => {
  // A page's own observer turns any resizing from inside ours into an error, which fails the test.
  const observer = new ResizeObserver(() => {});
  hooks.beforeEach(() => observer.observe(stage));
  hooks.afterEach(() => observer.disconnect());

  for (const [name, make, extra] of [
    ['text', lines, 0],
    ['a paragraph with a closing margin', (count) => `<p style="margin:0 0 30px">${lines(count)}</p>`, 30],
    ['a list', (count) => `<ul style="margin:0;list-style:none">${'<li>item</li>'.repeat(count)}</ul>`, 0],
  ]) {
    test(`${name} has a button from the fourth line on, closed or open`, async (assert) => {
      for (const count of [1, 3, 4, 30]) {
        const [closed, open] = [await readMore(make(count)), await readMore(make(count), 'open')];
        assert.deepEqual([hasButton(closed), hasButton(open)], [count > 3, count > 3], `${count} lines`);
        if (count > 3) assert.deepEqual([closed.offsetHeight, open.offsetHeight], [72, 24 * count + extra + 24]);
      }
    });
  }

  test('letters that reach out of tight lines are not more', async (assert) =>
    assert.false(hasButton(await readMore(lines(3), 'style="line-height:0.7"'))));

  test('lines, its default, and --lines', async (assert) => {
    for (const [attributes, height] of [
      ['lines="1"', 24],
      ['lines="5"', 120],
      ...['', '0', '-2', 'many', '2.5'].map((bad) => [`lines="${bad}"`, 72]),
      ['lines="5" style="--lines:2"', 48],
    ]) {
      assert.deepEqual(look(await readMore(lines(9), attributes)), [height, true, true], attributes);
    }
  });

  for (const [name, html] of [
    ['a table', `<table>${'<tr><td>a</td></tr>'.repeat(9)}</table>`],
    ['code that scrolls', `<pre style="overflow:auto;margin:0">${'a\n'.repeat(9)}</pre>`],
    ['a flex row', `<div style="display:flex"><div>${lines(9)}</div></div>`],
    ['a picture', '<img alt="" style="display:block;width:9px;height:200px">'],
    ['a float', '<i style="float:left;width:9px;height:200px"></i>a'],
  ]) {
    test(`${name} is clipped by twice the height at the latest, and opens whole`, async (assert) => {
      const whole = mount(html, 'display: flow-root').offsetHeight;
      const element = await readMore(html);
      assert.true(element.offsetHeight <= 144 && hasButton(element), `${element.offsetHeight}px`);
      element.open = true;
      await slideEnded(element);
      assert.strictEqual(element.offsetHeight, whole + 24);
    });
  }

  test('nothing is clipped without a button', async (assert) => {
    for (const html of [
      `<pre style="overflow:auto;margin:0">${lines(4)}</pre>`,
      `<div style="display:flex"><i style="height:130px">a</i><div>${lines(5)}</div></div>`,
    ]) {
      const heights = (box) => [...box.querySelectorAll('*')].map(({ offsetHeight }) => offsetHeight);
      const [model, element] = [mount(html), await readMore(html)];
      assert.true(
        hasButton(element) ||
          `${element.offsetHeight} ${heights(element)}` === `${model.offsetHeight} ${heights(model)}`,
      );
    }
  });

  test('--max-height', async (assert) => {
    const picture = '<img alt="" style="display:block;width:9px;height:200px">';
    assert.deepEqual(look(await readMore(picture, 'style="--max-height:100px"')), [100, true, true]);
    assert.deepEqual(look(await readMore(picture, 'style="--max-height:200px"')), [200, false, false]);
  });

  const THREE = `<span>${lines(3)}</span>`;
  const byRule = (css) => () => {
    const style = addStyle(css);
    return () => style.remove();
  };
  // Each takes content that just fits, makes it too long, and returns what undoes that.
  for (const [name, html, change] of [
    [
      'text',
      THREE,
      (element) => {
        const text = element.firstChild.lastChild;
        text.appendData(LONG);
        return () => (text.data = 'a');
      },
    ],
    ['width', PROSE, byRule('read-more { width: 300px }')],
    ['width, from one line', PROSE.slice(0, 60), byRule('read-more { width: 90px }')],
    ['a font', PROSE, byRule('read-more { font: 30px/24px serif }')],
    ['a rule for a child', `${THREE}<div hidden>a</div>`, byRule('read-more [hidden] { display: block }')],
    ['a picture', `${THREE}<img alt="" width="0" height="0">`, byRule('read-more img { width: 100%; height: 99px }')],
    ['--lines', THREE, byRule('read-more { --lines: 2 }')],
    [
      'lines',
      THREE,
      (element) => {
        element.setAttribute('lines', '2');
        return () => element.removeAttribute('lines');
      },
    ],
  ]) {
    for (const attributes of ['', 'open']) {
      test(`the button follows ${name}, ${attributes || 'closed'}`, async (assert) => {
        // While open the button takes room, so the element has to be resized from the callback.
        if (attributes) observer.disconnect();
        const element = await readMore(html, attributes);
        await frames();
        const seen = [hasButton(element)];
        const undo = change(element);
        await (name === '--lines' ? frames() : painted());
        seen.push(hasButton(element));
        await frames();
        undo();
        await frames();
        assert.deepEqual([...seen, hasButton(element), element.open], [false, true, false, !!attributes]);
      });
    }
  }

  test('new content of the same height is clipped at its own third line', async (assert) => {
    const paragraphs = (first) => `<p style="margin:0 0 9px">${lines(first)}</p><div>${lines(5 - first)}</div>`;
    const element = await readMore(paragraphs(1));
    await frames();
    const before = element.offsetHeight;
    element.innerHTML = paragraphs(4);
    await painted();
    assert.deepEqual([before, element.offsetHeight], [81, 72]);
  });

  test('the button is there in the first frame of a tab, and hiding changes nothing', async (assert) => {
    const element = await readMore(lines(4), '', 'display: none');
    await frames();
    element.parentNode.style.display = '';
    await painted();
    assert.deepEqual(look(element), [72, true, true]);
    element.parentNode.style.display = 'none';
    await frames();
    assert.true(element.matches(':state(cut)'));
  });

  test('measuring open content does not move the reader', async (assert) => {
    const element = await readMore(lines(90), 'open', 'height: 200px; overflow: auto');
    const box = element.parentNode;
    box.scrollTop = 1900;
    for (const change of [() => element.append(' more'), () => (box.style.width = '300px')]) {
      change();
      await frames();
      assert.strictEqual(box.scrollTop, 1900);
    }
  });
});

module('<read-more>: the button', () => {
  test('leaves the children and the attributes alone', async (assert) => {
    const element = mount(`<read-more lines="2"><p>${LONG}</p>end</read-more>`).firstChild;
    const isRestored = snapshot(element);
    const observer = new MutationObserver((records) => records.forEach((one) => assert.step(one.attributeName)));
    observer.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });
    for (let count = 0; count < 2; count++) {
      await frames();
      buttonOf(element).click();
      await slideEnded(element);
    }
    assert.verifySteps(['open', 'open']);
    isRestored(assert);
  });

  test('has labels by slot, and its state', async (assert) => {
    const label = (element) =>
      [...buttonOf(element).children]
        .filter((slot) => getComputedStyle(slot).display !== 'none')
        .map((slot) => `${slot.assignedNodes({ flatten: true })[0].textContent} ${buttonOf(element).ariaExpanded}`);
    const set = [await readMore(LONG), await readMore(`${LONG}<i slot="more">mehr</i><i slot="less">weniger</i>`)];
    assert.deepEqual(set.flatMap(label), ['read more false', 'mehr false']);
    await assertAxeClean(assert);
    for (const element of set) element.open = true;
    assert.deepEqual(set.flatMap(label), ['read less true', 'weniger true']);
  });

  test('open is an attribute and a property, and toggle follows each change', async (assert) => {
    const element = await readMore(LONG);
    element.addEventListener('toggle', ({ oldState, newState }) => assert.step(`${oldState} ${newState}`));
    for (const [change, isOpen] of [
      [() => buttonOf(element).click(), true],
      [() => element.setAttribute('open', 'open'), true],
      [() => (element.open = false), false],
      [() => (element.open = undefined), false],
      [() => element.setAttribute('open', ''), true],
    ]) {
      change();
      assert.deepEqual([element.open, element.hasAttribute('open')], [isOpen, isOpen]);
      await sleep(0);
    }
    assert.verifySteps(['closed open', 'open closed', 'closed open']);
  });

  test('a property that was set before the element was defined counts', async (assert) => {
    const element = Object.assign(mount('<read-more></read-more>', '', 'template').content.firstChild, { open: true });
    stage.append(element);
    assert.true(element.hasAttribute('open'));
    element.open = false;
    assert.false(element.hasAttribute('open'));
  });

  test('submits no form and follows no link', async (assert) => {
    const form = mount(`<a href="#away"><read-more>${LONG}</read-more></a>`, '', 'form');
    form.onsubmit = () => assert.step('submit') ?? false;
    await painted();
    buttonOf(form.querySelector('read-more')).click();
    await frames();
    assert.verifySteps([]);
    assert.deepEqual([form.querySelector('read-more').open, location.hash], [true, '']);
  });

  test('slides one way, from the height that it had to the one that it gets', async (assert) => {
    const element = await readMore(`<p>${LONG}</p><p>${LONG}</p>`);
    for (const isOpen of [true, false]) {
      const heights = [element.offsetHeight];
      element.open = isOpen;
      const [slide] = element.shadowRoot.getAnimations();
      slide.pause();
      for (const time of [0, 60, 120, 249.9]) {
        slide.currentTime = time;
        heights.push(element.offsetHeight);
      }
      slide.finish();
      await slideEnded(element);
      heights.push(element.offsetHeight);
      const steps = heights.slice(1).map((height, index) => Math.sign(height - heights[index]) * (isOpen ? 1 : -1));
      assert.deepEqual(steps.map(String), ['0', '1', '1', '1', '0'], heights.join());
    }
  });

  test('is in sight after read less, clear of a sticky header, and is not scrolled if it is already', async (assert) => {
    const header = '<div style="position:sticky;top:0;height:40px;z-index:1"></div>';
    const space = '<div style="height:900px"></div>';
    const html = `${header}${space}<read-more open>${lines(60)}</read-more>${space}${space}${space}`;
    const box = mount(
      html,
      'position: fixed; top: 0; width: 500px; height: 300px; overflow: auto; overflow-anchor: none',
    );
    const element = box.querySelector('read-more');
    for (const scrollTop of [2200, 975, 800]) {
      element.open = true;
      await frames();
      await slideEnded(element);
      box.scrollTop = scrollTop;
      buttonOf(element).click();
      await slideEnded(element);
      const { top, bottom } = buttonOf(element).getBoundingClientRect();
      assert.true(top >= 40 && bottom <= 300, `at ${top}`);
    }
    assert.strictEqual(box.scrollTop, 800);
  });

  test('stays in sight after read less when a virtual list corrects its scroll position a frame later', async (assert) => {
    const space = '<div style="height:900px"></div>';
    const box = mount(
      `${space}<read-more open style="--read-more-duration:0s">${lines(9)}</read-more>${space}`,
      'position: fixed; top: 0; width: 500px; height: 300px; overflow: auto; overflow-anchor: none',
    );
    const button = buttonOf(box.querySelector('read-more'));
    await frames();
    box.scrollTop = 880;
    button.click();
    await frames(1);
    box.scrollTop += 500;
    await frames(4);
    const { top, bottom } = button.getBoundingClientRect();
    assert.true(top > -1 && bottom < 301, `at ${top}`);
  });

  test('works in a copy, in a shadow root, and after a move', async (assert) => {
    const source = await readMore(lines(4));
    const shadow = mount('').attachShadow({ mode: 'open' });
    shadow.innerHTML = source.outerHTML;
    const set = [stage.appendChild(source.cloneNode(true)), shadow.firstChild, stage.appendChild(source)];
    await painted();
    assert.deepEqual(set.map(hasButton), [true, true, true]);
    buttonOf(set[0]).click();
    assert.deepEqual(
      set.map(({ open }) => open),
      [true, false, false],
    );
  });
});

module('<read-more>: clipped is not hidden', () => {
  const BOX = 'position: fixed; top: 0; width: 500px; height: 300px; overflow: auto';
  const isInBox = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top > -1 && bottom < 301;
  };

  for (const count of [3, 40]) {
    const html = `<a href="#x" id="near">near</a><br>${lines(count)}<br><a href="#x" id="far">far</a>`;

    test(`focus opens it only in the clipped part, ${count} lines`, async (assert) => {
      const element = await readMore(html, '', BOX);
      for (const [id, isOpen] of [
        ['near', false],
        ['far', true],
      ]) {
        const link = document.getElementById(id);
        link.focus();
        // A window that is not in front tells of no focus.
        if (!document.hasFocus()) link.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
        await frames();
        assert.deepEqual([element.open, isInBox(link)], [isOpen, true], id);
      }
    });

    test(`and so does a fragment, ${count} lines`, async (assert) => {
      const element = await readMore(`a<br>${html}`, '', BOX);
      for (const [id, isOpen] of [
        ['near', false],
        ['far', true],
      ]) {
        location.hash = id;
        await eventOn(window, 'hashchange');
        await frames();
        assert.deepEqual([element.open, isInBox(document.getElementById(id))], [isOpen, true], id);
      }
      location.hash = '';
    });

    test(`what the browser scrolls to, as for a match, stays in sight, ${count} lines`, async (assert) => {
      const element = await readMore(`${lines(count)}<br><b>match</b><br>${lines(count - 2)}`, '', BOX);
      element.querySelector('b').scrollIntoView({ block: 'center' });
      await frames();
      assert.deepEqual([element.open, isInBox(element.querySelector('b'))], [true, true]);
    });
  }
});
