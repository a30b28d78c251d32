import fc from 'fast-check';
import * as arbitrary from './arbitraries.js';
import { $, ensure, finishEffects, frame, frames, mount, parts, test, withAndWithoutMoveBefore } from './helpers.js';
import { check } from './random.js';
import { FRAME, NOTE, noteState } from './stateful.js';

const limits = fc.oneof(
  fc.constant({}),
  fc.record({ slicePoint: fc.nat(40) }),
  fc.record({ maxLines: fc.integer({ min: 1, max: 4 }) }),
  fc.record({ maxHeight: fc.integer({ min: 30, max: 120 }) }),
  fc.record({ maxWords: fc.nat(9) }),
  fc.record({ maxItems: fc.nat(3) }),
);
const things = fc.array(fc.tuple(fc.constantFrom(NOTE, FRAME), fc.nat(999), fc.nat(30)), {
  minLength: 1,
  maxLength: 3,
});
const steps = fc.array(fc.tuple(fc.constantFrom('toggle', 'toggle', 'resize'), fc.nat(300)), {
  minLength: 2,
  maxLength: 5,
});

/** Puts the thing into some text node, at some offset. */
function insert(element, [html, index, offset]) {
  const texts = $(element).find('*').add(element).not('textarea, select *, style, svg *').contents().get();
  const candidates = texts.filter((node) => node.nodeType === Node.TEXT_NODE);
  const text = candidates[index % candidates.length];
  if (text) $(html).insertBefore(text.splitText(Math.min(offset, text.length)));
  else $(html).appendTo(element);
}

async function comesToRest(element) {
  let isChanged = true;
  const observer = new MutationObserver(() => (isChanged = true));
  observer.observe(element, { childList: true, attributes: true, subtree: true });
  for (let count = 0; isChanged && count < 6; count++) {
    isChanged = false;
    await frames(2);
  }
  observer.disconnect();
  return !isChanged;
}

async function run(html, placed, options, actions) {
  const element = mount(html, 'width: 300px');
  try {
    for (const thing of placed) insert(element, thing);
    const listened = $(element).find('a, b, em, q, label, code').get();
    const texts = listened.map(({ textContent }) => textContent);
    $(element).expander(options);
    const lost = noteState(element);
    for (const [name, number] of [...actions, ['expand']]) {
      if (name === 'resize') element.style.width = `${150 + number}px`;
      else finishEffects(parts($(element).expander(name)[0]));
      if (name === 'resize') await frame().then(frame);
      ensure(!lost().length, `${name} has reset ${lost()}`);
    }
    // A native listener hears exactly the text that its element holds.
    ensure(
      listened.every(({ textContent }, index) => textContent === texts[index]),
      `an element lacks some of its text in ${element.innerHTML}`,
    );
    finishEffects(parts($(element).expander('collapse')[0]));
    ensure(await comesToRest(element), 'it does not come to rest');
    ensure(!lost().length, `closing has reset ${lost()}`);
  } finally {
    $(element).remove();
  }
}

withAndWithoutMoveBefore('properties of state', () => {
  test('with default settings no state is lost after set-up, and the page comes to rest', (assert) =>
    check(assert, fc.asyncProperty(arbitrary.content, things, limits, steps, run), 0.4));
});
