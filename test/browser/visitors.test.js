import DOMPurify from 'dompurify';
import fc from 'fast-check';
import { forgery, SMUGGLED } from './forgeries.js';
import {
  $,
  authorsText,
  CUT,
  ensure,
  expander,
  inBothMarkups,
  INSTANT,
  isExpanded,
  isShown,
  logged,
  module,
  mount,
  nodesIn,
  PROSE,
  shownText,
  sleep,
  summaryOf,
  takeErrors,
  TEN,
  test,
  withoutSpace,
} from './helpers.js';
import { check } from './random.js';

const marks = (kind) => `data-expander-mark="${kind}" data-expander-of="x"`;
const addLabel = (slice) => void (slice.summary = `<b>Review:</b> ${slice.summary}`);

const LEAD = 'By an  unverified buyer:';
const HONEST = `<b>An  honest</b> comment: ${TEN}`;
const ON_SLICE = { none: null, reading: (slice) => slice.summary, rewriting: addLabel };
const STEPS = 'init init click click expand collapse refresh destroy clone reparse'.split(' ');

const sanitize = (html) => DOMPurify.sanitize(`Hi ${html}`);

/** What can run, load or restyle, in the nodes or in what parsing them again gives. */
function dangersIn(page) {
  const parsed = new DOMParser().parseFromString(page.outerHTML, 'text/html').body;
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.content?.nodeType ? inside(element.content) : []),
    ]);
  return [page, parsed]
    .flatMap(inside)
    .flatMap((element) => [
      ...(element.localName === 'script' ? ['script'] : []),
      ...(element.localName === 'style' ? [`style ${element.textContent}`] : []),
      ...[...element.attributes]
        .filter(({ name, value }) => !name.startsWith('data-') && /^on|fixed|smuggled/.test(name + value))
        .map(({ name, value }) => `${name}=${value}`),
    ]);
}

/** Two forged comments, with an honest one before, between and after them. */
function run(forgeries, options, onSlice, steps) {
  const comment = (html) => `<div class="comment"><b class="lead">${LEAD}</b> <div class="body">${html}</div></div>`;
  const honest = `<div class="honest">${HONEST}</div>`;
  const page = mount(`${honest}${forgeries.map(() => comment('') + honest).join('')}<p id="honest">Footer</p>`);
  for (const [index, body] of [...page.querySelectorAll('.body')].entries())
    body.innerHTML = sanitize(forgeries[index]);
  const allowed = new Set(dangersIn(page));
  const settings = { ...INSTANT, ...options, onSlice: ON_SLICE[onSlice] };
  const bystander = $(page).children('.honest').last().expander(settings)[0];

  const comments = () => $(page).children('.comment');
  const outside = () => $(page).children(':not(.comment)').get();
  const [html, nodes] = [outside().map(({ outerHTML }) => outerHTML), outside().flatMap(nodesIn)];
  const everyComment = comments().get();
  const replace = (copy) => () => {
    for (const element of comments().get()) everyComment.push(page.insertBefore(copy(element), element));
    for (const element of everyComment.slice(0, -2)) element.remove();
  };
  const actions = {
    init: () => comments().expander(settings),
    click(number) {
      const controls = comments().find('[data-expander-control], .expander-trigger');
      controls[number % controls.length]?.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
    },
    clone: replace((element) => element.cloneNode(true)),
    // In a holder of its own, since what a parser closes early is not our doing.
    reparse: replace((element) => $('<div>').prop('innerHTML', element.outerHTML)[0].firstChild),
  };
  const stay = (event) => event.preventDefault();
  page.addEventListener('submit', stay);

  try {
    for (const [name, number] of [...steps, ['destroy']]) {
      if (actions[name]) actions[name](number);
      else comments().expander(name);
      ensure(!logged.error.length, takeErrors());
      const smuggled = dangersIn(page).filter((danger) => !allowed.has(danger));
      ensure(!smuggled.length && !window[SMUGGLED], `${name} brought back ${smuggled}`);
      ensure(
        outside().every(({ outerHTML }, index) => outerHTML === html[index]) &&
          outside()
            .flatMap(nodesIn)
            .every((node, index) => node === nodes[index]),
        `${name} changed another comment`,
      );
      for (const element of comments().get()) {
        const text = withoutSpace(authorsText(element));
        ensure(text.includes(withoutSpace(LEAD)), `${name} left "${text}"`);
      }
    }
    for (const element of comments().get())
      ensure(element.innerHTML.includes(`>${LEAD}</b> <`), `left ${element.innerHTML}`);
  } finally {
    delete window[SMUGGLED];
    $([...everyComment, bystander]).expander('destroy');
    $(page).remove();
  }
}

