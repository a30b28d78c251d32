import fc from 'fast-check';
import * as arbitrary from './arbitraries.js';
import { runDisturbed } from './disturbances.js';
import {
  $,
  addStyle,
  authorsText,
  ensure,
  finishEffects,
  inBothMarkups,
  isExpanded,
  logged,
  mount,
  nodesIn,
  parts,
  shownText,
  takeErrors,
  test,
  withoutSpace,
} from './helpers.js';
import { check } from './random.js';

const graphemes = new Intl.Segmenter();

/** Runs the steps on the content, beside a copy that is never set up but gets the same edits. */
function run(html, options, steps, className) {
  const element = mount(html, 'width: 300px');
  const model = mount(html, 'width: 300px');
  if (className) element.className = model.className = className;
  const $element = $(element);
  const nodes = nodesIn(element);
  const modelNodes = nodesIn(model);
  const hasLimitOfOurs = Number.isFinite(options.maxLines ?? options.maxHeight ?? options.maxWords);
  const hasPreset = html.includes('class="details"') && (!hasLimitOfOurs || $.expander.defaults.inPlace === false);
  // Written hidden, a preset shows when expanded.
  const wholeText = () => {
    const preset = hasPreset && model.querySelector('.details[hidden]');
    if (!preset) return shownText(model);
    const shown = model.appendChild(document.createElement('div'));
    shown.innerHTML = model.innerHTML.replace('"details" hidden=""', '"details"');
    const text = shownText(shown);
    shown.remove();
    return text;
  };
  let isSettled = true;
  let isEdited = false;
  for (const type of ['expand', 'collapse', 'expanded', 'collapsed'])
    element.addEventListener(`expander:${type}`, () => (isSettled = type.endsWith('ed')));

  const actions = {
    init: () => $element.expander(options),
    click() {
      const link = element.querySelector(isExpanded(element) ? '.less-link' : '.more-link');
      link?.focus({ preventScroll: true });
      link?.click();
    },
    finish: () => finishEffects(parts(element)),
    resize(number) {
      element.style.width = model.style.width = `${120 + number}px`;
      $element.expander('refresh');
    },
    edit(number) {
      const index = number % modelNodes.length;
      if (nodes[index]?.nodeType !== Node.ELEMENT_NODE) return;
      // Removing an element without text is an edit whose right result is plain in every state.
      if (!nodes[index].matches('img, input, br, hr') || nodes[index].matches('.details')) return;
      for (const list of [nodes, modelNodes]) list.splice(index, 1)[0].remove();
      isEdited = true;
    },
    append() {
      nodes.push(element.appendChild(new Text(' added')));
      model.append(' added');
      isEdited = true;
    },
    write(number) {
      const texts = [nodes, modelNodes].map((list) => list.filter((node) => node.nodeType === Node.TEXT_NODE));
      const index = number % texts[1].length;
      const wasExpanded = isExpanded(element);
      $element.expander('suspend');
      ensure(element.outerHTML === model.outerHTML, `suspend left ${element.outerHTML}`);
      for (const list of texts)
        list[index]?.replaceData(0, number % 7, ['', 'new ', 'one two three four '][number % 3]);
      $element.expander('refresh', options);
      ensure(isExpanded(element) || !wasExpanded, 'refresh has closed it');
      ensure(!logged.warn.length, logged.warn.splice(0).join());
    },
    destroy() {
      $element.expander('destroy');
      isSettled = true;
      ensure(element.outerHTML === model.outerHTML, `destroy left ${element.outerHTML}`);
      const now = nodesIn(element);
      ensure(
        now.length === nodes.length && now.every((node, index) => node === nodes[index]),
        'destroy left other nodes',
      );
    },
  };

  function checkGuarantees() {
    ensure(!logged.error.length, takeErrors());
    ensure(
      nodes.every((node) => element.contains(node)),
      'a node is lost',
    );
    ensure(
      withoutSpace(authorsText(element)) === withoutSpace(model.textContent),
      'text is lost, doubled or out of order',
    );
    for (const selector of ['#id', 'input', 'img', 'button', 'td + td']) {
      ensure(
        element.querySelectorAll(selector).length === model.querySelectorAll(selector).length,
        `${selector} is doubled`,
      );
    }
    ensure(!element.querySelector(':is(a, button) :is(.more-link, .less-link)'), 'our link is inside another');
    if (!isSettled || !element.querySelector('.read-more')) return;

    if (isExpanded(element)) {
      ensure(authorsText(element) === model.textContent, 'expanded text differs');
      ensure(isEdited || shownText(element) === wholeText(), `expanded reads "${shownText(element)}"`);
      return;
    }
    for (const hidden of parts(element))
      ensure(hidden.style.display === 'none' || hidden.hidden === 'until-found', 'details show');
    ensure(element.querySelector('.more-link').getClientRects().length, 'no way to expand');
    ensure(!element.textContent.includes('{{count}}'), 'the count is not filled in');
    if (hasPreset || isEdited) return;
    const whole = [...graphemes.segment(shownText(model))].map(({ segment }) => segment);
    ensure(
      [...graphemes.segment(shownText(element))].every(({ segment }, index) => segment === whole[index]),
      `the summary is "${shownText(element)}"`,
    );
  }

  try {
    for (const [name, number] of [['init'], ...steps, ['destroy']]) {
      if (actions[name]) actions[name](number);
      else $element.expander(name);
      checkGuarantees();
    }
  } finally {
    $([element, model]).remove();
  }
}

