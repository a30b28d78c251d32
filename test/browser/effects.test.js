import {
  $,
  assertSamePlaces,
  details,
  eventOn,
  expander,
  finishEffects,
  frame,
  frames,
  inBothMarkups,
  isExpanded,
  logged,
  LONG,
  module,
  more,
  mount,
  parts,
  placesOfText,
  PROSE,
  shownText,
  summaryOf,
  TEN,
  test,
  testIf,
  testWithEffects,
} from './helpers.js';

async function eachFrameOf(element, method, look) {
  let isDone = false;
  void eventOn(element, method === 'expand' ? 'expander:expanded' : 'expander:collapsed').then(() => (isDone = true));
  $(element).expander(method);
  for (; !isDone; await frame()) look();
}

inBothMarkups('effects', ({ isWrapped }) => {
  for (const [name, html] of [
    ['inline', LONG],
    ['block', `<p style="margin:0">${LONG}</p>`],
  ]) {
    testWithEffects(`the slide runs between the two heights, and ${name} text stays in place`, async (assert) => {
      const element = mount(html, 'padding: 8px');
      const places = placesOfText(element).slice(0, 150);
      $(element).expander({ expandSpeed: 600, collapseSpeed: 600 });
      const collapsed = element.offsetHeight;
      for (const method of ['expand', 'collapse']) {
        const heights = [];
        await eachFrameOf(element, method, () => {
          heights.push(element.offsetHeight);
          assertSamePlaces(assert, placesOfText(element).slice(0, 150), places);
        });
        heights.push(element.offsetHeight);
        if (method === 'collapse') heights.reverse();
        assert.strictEqual(heights[0], collapsed, 'from the summary');
        assert.deepEqual(
          heights,
          [...heights].sort((a, b) => a - b),
          'one way',
        );
        assert.true(new Set(heights).size > 2, 'by degrees');
      }
      assert.strictEqual(element.getAttribute('style'), 'padding: 8px;');
    });
  }

  const paragraphs = (style, last = style) => `<p style="${style}">${PROSE}</p><p style="${last}">${PROSE}</p>`;
  for (const [name, html, style = '', nextStyle = ''] of [
    ['bottom margins', paragraphs('margin: 0 0 16px')],
    ['top margins', paragraphs('margin: 16px 0 0')],
    ['both, and a neighbour with its own', paragraphs('margin: 16px 0'), 'margin: 8px 0', 'margin-top: 10px'],
    ['none after the last paragraph', paragraphs('margin: 0 0 30px', 'margin: 0')],
    ['a greater one after the last', paragraphs('margin: 0', 'margin: 0 0 40px')],
    ['padding around them', paragraphs('margin: 16px 0'), 'padding: 4px'],
    ['a list in a quotation', `<blockquote style="margin:4px"><ul>${paragraphs('margin: 20px 0')}</ul></blockquote>`],
    ['an empty paragraph at the end', `${paragraphs('margin: 0 0 8px')}<p style="margin: 24px 0"></p>`],
  ]) {
    testWithEffects(`what follows a slide moves one way and never jumps, with ${name}`, (assert) => {
      const element = expander(html, { maxLines: 2, expandSpeed: 500, collapseSpeed: 500 }, style);
      const next = mount('next', nextStyle);
      const places = () =>
        [next, element.querySelector('p')].map((one) => Math.round(one.getBoundingClientRect().top * 2) / 2);
      for (const [method, sign] of [
        ['expand', 1],
        ['collapse', -1],
      ]) {
        const seen = [places()];
        $(element).expander(method);
        const [animation] = element.getAnimations();
        for (let step = 0; step <= 8; step++) {
          animation.currentTime = step / 8;
          seen.push(places());
        }
        finishEffects(element.querySelectorAll('*'));
        seen.push(places());
        const steps = seen.slice(1).map(([top], index) => Math.sign(top - seen[index][0]) * sign + 0);
        assert.deepEqual(steps, [0, 1, 1, 1, 1, 1, 1, 1, 1, 0], `${method}: ${seen.join(' ')}`);
        assert.strictEqual(new Set(seen.map(([, first]) => first)).size, 1, 'the text stays');
      }
    });
  }

  for (const [expandEffect, collapseEffect] of [
    ['slideDown', 'slideUp'],
    ['fadeIn', 'fadeOut'],
    ['show', 'hide'],
    ['toggle', 'toggle'],
  ]) {
    testWithEffects(`${expandEffect} ends in the state asked for last`, async (assert) => {
      const element = expander(
        `${LONG}<b>end</b>`,
        { expandEffect, collapseEffect, expandSpeed: 'fast', collapseSpeed: 100 },
        '',
        'span',
      );
      const summary = summaryOf(element);
      $(element).expander('expand');
      await frames(2);
      await eachFrameOf($(element).expander('collapse')[0], 'expand', () => {});
      const { display, opacity } = getComputedStyle(details(element) ?? element.querySelector('b'));
      assert.deepEqual([shownText(element), display, opacity], [`${LONG}end`, 'inline', '1']);
      await eachFrameOf($(element).expander('collapse').expander('expand')[0], 'collapse', () => {});
      assert.strictEqual(summaryOf(element), summary);
    });
  }

  test('a function or a jQuery method gets the details, the speed and done', (assert) => {
    let finish;
    $.fn.unfold = function unfold(speed, done) {
      assert.step(`${this[0].className}:${this.text().trim().slice(0, 5)} ${speed}`);
      finish = done;
    };
    const element = expander(TEN, {
      slicePoint: 8,
      expandEffect: 'unfold',
      expandSpeed: 7,
      collapseEffect: $.fn.unfold,
      collapseSpeed: 'slow',
      afterExpand: () => assert.step('after'),
    });
    $(element).expander('expand');
    assert.verifySteps([`${isWrapped ? 'details' : ''}:three 7`]);
    finish();
    finish();
    $(element).expander('collapse');
    finish();
    assert.verifySteps(['after', `${isWrapped ? 'details' : ''}:three slow`]);
    assert.strictEqual(summaryOf(element), 'one two');
    delete $.fn.unfold;
  });

  test('an effect that throws does not leave the content shut', (assert) => {
    const element = expander(TEN, { slicePoint: 8, expandSpeed: 9, expandEffect: () => JSON.parse('{') });
    assert.deepEqual([shownText($(element).expander('expand')[0]), logged.error.splice(0).length], [TEN, 1]);
  });

  testWithEffects('speed 0 is synchronous while another animation runs', (assert) => {
    const $other = $(mount('x')).fadeOut(5000);
    for (const expandEffect of [
      'fadeIn',
      function fade(speed, done) {
        this.fadeIn(speed, done);
      },
    ]) {
      $(expander(TEN, { slicePoint: 8, expandEffect, afterExpand: () => assert.step('after') })).expander('expand');
      assert.verifySteps(['after']);
    }
    $other.stop();
  });

  testWithEffects('jQuery sees the slide, and can finish it', (assert) => {
    const element = expander(LONG, { expandSpeed: 5000, afterExpand: () => assert.step('after') });
    assert.true($(parts($(element).expander('expand')[0])).is(':animated'));
    finishEffects(parts(element));
    assert.verifySteps(['after']);
  });

  testWithEffects('a slide that the page stops still ends', async (assert) => {
    const element = expander(LONG, { expandSpeed: 5000 });
    const hasEnded = eventOn(element, 'expander:expanded');
    $(parts($(element).expander('expand')[0])).stop(true);
    await hasEnded;
    assert.deepEqual([shownText(element), element.getAnimations().length], [LONG.trim(), 0]);
  });

  testWithEffects('show and hide without a speed end at once', (assert) => {
    const byFunction = (name) =>
      function call(speed, done) {
        this[name](speed, done);
      };
    for (const [expandEffect, collapseEffect] of [['show', 'hide'], ['show', 'hide'].map(byFunction)]) {
      const element = expander(`<p>${TEN}</p>`, {
        slicePoint: 8,
        expandEffect,
        collapseEffect,
        expandSpeed: null,
        collapseSpeed: null,
        afterExpand: () => assert.step(shownText(element)),
        afterCollapse: () => assert.step(shownText(element)),
      });
      $(element).expander('expand').expander('collapse');
      assert.verifySteps([TEN, 'one two']);
    }
  });

  testWithEffects("a slide that waits behind the page's own animation leaves nothing frozen", async (assert) => {
    const element = mount(LONG);
    const height = element.offsetHeight;
    const beforeExpand = () => $(parts(element)).animate({ own: 1 }, 5000);
    $(element).expander({ beforeExpand }).expander('expand').expander('collapse').expander('destroy');
    await frames();
    assert.deepEqual([element.offsetHeight, element.getAnimations().length, $.timers.length], [height, 0, 0]);
  });

  test('an effect that was overtaken cannot hide the text later', (assert) => {
    let hideLate;
    const element = expander(`<p>${TEN}</p><p>${TEN}</p>`, {
      slicePoint: 8,
      startExpanded: true,
      collapseSpeed: 9,
      collapseEffect(_speed, done) {
        hideLate = () => done(this.hide());
      },
    });
    $(element).expander('collapse').expander('expand');
    hideLate();
    assert.strictEqual(shownText(element), `${TEN} ${TEN}`);
  });

  test('an effect is not given what the page keeps hidden', (assert) => {
    const element = expander(`${TEN}<style>.no {}</style><i hidden>secret</i>`, {
      slicePoint: 8,
      expandSpeed: 9,
      expandEffect() {
        this.css('display', 'inline');
      },
    });
    assert.strictEqual($(element).expander('expand')[0].innerText.replace('read less', '').trim(), TEN);
  });

  testWithEffects('of a set, what is out of sight completes at once, with its callbacks', (assert) => {
    const set = [mount(LONG), mount(LONG, 'margin-top: 5000px')];
    $(set).expander({
      expandSpeed: 5000,
      afterExpand() {
        assert.step(`after ${set.indexOf(this)}`);
      },
    });
    $(set).expander('expand');
    assert.verifySteps(['after 1']);
    finishEffects(parts(set[0]));
    assert.verifySteps(['after 0']);
  });

  testWithEffects(
    'scripted clicks draw only the slides in sight, and keep the order of the callbacks',
    async (assert) => {
      const set = ['', 'margin-top: 5000px', '', 'position: absolute; top: 0'].map((style) => mount(LONG, style));
      const step = (name) =>
        function note() {
          assert.step(`${name} ${set.indexOf(this)}`);
        };
      $(set).expander({ expandSpeed: 50, beforeExpand: step('before'), afterExpand: step('after') });
      $('.read-more a').trigger('click');
      assert.deepEqual(
        set.map((one) => one.getAnimations({ subtree: true }).length),
        [1, 0, 0, 1],
      );
      assert.verifySteps(['before 0', 'before 1', 'before 2', 'before 3']);
      await eventOn(set[3], 'expander:expanded');
      assert.verifySteps(['after 0', 'after 1', 'after 2', 'after 3']);
      assert.deepEqual(set.map(shownText), Array(4).fill(LONG.trim()));
    },
  );

  testIf(!$.fx, 'built-in effects complete at once in a slim build', (assert) => {
    const element = expander(TEN, { slicePoint: 8, expandEffect: 'show', expandSpeed: 'slow', collapseSpeed: 200 });
    assert.strictEqual(shownText($(element).expander('expand')[0]), TEN);
    assert.deepEqual([summaryOf($(element).expander('collapse')[0]), isExpanded(element)], ['one two', false]);
  });
});

