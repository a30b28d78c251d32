// The events are sent by hand here, so that all three engines run these. test/long/print.test.mjs prints real PDFs.
import {
  $,
  addStyle,
  eventOn,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isExpanded,
  isShown,
  less,
  module,
  more,
  mount,
  PROSE,
  shownText,
  snapshot,
  squeeze,
  stage,
  summaryOf,
  test,
  testWithEffects,
  withAndWithoutMoveBefore,
} from './helpers.js';
import { FRAME, NOTE, noteState } from './stateful.js';

async function print(look = () => squeeze(stage.innerText)) {
  dispatchEvent(new Event('beforeprint'));
  const paper = await look();
  dispatchEvent(new Event('afterprint'));
  return paper;
}

const BLOCKS = `<p>One <b>${PROSE}</b></p><ol><li>${PROSE}</li><li>The end.</li></ol>`;
const WHOLE = squeeze(`One ${PROSE}${PROSE}The end.`);
const EVENTS = ['expand', 'expanded', 'collapse', 'collapsed', 'cut', 'uncut'].map((name) => `expander:${name}`);
const CALLBACKS = ['onSlice', 'beforeExpand', 'afterExpand', 'onCollapse', 'afterCollapse'];

inBothMarkups('printing', () => {
  for (const options of [
    {},
    { maxLines: 2 },
    { maxHeight: 50 },
    { maxWords: 4 },
    { maxItems: 1 },
    { findable: true },
    { startExpanded: true },
    { startExpanded: true, maxItems: 1 },
    { expandUrl: '/full' },
    { trigger: 'button' },
    { trigger: 'button', startExpanded: true },
  ]) {
    for (const [shape, html] of Object.entries({
      blocks: BLOCKS,
      inline: `<i>One ${PROSE}</i>${PROSE}<i>The end.</i>`,
    })) {
      test(`${shape} with ${JSON.stringify(options)}: paper has it all, and the page hears nothing`, async (assert) => {
        const heard = [];
        const element = mount(html);
        if (options.trigger) $(mount('More', '', 'button')).attr('data-replace-text', 'Less');
        $(element).expander({
          ...options,
          ...Object.fromEntries(CALLBACKS.map((name) => [name, () => void heard.push(name)])),
        });
        await frames();
        for (const type of EVENTS) element.addEventListener(type, () => heard.push(type));
        heard.length = 0;
        const [before, shown] = [stage.cloneNode(true), stage.innerText];
        assert.strictEqual(await print(async () => (await frames(), squeeze(stage.innerText))), WHOLE);
        await frames();
        assert.deepEqual([heard, stage.innerText, stage.isEqualNode(before)], [[], shown, true]);
      });
    }
  }

  test('printWhole false prints what the screen shows', async (assert) => {
    expander(PROSE, { slicePoint: 12, printWhole: false });
    assert.strictEqual(await print(), 'The morning… read more');
  });

  test('a copy that nobody has used prints whole, and works afterwards', async (assert) => {
    const element = expander(BLOCKS);
    const copy = stage.appendChild(element.cloneNode(true));
    assert.strictEqual(await print(), `${WHOLE} ${WHOLE}`);
    assert.strictEqual(summaryOf(copy), summaryOf(element));
    more(copy).click();
    assert.strictEqual(shownText(copy), WHOLE);
  });

  test("the author's own details and links, nested elements and rewritten HTML", async (assert) => {
    expander('A <span class="read-more"><a href="#">more</a></span> <span class="details" hidden>B</span>');
    const outer = mount(`<p>${PROSE}</p><p class="x">${PROSE}</p>`);
    $([outer, outer.lastChild]).expander();
    expander(`<p>${PROSE}</p>`, { onSlice: (slice) => (slice.details = '<p>Rewritten.</p>') });
    const shown = stage.innerText;
    assert.strictEqual(await print(), squeeze(`A B ${PROSE}${PROSE}Rewritten.`));
    assert.strictEqual(stage.innerText, shown);
  });

  test('focus and the scroll position are as they were', async (assert) => {
    const scroller = mount(`<div>${BLOCKS}</div>`.repeat(9), 'height: 100px; overflow: auto');
    const last = $(scroller).children().expander(INSTANT).last()[0];
    more(last).focus();
    scroller.scrollTop = 300;
    await print(async () => {
      // As scroll anchoring does, and the browser takes focus from what is hidden.
      scroller.scrollTop = 900;
      document.activeElement.blur();
      await frames();
    });
    assert.deepEqual([document.activeElement === more(last), scroller.scrollTop], [true, 300]);
  });

  test("the page's own rules and script for printing do no harm", async (assert) => {
    const element = expander('<b>a</b><b>b</b><b>c</b>', { maxItems: 1 });
    addStyle('b { display: inline-block } [data-expander-state=collapsed] { opacity: 0.5 }');
    const look = await print(() => {
      addStyle('.details { display: revert !important }');
      $(element).expander('expand');
      return [element.innerText, $(element).find('b').last().css('display'), $(element).css('opacity')];
    });
    assert.deepEqual([look, isExpanded(element)], [['abc', 'inline-block', '1'], false]);
  });

  test('open details that a stylesheet would hide stay open', async (assert) => {
    addStyle('.details { display: none }');
    const element = expander(BLOCKS, { startExpanded: true });
    assert.deepEqual([await print(), shownText(element)], [WHOLE, WHOLE]);
  });

  test('an element that is destroyed meanwhile stays destroyed, and one that is suspended stays so', async (assert) => {
    const [destroyed, suspended] = [mount(BLOCKS), mount(BLOCKS)];
    const checks = [destroyed, suspended].map(snapshot);
    $([destroyed, suspended]).expander();
    $(suspended).expander('suspend');
    await print(() => $(destroyed).expander('destroy'));
    for (const isAsItWas of checks) isAsItWas(assert);
  });

  testWithEffects('a slide that is under way ends, and its callback runs after printing', async (assert) => {
    const element = expander(BLOCKS, { expandSpeed: 9000, afterExpand: () => assert.step('after') });
    more(element).click();
    assert.strictEqual(await print(), WHOLE);
    assert.verifySteps([]);
    await eventOn(element, 'expander:expanded');
    assert.verifySteps(['after']);
    assert.true(isShown(less(element)));
  });
});

withAndWithoutMoveBefore('printing with default settings', () => {
  test('components and iframes keep their state', async (assert) => {
    const html = `<p>${PROSE}</p><p>${NOTE}${FRAME}</p>`;
    for (const content of [html, NOTE + FRAME + html]) expander(content);
    const lost = noteState(stage);
    await print();
    assert.deepEqual(lost(), []);
  });
});

module('printing, options and the core', () => {
  test('the core prints whole too', async (assert) => {
    const element = mount(BLOCKS);
    window.expanderCore.expander(element, { maxLines: 1 });
    const summary = summaryOf(element);
    assert.deepEqual([await print(), summaryOf(element)], [WHOLE, summary]);
  });

  for (const value of ['false', 0, null]) {
    test(`printWhole: ${JSON.stringify(value)} throws, and changes nothing`, (assert) => {
      const element = mount(PROSE);
      const isAsItWas = snapshot(element);
      assert.throws(() => $(element).expander({ printWhole: value }), /printWhole takes true or false, not/);
      assert.throws(() => window.expanderCore.expander(element, { printWhole: value }), /printWhole/);
      isAsItWas(assert);
    });
  }
});
