// The element keeps its limit, and does no harm to the page around it.
import stylesheet from '../../src/read-more/read-more.css';
import { addStyle, errorsDuring, frames, logged, module, mount, test } from './helpers.js';
import {
  buttonOf,
  CARD,
  card,
  hasButton,
  lettersOf,
  lines,
  look,
  PICTURE,
  rectOf,
  slideEnded,
  T,
} from './read-more.js';

/** Markup as it is before the script arrives: the same rules, for a tag that is never defined. */
function beforeScript(html, style = '') {
  addStyle(stylesheet.replace(/read-more(?![-\w])/g, 'read-later'));
  return mount(html.replaceAll('read-more', 'read-later'), CARD + style).firstChild;
}

module('<read-more>: limits and the page', () => {
  for (const style of ['--max-height: 20px', '--lines: 1']) {
    test(`${style} on an ancestor is not inherited, before or after the script`, async (assert) => {
      const html = `<read-more lines="4">${lines(9)}</read-more>`;
      const [early, late] = [beforeScript(html, style), mount(html, CARD + style).firstChild];
      await frames();
      assert.deepEqual([early.offsetHeight, late.offsetHeight], [80, 80]);
    });
  }

  for (const keyword of ['fit-content', 'min-content', 'max-content', 'none']) {
    test(`--max-height: ${keyword} is no limit`, async (assert) => {
      const set = [await card('One', '', `--max-height: ${keyword}`), await card(T, '', `--max-height: ${keyword}`)];
      assert.deepEqual(set.map(look), [
        [20, false, false],
        [60, true, true],
      ]);
    });
  }

  for (const css of ['.hidden { display: none }', '@layer page { .hidden { display: none } }']) {
    test(`${css} hides it before the script`, (assert) => {
      const element = beforeScript(`<read-more class="hidden">${T}</read-more>`);
      addStyle(css);
      assert.strictEqual(element.offsetHeight, 0);
    });
  }

  for (const html of [
    `<span style="display:inline-block"><read-more>${lines(30)}</read-more></span>`,
    `<read-more style="display:inline-block">${lines(30)}</read-more>`,
    `By: <read-more style="display:inline-block;width:200px">${T}${T}</read-more>`,
  ]) {
    test(`there is no band under an inline block: ${html.slice(0, 50)}`, async (assert) => {
      const page = mount(html, CARD);
      await frames();
      assert.strictEqual(page.offsetHeight, 60);
    });
  }

  test('there is no band under the button when the height ends the text', async (assert) => {
    const element = await card(
      `<table>${'<tr><td>row'.repeat(3)}</table><p>${T}${T}</p>`,
      'lines="4"',
      'font: 14px/20px sans-serif',
    );
    assert.closeTo(rectOf(buttonOf(element)).bottom, rectOf(element).bottom, 1.1);
  });

  test('unicode-bidi: plaintext works as on a div', async (assert) => {
    const element = await card('שלום עולם!', 'style="unicode-bidi:plaintext"');
    const model = mount('שלום עולם!', `${CARD}unicode-bidi:plaintext`);
    const [own, plain] = [element, model].map((box) => lettersOf(box).map(({ rect }) => Math.round(rect.left)));
    assert.deepEqual(own, plain);
  });

  test('under plaintext the button follows the direction of the text', async (assert) => {
    const element = await card(`<p style="unicode-bidi:plaintext">${'שלום עולם '.repeat(40)}</p>`, 'open');
    assert.closeTo(rectOf(buttonOf(element)).right, rectOf(element).right, 0.1);
  });

  for (const target of ['the element', 'its parent']) {
    test(`a page's observer on ${target} sees no loop`, async (assert) => {
      const element = await card(`<p>${T}</p><p>${T}</p>`);
      const observer = new ResizeObserver(() => {});
      observer.observe(target === 'the element' ? element : element.parentNode);
      const errors = await errorsDuring(async () => {
        for (const width of [150, 700, 150, 2000, 333]) {
          element.parentNode.style.width = `${width}px`;
          await frames();
        }
      });
      observer.disconnect();
      assert.deepEqual(errors, []);
    });
  }

  test('content that is nested 400 deep is cut', async (assert) => {
    const element = await card('');
    let parent = element;
    for (let depth = 0; depth < 400; depth++) parent = parent.appendChild(document.createElement('div'));
    parent.innerHTML = T + PICTURE;
    await frames();
    assert.deepEqual([hasButton(element), logged.error], [true, []]);
  });

  test('a script that changes many elements slides each, to its own height', async (assert) => {
    const set = [...mount([4, 5, 6].map((count) => `<read-more>${lines(count)}</read-more>`).join(''), CARD).children];
    await frames();
    for (const [isOpen, from, to] of [
      [true, [60, 60, 60], [100, 120, 140]],
      [false, [100, 120, 140], [60, 60, 60]],
    ]) {
      for (const element of set) element.open = isOpen;
      await Promise.resolve();
      assert.deepEqual(
        set.map((one) => [one.offsetHeight, one.shadowRoot.getAnimations().length]),
        from.map((height) => [height, 1]),
      );
      await Promise.all(set.map(slideEnded));
      assert.deepEqual(
        set.map(look),
        to.map((height) => [height, true, true]),
      );
    }
  });
});