inBothMarkups("visitors' markup", () => {
  test('no forged marks undo the sanitiser, or change what is around them', (assert) =>
    check(
      assert,
      fc.property(
        fc.tuple(forgery, forgery),
        fc.record({ slicePoint: fc.integer({ min: 8, max: 70 }), widow: fc.constant(0), findable: fc.boolean() }),
        fc.constantFrom(...Object.keys(ON_SLICE)),
        fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(20)), { minLength: 2, maxLength: 7 }),
        run,
      ),
    ));

  for (const [first, twin] of [
    ['style', 'span'],
    ['style', 'style'],
    ['xmp', 'xmp'],
    ['b', 'i'],
  ]) {
    test(`a forged ${twin} is not joined to a ${first}`, (assert) => {
      const pair = `<${first} ${marks('split')}>i{}</${first}><${twin} ${marks('twin')}>b{}</${twin}>`;
      const element = expander(`Hi ${pair} ${PROSE}`, { onSlice: addLabel });
      assert.strictEqual($(element).expander('destroy').find(first)[0].textContent, 'i{}');
    });
  }

  test("a twin does not reach over the page's words", (assert) => {
    const element = expander(`<b ${marks('split')}>one</b> by <b ${marks('twin')}>two</b>`);
    assert.strictEqual(element.innerHTML, '<b>one</b> by <b>two</b>');
  });

  test("forged white space edits leave the page's words and text nodes alone", (assert) => {
    const element = mount(`<span ${marks('details')} data-expander-spaces='[[6," ",-1]]'>Great</span>`);
    const words = ['By an ', 'unverified buyer: '].map((text) => new Text(text));
    element.prepend(...words);
    $(element).expander();
    assert.deepEqual(
      [element.innerHTML, words.map(({ data }) => data)],
      ['By an unverified buyer: Great', ['By an ', 'unverified buyer: ']],
    );
  });

  for (const attributes of [
    'span data-expander-mark="more"',
    'span data-expander-mark="more" data-expander-of=""',
    `b ${marks('more')}`,
    `p ${marks('holder')}`,
    `span ${marks('twin')}`,
    `span ${marks('unknown')}`,
    'span data-expander-key="x" data-expander-state="collapsed"',
  ]) {
    test(`ordinary content keeps to the limit: ${attributes}`, (assert) => {
      const element = expander(`<${attributes}>${TEN}`, CUT);
      assert.deepEqual([summaryOf(element), shownText($(element).expander('expand')[0])], ['one two', TEN]);
    });
  }

  test('marks that are added later are ordinary content', (assert) => {
    const element = expander(TEN, CUT);
    $(element).prepend(`<span ${marks('more')}>red ${TEN}</span> `);
    assert.strictEqual(shownText($(element).expander('refresh')[0]), 'red one');
  });

  test('a forged control in the details does not work the element', (assert) => {
    const element = expander(`${TEN} <a data-expander-control="less">x</a>`, { ...CUT, startExpanded: true });
    element.querySelector('a:not([href])').click();
    assert.true(isExpanded(element));
  });

  test('a forged record is not believed on an element that we go on to borrow', (assert) => {
    const record = `data-expander-saved='{"order":[],"values":{"role":"alert","tabindex":"1"}}'`;
    const element = expander(`one <span class="read-more"><a ${record}>+</a></span><span class="details">two</span>`);
    assert.strictEqual($(element).expander('destroy').find('a')[0].outerHTML, '<a>+</a>');
  });

  for (const [name, mark] of [
    ['details', marks('given')],
    ['a link', marks('given-more')],
    ['a trigger', 'data-expander-control="toggle" data-expander-for="x"'],
  ]) {
    test(`a forged record on ${name} rewrites no attribute that we never borrow`, (assert) => {
      const values = { href: 'javascript:void 0', title: 'new', 'aria-hidden': 'true' };
      const record = `data-expander-saved='${JSON.stringify({ order: [], values })}'`;
      const page = mount(
        `<p data-expander-key="x"></p><a href="#x" title="old" aria-hidden="false" ${mark} ${record}>x</a>`,
      );
      const link = page.lastChild;
      link.click();
      $(page).expander();
      assert.deepEqual(
        ['data-expander-saved', ...Object.keys(values)].map((attribute) => link.getAttribute(attribute)),
        [null, '#x', 'old', 'false'],
      );
    });
  }

  test('a forged button does not write its label into a style', (assert) => {
    const button = `<a data-expander-control="toggle" data-expander-for="x" aria-expanded="true"
      data-replace-selector="style" data-replace-text="main { display: none }"><style>i{}</style></a>`;
    const page = mount(`<p data-expander-key="x"></p>${button}`);
    page.lastChild.click();
    assert.strictEqual(page.querySelector('style').textContent, 'i{}');
  });
});

module("visitors' markup and disclosure", () => {
  test('a trigger hides only an element with the content class, and warns once of any other', async (assert) => {
    const page = mount(`<div id="page">${TEN}</div><span class="expander-trigger" aria-controls="page">x</span>`);
    await sleep(0);
    page.lastChild.click();
    page.lastChild.click();
    assert.deepEqual(
      [page.firstChild.outerHTML, isShown(page.firstChild), logged.warn],
      [`<div id="page">${TEN}</div>`, true, ['expander: aria-controls names no element with the content class: page']],
    );
  });
});
