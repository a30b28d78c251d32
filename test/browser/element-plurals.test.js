import fc from 'fast-check';
import { ensure, frames, module, mount, stage, test } from './helpers.js';
import { check } from './random.js';
import { buttonOf, CARD, card, labelOf, rectOf, sightOf, T, worksWhileIdle } from './read-more.js';

const FORMS =
  'more="other {{count}}" more-zero="zero" more-one="one {{count}}" more-two="two" more-few="few {{count}}" more-many="many {{count}}"';
const hiding = (count, attributes = '') =>
  `<read-more lines="1" ${FORMS} ${attributes}>${'<div>a</div>'.repeat(count + 1)}</read-more>`;
const tags = (widths) =>
  `<div style="display:flex;flex-wrap:wrap;gap:6px">${widths.map((width) => `<i style="width:${width}px;height:20px"></i>`).join('')}</div>`;

async function labelsIn(lang, counts) {
  const page = mount(counts.map((count) => hiding(count)).join(''), CARD);
  page.setAttribute('lang', lang);
  await frames();
  return [...page.children].map(labelOf);
}

module('<read-more>: plural labels', () => {
  const COUNTS = [1, 2, 5, 11, 21, 22];
  const ENGLISH = 'one 1,other 2,other 5,other 11,other 21,other 22';
  for (const [lang, labels] of [
    ['pl', 'one 1,few 2,many 5,many 11,many 21,few 22'],
    ['ru', 'one 1,few 2,many 5,many 11,one 21,few 22'],
    ['ru_RU', 'one 1,few 2,many 5,many 11,one 21,few 22'],
    ['ar', 'one 1,two,few 5,many 11,many 21,many 22'],
    ['ja', 'other 1,other 2,other 5,other 11,other 21,other 22'],
    ...['en', 'en_US', '', 'xx', 'not a language', '{{lang}}'].map((tag) => [tag, ENGLISH]),
  ]) {
    test(`in "${lang}"`, async (assert) => assert.strictEqual((await labelsIn(lang, COUNTS)).join(), labels));
  }

  test('the language comes from a shadow host, not through a slot, and an empty one ends the search', async (assert) => {
    const page = mount(`<div>${hiding(2)}</div><div lang="">${hiding(2)}</div>`, CARD);
    page.lang = 'pl';
    const root = page.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `${hiding(2)}<div lang="ar"><slot></slot></div>`;
    await frames();
    assert.deepEqual([root.firstChild, ...page.querySelectorAll('read-more')].map(labelOf), [
      'few 2',
      'few 2',
      'other 2',
    ]);
  });

  test('the label follows the language and the properties, and falls back on more', async (assert) => {
    const page = mount(hiding(2), CARD);
    const element = page.firstChild;
    for (const [change, label] of [
      [() => {}, 'other 2'],
      [() => (page.lang = 'pl'), 'few 2'],
      [() => (element.moreFew = 'kilka'), 'kilka'],
      [() => (element.moreFew = ' '), 'other 2'],
    ]) {
      change();
      await frames();
      assert.strictEqual(labelOf(element), label);
    }
    assert.deepEqual([element.moreFew, element.moreTwo], ['', 'two']);
  });

  test('a plural form counts though more has no count', async (assert) =>
    assert.strictEqual(
      labelOf(await card('<div>a</div><div>b</div>', 'lines="1" more="all" more-one="the other"')),
      'the other',
    ));

  for (const [attributes, label] of [
    ['lang="fr" more="{{count}} avis" more-one="un avis" more-zero="la suite"', 'la suite'],
    ['lang="fr" more="{{count}} avis" more-one="un avis"', 'avis'],
    ['more="Show all ({{count}} more)"', 'Show all'],
    ['more="Show (all) [{{count}}] now"', 'Show (all) now'],
    ['more="すべて表示（{{count}}件）"', 'すべて表示'],
    ['more="展开({{count}})"', '展开'],
    ['more="({{count}})"', 'read more'],
  ]) {
    test(`a count of 0 with ${attributes}`, async (assert) =>
      assert.strictEqual(labelOf(await card(T, attributes)), label));
  }

  test('a wide singular keeps its room once it has pushed out a tag, so the count does not alternate', async (assert) => {
    const element = await card(
      tags(Array(6).fill(52)),
      'lines="1" more="+{{count}}" more-one="one more tag"',
      'width: 340px',
    );
    assert.deepEqual([labelOf(element), element.hiddenItems.length], ['+2', 2]);
  });

  test('and takes no room where the count is greater', async (assert) => {
    const element = await card(
      tags(Array(9).fill(52)),
      'lines="1" more="+{{count}}" more-one="one more tag"',
      'width: 340px',
    );
    assert.strictEqual(labelOf(element), '+4');
  });

  const LABELS = { one: 'just {{count}} more tag', few: '+{{count}} tags', many: '+{{count}}' };
  const trial = fc.record({
    widths: fc.array(fc.integer({ min: 24, max: 90 }), { minLength: 3, maxLength: 14 }),
    start: fc.integer({ min: 170, max: 300 }),
    direction: fc.constantFrom('ltr', 'rtl'),
  });

  function judge(element) {
    if (!element.cut) return;
    const isInSight = sightOf(element);
    const all = [...element.querySelectorAll('i')].map(rectOf);
    const shown = all.filter(({ left, top, width }) => isInSight(left + width / 2, top + 10));
    const count = all.length - shown.length;
    const label = LABELS[new Intl.PluralRules('pl').select(count)].replace('{{count}}', count);
    ensure(labelOf(element) === label, `it says "${labelOf(element)}" for ${count}`);
    const [host, button] = [element, buttonOf(element)].map(rectOf);
    ensure(button.left > host.left - 1 && button.right < host.right + 1, 'the label sticks out');
    ensure(
      !shown.some(
        ({ left, right, bottom }) => right > button.left + 1 && left < button.right - 1 && bottom > button.top + 1,
      ),
      'the label covers a tag',
    );
  }

  test('at every width the painted count is true, the label fits, and nothing alternates', (assert) =>
    check(
      assert,
      fc.asyncProperty(fc.array(trial, { minLength: 1, maxLength: 12, size: 'max' }), async (trials) => {
        stage.replaceChildren();
        const attributes = Object.entries(LABELS).map(([form, label]) => `more-${form}="${label}"`);
        const elements = trials.map(
          ({ widths, direction }) =>
            mount(
              `<read-more lang="pl" lines="1" ${attributes.join(' ')}>${tags(widths)}</read-more>`,
              `${CARD}direction:${direction}`,
            ).firstChild,
        );
        for (let step = 0; step < 6; step++) {
          elements.forEach(
            ({ parentNode }, index) => (parentNode.style.width = `${trials[index].start + step * 37}px`),
          );
          await frames(2);
          elements.forEach(judge);
        }
        await frames(2);
        ensure(!(await worksWhileIdle(...elements)), 'it works while idle');
      }),
      0.1,
    ));
});
