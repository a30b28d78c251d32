import { $, inBothMarkups, INSTANT, mount, PROSE, test } from './helpers.js';

function nest(element, depth) {
  let parent = element;
  for (let level = 0; level < depth; level++) parent = parent.appendChild(document.createElement('span'));
  parent.append(PROSE);
  for (; parent !== element; parent = parent.parentNode) parent.after(' x');
}

// The benchmark shows how their time grows. They are hidden here, since laying them out is the browser's cost.
inBothMarkups('extreme content', () => {
  for (const [name, fill, options, summaryLength] of [
    ['5 MB of text', (element) => element.append(PROSE.repeat(22_000)), { showWordCount: true }, 96],
    ['100,000 siblings', (element) => (element.innerHTML = '<b>a</b> '.repeat(50_000)), {}, 99],
    ['nesting 2,000 deep', (element) => nest(element, 2000), {}, 96],
    ['a 1 MB word', (element) => element.append('x'.repeat(1e6)), { widow: 1 }, 100],
    [
      '10,000 marks on one letter',
      (element) => element.append(`a${'\u0301'.repeat(1e4)}${PROSE}`),
      { slicePoint: 2 },
      10_002,
    ],
  ]) {
    test(name, (assert) => {
      const element = mount('', 'display: none');
      fill(element);
      const html = element.innerHTML;
      $(element).expander({ ...INSTANT, ...options });
      assert.strictEqual(element.textContent.indexOf('…'), summaryLength);
      $(element).expander('expand').expander('collapse').expander('destroy');
      assert.true(element.innerHTML === html);
      element.remove();
    });
  }
});
