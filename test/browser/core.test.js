// What is the core entry's own. All else it shares with the plugin's markup in place.
import { eventOn, LONG, module, more, mount, shownText, snapshot, summaryOf, TEN, test } from './helpers.js';

const { expander, watch } = window.expanderCore;

module('the core entry', () => {
  test('cuts in place, slides, and puts back', async (assert) => {
    const element = mount(`<p>${LONG}</p><p>end</p>`, 'width: 300px');
    const isRestored = snapshot(element);
    const set = expander(element, { maxLines: 2, expandSpeed: 5000, collapseSpeed: 30 });
    const summary = summaryOf(element);
    assert.deepEqual([element.offsetHeight, element.querySelector('.summary, .details')], [48, null]);

    more(element).click();
    assert.deepEqual([set.isExpanded(), element.getAnimations().length], [true, 1]);
    element.getAnimations()[0].finish();
    await eventOn(element, 'expander:expanded');
    assert.deepEqual([shownText(element), element.getAnimations().length], [`${LONG}end`, 0]);
    set.collapse();
    await eventOn(element, 'expander:collapsed');
    assert.strictEqual(summaryOf(element), summary);

    set.toggle();
    set.destroy();
    assert.strictEqual(element.getAnimations().length, 0);
    isRestored(assert);
  });

  test('takes a selector, an element, a form or any iterable', (assert) => {
    const page = mount(`<h2>${TEN}</h2><p>${TEN}</p><form>${TEN}<input></form><div>${TEN}</div>`);
    const [, paragraph, form, box] = page.children;
    for (const target of ['main h2', paragraph, form, new Set([box])]) expander(target, { slicePoint: 8 });
    assert.deepEqual([...page.children].map(summaryOf), Array(4).fill('one two'));
  });

  test('suspends, and refreshes with new options', (assert) => {
    const element = mount(TEN);
    const set = expander(element, { slicePoint: 8 });
    set.suspend();
    assert.strictEqual(element.innerHTML, TEN);
    set.refresh({ slicePoint: 14 });
    assert.strictEqual(summaryOf(element), 'one two three');
  });

  test('an effect of your own gets the parts, and with speed 0 need not call back', (assert) => {
    for (const [expandSpeed, steps] of [
      [9, ['three 9']],
      [0, ['three 0', 'after']],
    ]) {
      expander(mount(TEN), {
        slicePoint: 8,
        expandSpeed,
        expandEffect(speed) {
          assert.step(`${this[0].textContent.trim().slice(0, 5)} ${speed}`);
        },
        afterExpand: () => assert.step('after'),
      }).expand();
      assert.verifySteps(steps);
    }
  });

  test('watches until it is stopped', async (assert) => {
    const stop = watch('main h2', { slicePoint: 4 });
    const first = mount(TEN, '', 'h2');
    await Promise.resolve();
    stop();
    const second = mount(TEN, '', 'h2');
    await Promise.resolve();
    assert.deepEqual([first, second].map(summaryOf), ['one', null]);
  });

  test('what cannot work is an error that names it', (assert) => {
    assert.throws(() => expander(null), /target takes a CSS selector, .+, not null/);
    assert.throws(() => expander('>>'), /takes a CSS selector, not ">>"/);
    assert.throws(
      () => expander('p', { expandSpeed: 'slow' }),
      /expandSpeed takes a number of milliseconds, not "slow"/,
    );
    assert.throws(() => watch('p', { expandEffect: 'fadeIn' }), /expandEffect takes a function, not "fadeIn"/);
  });
});