// Shrunk inputs that the property once failed on.
const FOUND = [
  ['trimmed white space after a style', '<style>.no {}</style><b> one two </b>', { slicePoint: 4, widow: 0 }, []],
  [
    'a cut before white space alone',
    '<table><tr><td> a </td></tr><tr><td> a </td></tr></table>',
    { slicePoint: 1, widow: 0 },
    [],
  ],
  [
    'destroy during a slide, with focus at the cut',
    '<p> a a </p>',
    { slicePoint: 1, widow: 0, expandSpeed: 0, collapseSpeed: 9000 },
    [['click'], ['collapse']],
  ],
  [
    'focus at a cut in a flex box',
    '<div style="display:flex">(so) a</div>',
    { slicePoint: 1, widow: 0, expandSpeed: 0 },
    [['click']],
  ],
  [
    'a part whose effect ends before the others have begun',
    '<b> a </b><br><p> a </p>',
    { slicePoint: 0, widow: 0, collapseEffect: 'hide', expandSpeed: 0, collapseSpeed: 9000 },
    [['expand'], ['collapse']],
  ],
  [
    'a hidden element with the class details, under a limit that ignores the class',
    ' a <div class="details" hidden> a </div> a ',
    { slicePoint: 0, widow: 0, startExpanded: true, maxHeight: 30, expandSpeed: 0 },
    [],
  ],
  ['an svg as a findable item', '<svg><text>s</text></svg><b>a</b>', { findable: true, maxItems: 0 }, []],
];

inBothMarkups('properties', () => {
  for (const [name, ...input] of FOUND) {
    test(name, (assert) => {
      assert.strictEqual(
        fc.check(
          fc.property(fc.constant(input), (values) => run(...values)),
          { numRuns: 1 },
        ).errorInstance,
        null,
      );
    });
  }

  test('the four guarantees hold after every step, for any content and options', (assert) =>
    check(assert, fc.property(arbitrary.content, arbitrary.options, arbitrary.steps, run)));

  test('they hold for rows too, also where the link cannot share one', (assert) => {
    addStyle(arbitrary.ROWS);
    const runRows = ({ html, className }, options, steps) => run(html, options, steps, className);
    return check(assert, fc.property(arbitrary.rows, arbitrary.options, arbitrary.steps, runRows));
  });

  test('whatever the page does between commands, no text is lost or doubled, and what is hidden can be opened', (assert) =>
    check(assert, fc.property(arbitrary.content, arbitrary.options, arbitrary.disturbedSteps, runDisturbed)));
});
