// Random ordinary content, in random layouts, through random changes. A plain `div` beside it is the judge.
import fc from 'fast-check';
import { ensure, frames, module, mount, PROSE, stage, test } from './helpers.js';
import { check } from './random.js';
import {
  buttonOf,
  fades,
  flawOf,
  hasButton,
  hasPart,
  letterAfterHole,
  lettersOf,
  painted,
  rectOf,
  showsStart,
  sightOf,
  worksWhileIdle,
} from './read-more.js';

const WORDS = PROSE.trim().split(' ');
const joined = (arbitrary, maxLength, separator = ' ') =>
  fc.array(arbitrary, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const within = (tags, content) =>
  fc.tuple(fc.constantFrom(...tags), content).map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`);

const words = fc
  .tuple(fc.nat(20), fc.integer({ min: 1, max: 16 }))
  .map(([from, count]) => WORDS.slice(from, from + count).join(' '));
const phrase = fc.oneof(
  { arbitrary: words, weight: 5 },
  within(['b', 'a href="#x"', 'code', 'mark', 'small', 'sup', 'span style="display:inline-block;padding:2px"'], words),
  fc.constantFrom(
    '<br>',
    '<br><br>',
    '&nbsp;',
    '🙂',
    '渡轮九点离开港口，中午之前到达外岛。',
    'המעבורת יוצאת מהנמל',
    'Donaudampfschifffahrtsgesellschaft',
  ),
  fc.constantFrom(
    '<svg width="18" height="18"></svg>',
    '<span hidden>tip</span>',
    '<span style="position:absolute;visibility:hidden">tip</span>',
  ),
);
const inline = joined(phrase, 4);
const block = fc.oneof(
  { arbitrary: inline, weight: 3 },
  {
    arbitrary: within(
      ['p', 'div', 'h3', 'p dir="rtl"', 'p align="center"', 'blockquote style="background:gold;padding:6px"'],
      inline,
    ),
    weight: 4,
  },
  within(['ul', 'ol'], joined(within(['li'], words), 4)),
  within(['table'], joined(within(['tr'], joined(within(['td'], words), 2)), 3)),
  within(
    ['pre style="overflow:auto"', 'div style="white-space:pre-wrap"', 'div style="display:flex"'],
    joined(words, 5, '\n'),
  ),
  fc.constantFrom(
    '<p></p>',
    '<p><br></p>',
    '<hr>',
    ...['display:block', 'float:left', 'float:right'].map(
      (style) => `<svg width="60" height="70" style="${style}"></svg>`,
    ),
  ),
);
const content = joined(block, 4, '\n');
const layout = fc.record({
  width: fc.integer({ min: 180, max: 420 }),
  font: fc.constantFrom('15px/20px sans-serif', '16px/1.5 serif', '14px/normal sans-serif', '17px/1.15 sans-serif'),
  outer: fc.constantFrom(
    '',
    '',
    'direction:rtl',
    'zoom:1.25',
    'scale:.8',
    'display:grid',
    'display:flex;flex-direction:column',
  ),
  lines: fc.integer({ min: 1, max: 5 }),
});
const change = fc.oneof(
  fc.record({ width: fc.integer({ min: 180, max: 420 }) }),
  fc.record({ append: block }),
  fc.record({ replace: content }),
  fc.record({ lines: fc.integer({ min: 1, max: 5 }) }),
  fc.constantFrom({ press: true }, { press: true }, { hide: true }, { move: true }),
);

async function apply(element, judge, { width, append, replace, lines, press, hide, move }) {
  const page = element.parentNode;
  if (width) page.style.width = `${width}px`;
  if (lines) element.lines = lines;
  for (const box of [element, judge]) {
    if (append) box.insertAdjacentHTML('beforeend', append);
    if (replace) box.innerHTML = replace;
  }
  if (press && element.cut) buttonOf(element).click();
  for (const slide of element.shadowRoot.getAnimations()) slide.finish();
  if (move) page.prepend(element);
  if (!hide) return;
  const { display } = page.style;
  page.style.display = 'none';
  await painted();
  page.style.display = display;
}

/** Letters and pictures of which the clips hide something. */
function hiddenIn(element) {
  const isInSight = sightOf(element);
  const pictures = [...element.querySelectorAll('svg')].map(rectOf);
  const isLow = ({ rect }) => rect.bottom > rectOf(element.shadowRoot.querySelector('[part=text]')).bottom;
  return [
    ...lettersOf(element).filter((letter) => letter.sight !== 'all' || (fades(element) && isLow(letter))),
    ...pictures.filter(({ left, width, bottom }) => !isInSight(left + width / 2, bottom - 1)),
  ];
}

function judgeBy(element, judge) {
  ensure(element.cut === hasButton(element), 'the button does not follow cut');
  if (element.cut && !element.open) {
    ensure(hiddenIn(element).length, 'the button reveals nothing');
    ensure(fades(element) !== hasPart(element, 'ellipsis'), 'it has no ending, or two');
    ensure(!flawOf(element), flawOf(element));
    return;
  }
  ensure(!hiddenIn(element).length, 'something is hidden, with no button to show it');
  const [own, plain] = [element, judge].map((box) => lettersOf(box).map(({ middle }) => middle - rectOf(box).top));
  ensure(
    own.length === plain.length && own.every((y, index) => Math.abs(y - plain[index]) < 1.1),
    'it is not as in a div',
  );
  const room = element.cut ? rectOf(buttonOf(element)).height : 0;
  ensure(Math.abs(rectOf(element).height - room - rectOf(judge).height) < 1.1, "it has not a div's height");
}

const trial = fc.tuple(content, layout, fc.array(change, { minLength: 2, maxLength: 2 }));

async function tryTogether(trials) {
  stage.replaceChildren();
  const pairs = trials.map(([html, { width, font, outer, lines }]) => [
    ...mount(
      `<read-more lines="${lines}">${html}</read-more><div style="display:flow-root;min-width:0;overflow-wrap:break-word">${html}</div>`,
      `width:${width}px;font:${font};${outer}`,
    ).children,
  ]);
  for (const step of [-1, 0, 1]) {
    if (step >= 0) await Promise.all(pairs.map((pair, index) => apply(...pair, trials[index][2][step])));
    await frames(4);
    for (const pair of pairs) judgeBy(...pair);
  }
  for (const [element] of pairs.slice(0, 1)) ensure(!(await worksWhileIdle(element)), 'it works while idle');
}

const inherited = fc.record({
  direction: fc.constantFrom('ltr', 'rtl'),
  'text-align': fc.constantFrom('start', 'end', 'center', 'right', 'justify'),
  'white-space': fc.constantFrom('normal', 'nowrap', 'pre', 'pre-line', 'pre-wrap'),
  'font-size': fc.constantFrom('12px', '15px', '21px'),
  'line-height': fc.constantFrom('1.2', '1.5', 'normal'),
  '--max-height': fc.constantFrom('initial', 'initial', '100%'),
  width: fc.integer({ min: 160, max: 420 }).map((width) => `${width}px`),
});
const prose = joined(
  fc.oneof(
    { arbitrary: words, weight: 3 },
    within(['b', 'a href="#x"', 'mark'], words),
    fc.constantFrom(
      '<br>',
      '\n',
      '\n\n',
      '1&nbsp;250&nbsp;000',
      'המעבורת יוצאת מהנמל',
      'تغادر العبارة 9 صباحا',
      '渡轮九点离开港口',
    ),
    fc.constant(`https://example.org/${'path'.repeat(16)}`),
  ),
  5,
);
const post = joined(fc.oneof(prose, within(['p', 'h1', 'p style="margin:40px 20px"', 'p dir="auto"'], prose)), 3, '');
const styledTrial = fc.tuple(post, inherited, fc.integer({ min: 1, max: 4 }));

