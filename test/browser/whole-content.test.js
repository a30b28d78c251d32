// Open content is the author's content again, and scripts that run later find what they expect.
import {
  $,
  addStyle,
  CUT,
  expander,
  frames,
  inBothMarkups,
  INSTANT,
  isShown,
  less,
  more,
  mount,
  PROSE,
  shownText,
  snapshot,
  squeeze,
  summaryOf,
  sweep,
  TAIL,
  test,
} from './helpers.js';

const BOOTS = 'See our <a href="#nav">size <b>guide for</b> boots</a> before you order a pair.';
const CODE = `<code class="language-js">/* ${PROSE} */\nlet a = 1;</code>`;

inBothMarkups("open content is the author's", () => {
  for (const [name, html] of Object.entries({ inline: BOOTS, block: `<p>${BOOTS}</p>` })) {
    test(`a native listener hears all of a link in ${name} content`, (assert) => {
      const element = mount(html);
      const link = element.querySelector('a');
      link.addEventListener('click', (event) => {
        event.preventDefault();
        assert.step(link.textContent);
      });
      $(element).expander({ ...INSTANT, slicePoint: 20 });
      for (let round = 0; round < 2; round++) {
        assert.strictEqual(summaryOf(element), 'See our size guide');
        more(element).click();
        for (const half of element.querySelectorAll('[href="#nav"]')) half.click();
        assert.verifySteps(['size guide for boots']);
        less(element).click();
      }
    });
  }

  test('an effect shows the second half of an inline element too', (assert) => {
    addStyle('.x > em { color: rgb(255, 0, 0) }');
    const element = $(mount(`<em>${PROSE}</em>`)).addClass('x')[0];
    function expandEffect(_speed, done) {
      assert.step(shownText(element));
      assert.step(squeeze(this.text().replace('read less', '')));
      done();
    }
    $(element).expander({ slicePoint: 12, expandEffect }).expander('expand');
    assert.verifySteps(['The morning', squeeze(PROSE.slice(12))]);
    assert.deepEqual(
      [$(element).find('em').html().split('<')[0], $(element).find('em').css('color')],
      [PROSE, 'rgb(255, 0, 0)'],
    );
  });

  for (const [name, html, tag] of [
    ['a pre in the content', `<pre>${CODE}</pre><p>${TAIL}</p>`],
    ['a pre that is set up itself', CODE, 'pre'],
  ]) {
    test(`a late highlighter reads all of ${name}, and it is cut again`, async (assert) => {
      const element = expander(html, { slicePoint: 20 }, '', tag);
      const summary = summaryOf(element);
      await frames();
      const codes = $(element).find('code');
      assert.deepEqual([codes.length, codes.text()], [1, $(CODE).text()]);
      codes.html($('<span class="comment">').text(codes.text()));
      await frames();
      assert.strictEqual(summaryOf(element), summary);
      more(element).click();
      assert.strictEqual($(element).find('code').text(), $(CODE).text());
    });
  }

  for (const className of ['twitter-tweet', 'instagram-media', 'tiktok-embed', 'mermaid']) {
    for (const [place, before, summary] of [
      ['first', '', 'The embed'],
      ['second', '<p>Look:</p>', 'Look:'],
    ]) {
      test(`.${className} as the ${place} block stays whole, and may be replaced`, async (assert) => {
        const element = expander(
          `${before}<blockquote class="${className}"><p>${PROSE}</p></blockquote><p>${PROSE}</p>`,
        );
        await frames();
        const placeholders = $(element).find(`.${className}`);
        assert.deepEqual([placeholders.length, placeholders.text()], [1, PROSE]);
        placeholders.replaceWith('<div>The embed</div>');
        await frames();
        assert.true(shownText(element).startsWith(summary));
        more(element).click();
        assert.strictEqual(shownText(element), squeeze(`${$(before).text()} The embed ${PROSE}`));
      });
    }
  }
});

const CHOICES = {
  'a checkbox before its label': '<p><input type="checkbox" id="a"> <label for="a">Breakfast included</label></p>',
  'a radio button in its label': '<label><input type="radio"> Window seat</label> ',
  'a flex row': '<div style="display:flex"><input type="checkbox"><label>(Bicycle space)</label></div>',
  'a drawn box':
    '<p><label><input type="checkbox" style="position:absolute;opacity:0"><i class="box"></i> Quiet cabin</label></p>',
};

/** Whether the last thing that is shown is a checkbox, a radio button or a box drawn for one. */
function endsOnChoice(element) {
  const last = $(element).find('input, .box').get().filter(isShown).pop();
  const label = last && (last.closest('label') ?? last.nextElementSibling);
  return !!last && !(label?.localName === 'label' && isShown(label) && shownText(label));
}

inBothMarkups('a checkbox needs its label', () => {
  for (const [name, html] of Object.entries(CHOICES)) {
    test(`${name}, at every slice point and width`, (assert) => {
      const byText = Array.from({ length: 60 }, (_, index) => expander(html.repeat(9), { slicePoint: index + 1 }));
      const byLines = $(sweep(html.repeat(30)))
        .expander({ maxLines: 2 })
        .get();
      assert.deepEqual([...byText, ...byLines].filter((one) => !more(one) || endsOnChoice(one)).map(shownText), []);
    });
  }

  test('as an item too', (assert) => {
    const element = mount('<input type="checkbox"><label>A</label>'.repeat(4));
    const isAsItWas = snapshot(element);
    $(element).expander({ ...CUT, slicePoint: 99, maxItems: 3 });
    assert.strictEqual($(element).children('input').get().filter(isShown).length, 1);
    $(element).expander('destroy');
    isAsItWas(assert);
  });
});