module('an effect on several parts', () => {
  const html = `<p>${TEN}</p><p>two</p><p>three</p>`;
  const byJQuery = (element, options) => $(element).expander({ ...options, inPlace: true });
  const byCore = (element, options) => window.expanderCore.expander(element, options);

  /** Each effect calls `report` when it has shown a part, and `done` as its name says. */
  const EFFECTS = {
    "jQuery's, which calls done for each": (all, done, report) =>
      all.forEach((part, index) =>
        $(part)
          .delay(index * 40)
          .fadeIn(20, () => done(report())),
      ),
    'timers that call done for each': (all, done, report) =>
      all.forEach((part, index) => setTimeout(() => done(report((part.style.display = ''))), index * 60)),
    'animations that call done for each': (all, done, report) =>
      all.forEach((part, index) => {
        report((part.style.display = ''));
        part.animate({ opacity: [0, 1] }, 20 + index * 60).onfinish = () => done();
      }),
    'one that calls done once': (all, done, report) => {
      for (const part of all) report((part.style.display = ''));
      setTimeout(() => done());
    },
  };

  for (const [name, effect] of Object.entries(EFFECTS)) {
    for (const setUp of name.startsWith('jQuery') ? [byJQuery] : [byJQuery, byCore]) {
      testIf(
        $.fx,
        `is left to finish ${setUp === byCore ? 'in the core' : 'in the plugin'}: ${name}`,
        async (assert) => {
          const element = mount(html);
          function expandEffect(_speed, done) {
            effect($.makeArray(this), done, () => assert.step('part'));
          }
          const afterExpand = () =>
            assert.step(element.getAnimations({ subtree: true }).length ? 'too early' : 'after');
          setUp(element, { slicePoint: 8, expandEffect, afterExpand });
          more(element).click();
          await eventOn(element, 'expander:expanded');
          assert.verifySteps(['part', 'part', 'part', 'after']);
        },
      );
    }
  }

  test('one that shows only the first part still ends, with all the text shown', async (assert) => {
    const element = mount(html);
    function expandEffect(_speed, done) {
      done((this[0].style.display = ''));
    }
    byJQuery(element, { slicePoint: 8, expandEffect }).expander('expand');
    await eventOn(element, 'expander:expanded');
    assert.strictEqual(shownText(element), `${TEN} two three`);
  });
});