async function tryStyled(trials) {
  stage.replaceChildren();
  const elements = trials.map(([html, css, lines]) => {
    const style = Object.entries(css).map((declaration) => declaration.join(':'));
    return mount(`<read-more lines="${lines}" style="--max-height:inherit">${html}</read-more>`, style.join(';'))
      .firstChild;
  });
  await frames(4);
  for (const element of elements.filter((one) => lettersOf(one).length)) {
    ensure(showsStart(element), 'the text does not start');
    ensure(!letterAfterHole(element), `"${letterAfterHole(element)}" is shown after a hole`);
    ensure(!element.cut || !flawOf(element), flawOf(element));
  }
  ensure(!(await worksWhileIdle(...elements)), 'it works while idle');
}

module('<read-more>: properties', () => {
  test('under any inherited CSS it shows a true start of its text, and comes to rest', (assert) =>
    check(
      assert,
      fc.asyncProperty(fc.array(styledTrial, { minLength: 1, maxLength: 12, size: 'max' }), tryStyled),
      0.2,
    ));

  // Frames take the time, so each case is a page of several elements.
  test('nothing is hidden without a button, no button reveals nothing, and it comes to rest', (assert) =>
    check(assert, fc.asyncProperty(fc.array(trial, { minLength: 1, maxLength: 12, size: 'max' }), tryTogether), 0.2));
});
