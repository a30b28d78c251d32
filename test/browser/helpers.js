export const { module, test } = QUnit;
export const $ = window.jQuery;

/** `npm test -- --all` tries more widths and more random cases, in one pass for each engine. */
export const { isThorough } = window.__karma__.config;

export const TEN = 'one two three four five six seven eight nine ten';
export const TAIL = 'and then some more words follow here';
export const PROSE =
  'The morning ferry left the old harbour at nine and turned north past the lighthouse, where a few early walkers stood ' +
  'in the wind to watch it go. By noon we had reached the islands, and the crew served soup and bread on the upper deck. ';
export const LONG = PROSE.repeat(4);
export const canFind = 'onbeforematch' in document.documentElement;
export const INSTANT = { expandSpeed: 0, collapseSpeed: 0 };
/** Cuts `TEN` after "one two". */
export const CUT = { ...INSTANT, slicePoint: 8 };

export const testIf = (condition, name, body) => (condition ? test : test.skip)(name, body);
/** For what needs jQuery's effects, which slim builds lack. */
export const testWithEffects = (name, body) => testIf($.fx, name, body);

/** Ends the effects of these elements at once. `finish` came with jQuery 1.9. */
export const finishEffects = (elements) => $.fx && ($.fn.finish ? $(elements).finish() : $(elements).stop(true, true));

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
export async function frames(count = 3) {
  for (let index = 0; index < count; index++) await frame();
}
export async function until(isDone) {
  while (!isDone()) await frame();
}

/** The errors that reach the window while `act` runs. */
export async function errorsDuring(act) {
  const errors = [];
  const note = ({ message }) => errors.push(message);
  addEventListener('error', note);
  await act();
  removeEventListener('error', note);
  return errors;
}

export const eventOn = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

// On screen, unlike QUnit's fixture, so that focus, scrolling and contrast are real.
export const stage = document.createElement('main');
stage.style.cssText = 'font: 16px/1.5 sans-serif; width: 640px';
export const logged = { error: [], warn: [] };
const stacks = new Map();
const { error, warn } = console;
const { defaults } = $.expander;
const usualDefaults = { ...defaults };

QUnit.hooks.beforeEach(() => {
  document.body.append(stage);
  for (const level of ['error', 'warn']) {
    logged[level] = [];
    console[level] = (message) => {
      logged[level].push(String(message));
      stacks.set(String(message), message?.stack);
    };
  }
});
QUnit.hooks.afterEach((assert) => {
  $(stage).empty();
  $.expander.defaults = Object.assign(defaults, usualDefaults);
  Object.assign(console, { error, warn });
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  // The plugin reports failures on the console. A test that expects one takes it from the list.
  if (logged.error.length) assert.true(false, `on the console: ${takeErrors()}`);
});

/** The errors on the console so far, each with the lines that it came from. */
export const takeErrors = () =>
  logged.error
    .splice(0)
    .map((message) => `${message}\n${stacks.get(message) ?? ''}`)
    .join('\n');

export function mount(html, style = '', tag = 'div') {
  const element = document.createElement(tag);
  if (style) element.style.cssText = style;
  element.innerHTML = html;
  return stage.appendChild(element);
}

export const addStyle = (css) => mount(css, '', 'style');

export function expander(html, options, style, tag) {
  const element = mount(html, style, tag);
  $(element).expander({ ...INSTANT, ...options });
  return element;
}

/** Whether the running test has `inPlace` among its defaults. */
export const isInPlace = () => $.expander.defaults.inPlace;

/** A module that runs once for each markup. Its body is told whether that is the wrapped one. */
export function inBothMarkups(name, body) {
  for (const inPlace of [false, true]) {
    module(`${name}, ${inPlace ? 'in place' : 'wrapped'}`, (hooks) => {
      hooks.beforeEach(() => void ($.expander.defaults.inPlace = inPlace));
      body({ isWrapped: !inPlace });
    });
  }
}

export const withoutMarks = (html) => html.replace(/ data-expander-[\w-]+="[^"]*"/g, '');

/** What collapsing hides: the details, or what is hidden in place. */
export const parts = (element) =>
  [...element.querySelectorAll('[data-expander-mark]')].filter((one) =>
    /^(details|given|hidden|text)$/.test(one.dataset.expanderMark),
  );

