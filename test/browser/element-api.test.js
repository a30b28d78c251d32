// What an app can ask of <read-more>.
import { addStyle, eventOn, frames, module, mount, stage, test } from './helpers.js';
import {
  buttonOf,
  CARD,
  card,
  contentOf,
  flawOf,
  hasButton,
  lines,
  look,
  PICTURE,
  seenText,
  slideEnded,
  T,
} from './read-more.js';

const labelOf = (element) => {
  const slot = buttonOf(element).children[Number(element.open)];
  return slot.assignedNodes({ flatten: true })[0].textContent;
};

module('<read-more>: cut and cutchange', () => {
  test('cut is false until it is measured, and each change sends one event that does not bubble', async (assert) => {
    const page = mount(`<read-more>${T}</read-more><read-more>a</read-more>`, CARD);
    const element = page.firstChild;
    page.addEventListener('cutchange', () => assert.step('bubbled'));
    page.addEventListener('cutchange', ({ target }) => assert.step(`${target.cut} ${hasButton(target)}`), true);
    assert.false(element.cut);
    for (const [change, steps] of [
      [() => {}, ['true true']],
      [() => element.append(T), []],
      [() => (element.open = true), []],
      [() => (element.textContent = 'a'), ['false false']],
      [() => (element.textContent = T), ['true true']],
      [() => (page.hidden = true), []],
    ]) {
      change();
      await slideEnded(element);
      assert.verifySteps(steps);
    }

    assert.deepEqual([Reflect.set(element, 'cut', false), element.cut], [false, true]);
  });

  test('a listener may change the content and the page, on a resize too', async (assert) => {
    // Out of the flow, because the plugin may still observe the stage for an earlier test.
    const element = await card('a '.repeat(50), '', 'position: absolute; top: 0');
    element.addEventListener('cutchange', () => {
      element.append(' more');
      element.after(Object.assign(document.createElement('read-more'), { textContent: T }));
    });
    await frames();
    element.parentNode.style.width = '120px';
    await frames(5);
    assert.deepEqual([element.cut, element.nextSibling.cut], [true, true]);
  });
});

module('<read-more>: beforetoggle and toggle', () => {
  test('beforetoggle comes only for a press, before the change, and can veto it', async (assert) => {
    const element = await card(T);
    let vetoes = true;
    element.parentNode.addEventListener('beforetoggle', () => assert.step('bubbled'));
    element.parentNode.addEventListener('click', ({ defaultPrevented }) => assert.step(`click ${defaultPrevented}`));
    element.addEventListener('beforetoggle', (event) => {
      assert.step(`${event.constructor.name} ${event.oldState} ${event.newState} ${element.open}`);
      if (vetoes) event.preventDefault();
    });
    buttonOf(element).click();
    vetoes = false;
    buttonOf(element).click();
    element.open = false;
    element.open = true;
    buttonOf(element).click();
    const opening = ['ToggleEvent closed open false', 'click true'];
    assert.verifySteps([...opening, ...opening, 'ToggleEvent open closed true', 'click true']);
  });

  test('the changes of one task make one toggle, so writing the state back ends', async (assert) => {
    const element = await card(T);
    element.addEventListener('toggle', ({ oldState, newState }) => {
      assert.step(`${oldState} ${newState}`);
      element.open = newState === 'open';
    });
    for (const states of [
      [true, false],
      [true, false, true],
    ]) {
      for (const state of states) element.open = await Promise.resolve(state);
      assert.verifySteps([]);
      await eventOn(element, 'toggle');
      await frames();
      assert.verifySteps([`closed ${states.at(-1) ? 'open' : 'closed'}`]);
    }
  });
});