export const more = (element) => element.querySelector('.more-link');
export const less = (element) => element.querySelector('.less-link');
export const details = (element) => element.querySelector('.details');
export const isExpanded = (element) => $(element).expander('isExpanded');
export const isShown = (element) => element.getClientRects().length > 0 && !element.closest('[hidden]');
export const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** The text that a reader sees, without our links. */
export function shownText(element) {
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches('.read-more,.read-less,[hidden],rt')) return '';
    const { display } = getComputedStyle(node);
    const gap = node.localName === 'br' || !/^(inline|contents|ruby)/.test(display) ? ' ' : '';
    return display === 'none' ? '' : gap + [...node.childNodes].map(read).join('') + gap;
  };
  return squeeze([...element.childNodes].map(read).join(''));
}

export const summaryOf = (element) => (element.querySelector('.read-more') ? shownText(element) : null);

export function nodesIn(element) {
  const walker = document.createTreeWalker(element);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Returns a function that tells whether the element has the very same markup and nodes as now. */
export function snapshot(element) {
  const html = element.outerHTML;
  const nodes = nodesIn(element);
  return (assert, message = 'is as it was') => {
    const now = nodesIn(element);
    assert.strictEqual(element.outerHTML, html, message);
    assert.true(
      now.length === nodes.length && now.every((node, index) => node === nodes[index]),
      `${message}: the same nodes`,
    );
  };
}

/** Where each character is, from the element's corner, without our links. */
export function placesOfText(element) {
  const { left, top } = element.getBoundingClientRect();
  const range = new Range();
  return nodesIn(element)
    .filter((node) => node.nodeType === Node.TEXT_NODE && !node.parentElement.closest('.read-more,.read-less'))
    .flatMap((node) =>
      [...node.data.matchAll(/\w/g)].map(({ index }) => {
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const rect = [...range.getClientRects()].pop();
        return rect ? [rect.left - left, rect.top - top] : [0, 0];
      }),
    );
}

export function assertSamePlaces(assert, actual, expected, message) {
  const moved = expected.filter(
    ([x, y], index) => !(Math.abs(actual[index]?.[0] - x) < 1.6 && Math.abs(actual[index][1] - y) < 1),
  );
  assert.deepEqual([actual.length, moved], [expected.length, []], message);
}

export async function assertAxeClean(assert, message) {
  const { violations } = await window.axe.run(stage);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
    message,
  );
}

export const withoutSpace = (text) => text.replace(/[ \t\n]/g, '');

/** All the text, shown or not, without our links. */
export function authorsText(element) {
  return nodesIn(element)
    .filter((node) => node.nodeType === Node.TEXT_NODE && !node.parentElement.closest('.read-more, .read-less'))
    .map(({ data }) => data)
    .join('');
}

/** An assertion for property tests, which need an exception. */
export function ensure(condition, message) {
  if (!condition) throw new Error(message);
}

/** The same content at many widths, from 160 to 600 px. */
export function sweep(html, style = '', outerStyle = '') {
  const step = isThorough ? 11 : 44;
  const widths = Array.from({ length: 440 / step + 1 }, (_, index) => 160 + index * step);
  return [
    ...mount(widths.map((width) => `<div style="width:${width}px;${style}">${html}</div>`).join(''), outerStyle)
      .children,
  ];
}

/** A module that runs as the browser is, and again without `moveBefore`, as in Safari. */
export function withAndWithoutMoveBefore(name, body) {
  module(name, body);
  module(`${name}, without moveBefore`, (hooks) => {
    const own = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
    hooks.before(() => delete Element.prototype.moveBefore);
    hooks.after(() => own && Object.defineProperty(Element.prototype, 'moveBefore', own));
    body();
  });
}

/** Whether a click in the middle of the link would reach it, and its letters are large enough to read. */
export function canBePressed(link) {
  if (!link) return false;
  // Not `scrollIntoView`, which would also scroll a box that clips the link.
  scrollBy(0, link.getBoundingClientRect().top - 100);
  const { left, top, width, height } = [...link.getClientRects()].pop() ?? new DOMRect();
  const isHit = link.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  return isHit && height > 8 && link.checkVisibility({ opacityProperty: true });
}