module('<read-more>: attributes and properties', () => {
  test('open="false" is closed, and a press opens it', async (assert) => {
    const element = await card(lines(5), 'open="false" open-only="false"');
    assert.deepEqual([element.open, element.openOnly, ...look(element)], [false, false, 60, true, true]);
    buttonOf(element).click();
    await slideEnded(element);
    assert.deepEqual([element.open, ...look(element)], [true, 120, true, true]);
    element.setAttribute('open', 'false');
    await slideEnded(element);
    assert.deepEqual(look(element), [60, true, true]);
  });

  test('each property writes its attribute, and reads as what holds', (assert) => {
    const element = document.createElement('read-more');
    for (const [name, value, attribute, read] of [
      ['lines', 1, '1', 1],
      ['lines', 'none', 'none', 'none'],
      ['lines', -2, '-2', 3],
      ['lines', undefined, null, 3],
      ['tolerance', '2', '2', 2],
      ['tolerance', 'some', 'some', 0],
      ['tolerance', -1, '-1', 0],
      ['openOnly', true, '', true],
      ['openOnly', 'false', null, false],
      ['open', 'false', null, false],
      ['more', 'mehr', 'mehr', 'mehr'],
      ['more', ' ', ' ', 'read more'],
      ['less', null, null, 'read less'],
    ]) {
      element[name] = value;
      assert.deepEqual(
        [element.getAttribute(name.replace('Only', '-only')), element[name]],
        [attribute, read],
        `${name} = ${value}`,
      );
    }
  });

  test('properties that were set before it was defined count', async (assert) => {
    const early = { lines: 1, tolerance: 2, openOnly: true, more: 'mehr', less: 'weniger' };
    const template = mount(`<read-more>${lines(5)}</read-more>`, '', 'template');
    const element = stage.appendChild(Object.assign(template.content.firstChild, early, { cut: false }));
    await frames();
    assert.deepEqual(
      [element.getAttributeNames().length, element.offsetHeight, labelOf(element), element.cut],
      [5, 24, 'mehr', true],
    );
  });

  test('lines="none" leaves it to --max-height', async (assert) => {
    assert.deepEqual(look(await card(lines(30), 'lines="none"')), [600, false, false]);
    assert.deepEqual(look(await card(lines(10), 'lines="none"', '--max-height: 200px')), [200, false, false]);
    const element = await card(lines(30), 'lines="none"', '--max-height: 200px');
    assert.deepEqual([...look(element), seenText(element).slice(-7)], [200, true, true, 'line 9…']);
    assert.deepEqual(look(await card(lines(30), 'lines="none"', '--lines: 2')), [40, true, true]);
  });

  test('tolerance spares what is over by no more, and cuts the rest to the limit itself', async (assert) => {
    assert.deepEqual(look(await card(lines(5), 'tolerance="2"')), [100, false, false]);
    assert.deepEqual(look(await card(lines(6), 'tolerance="2"')), [60, true, true]);
    assert.deepEqual(look(await card(PICTURE, 'tolerance="4"')), [200, false, false]);
    const element = await card(PICTURE, 'tolerance="3"');
    assert.deepEqual(look(element), [120, true, true]);
    element.tolerance = 4;
    await frames();
    assert.false(element.cut);
  });

  test('more and less are text, add no child, and yield to a slot', async (assert) => {
    const element = await card(`<p>${T}</p>`, 'more="<b>mehr</b>" less="weniger"');
    assert.deepEqual([labelOf(element), element.children.length], ['<b>mehr</b>', 1]);
    element.open = true;
    assert.strictEqual(labelOf(element), 'weniger');
    element.removeAttribute('less');
    assert.strictEqual(labelOf(element), 'read less');
    assert.strictEqual(labelOf(await card(`${T}<i slot="more">slot</i>`, 'more="mehr"')), 'slot');
  });

  test('--read-more-duration sets the time of the slide, and a bad value counts as absent', async (assert) => {
    for (const [value, durations] of [
      ['2s', [2000]],
      ['calc(2 * 40ms)', [80]],
      ['0s', []],
      ['0', []],
      ['slow', [250]],
      ['-1s', [250]],
      ['initial', [250]],
    ]) {
      const element = await card(lines(5), '', `--read-more-duration: ${value}`);
      buttonOf(element).click();
      const slides = element.shadowRoot.getAnimations().map(({ effect }) => Math.round(effect.getTiming().duration));
      assert.deepEqual([slides, element.offsetHeight], [durations, durations.length ? 60 : 120], value);
    }
  });

  test('open-only has no read less, and its button comes back when the page closes it', async (assert) => {
    const element = await card(lines(5), 'open-only');
    buttonOf(element).click();
    await slideEnded(element);
    assert.deepEqual(look(element), [100, false, true]);
    element.openOnly = false;
    assert.true(hasButton(element));
    Object.assign(element, { openOnly: true, open: false });
    await slideEnded(element);
    assert.deepEqual(look(element), [60, true, true]);
  });

  test('focus moves to the content at once when a rule for open hides the button', async (assert) => {
    addStyle('read-more[open]::part(button) { display: none }');
    const element = await card(T);
    buttonOf(element).focus();
    buttonOf(element).click();
    assert.strictEqual(element.shadowRoot.activeElement, contentOf(element));
  });

  test('the ending fits a button that :state(cut) styles, by the time of cutchange', async (assert) => {
    addStyle('read-more:state(cut)::part(button) { padding-left: 120px }');
    const element = mount(`<read-more>${T}</read-more>`, CARD).firstChild;
    element.addEventListener('cutchange', () => assert.step(String(flawOf(element))));
    await eventOn(element, 'cutchange');
    assert.verifySteps(['undefined']);
  });

  test('focus opens it for a link that lies beyond its left edge', async (assert) => {
    const element = await card(`a <a href="#x" style="position: relative; left: -99px">b</a><br>${lines(5)}`);
    element.querySelector('a').focus();
    assert.true(element.open);
  });

  for (const [name, attributes, act] of [
    ['open-only', 'open-only', (element) => buttonOf(element).click()],
    ['a rule', 'class="x"', (element) => buttonOf(element).click()],
    ['a later rule', '', () => addStyle('read-more::part(button) { display: none }')],
    ['shorter text', '', (element) => (element.textContent = 'a')],
  ]) {
    test(`focus stays in the element when the button goes, by ${name}`, async (assert) => {
      addStyle('.x[open]::part(button) { display: none }');
      const element = await card(T, attributes);
      await frames();
      buttonOf(element).focus();
      act(element);
      await slideEnded(element);
      assert.deepEqual(
        [hasButton(element), document.activeElement === element, element.open],
        [false, true, !!attributes],
      );
    });
  }
});
