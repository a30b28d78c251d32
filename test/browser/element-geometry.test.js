// The element's geometry, as pure functions of rectangles and strings.
import { findCut } from '../../src/read-more/geometry/cut.ts';
import { fadeEnding, hides, lastLineOf } from '../../src/read-more/geometry/ending.ts';
import { exactEnd } from '../../src/read-more/geometry/exact-end.ts';
import { lastPassing } from '../../src/text/bisect.ts';
import { continuesWord, withoutPause, wordsIn } from '../../src/read-more/geometry/words.ts';
import { module, test } from './helpers.js';

const LIMITS = { lines: 3, height: 120, tolerance: 0, lineHeight: 20 };
const piece = (kind, top, height, hasInk = true) => ({ kind, left: 0, right: 99, top, bottom: top + height, hasInk });
const line = (index, hasInk) => piece('text', index * 20, 20, hasInk);
const text = (count) => Array.from({ length: count }, (_, index) => line(index));

module('<read-more>: geometry', () => {
  test('a cut needs ink beyond the limit', (assert) => {
    assert.strictEqual(findCut([...text(3), line(3, false)], LIMITS), undefined);
    assert.strictEqual(findCut([...text(3), line(3, false), line(4)], LIMITS).rows.length, 3);
    assert.strictEqual(findCut([line(0), line(0), line(1), line(2), line(2)], LIMITS), undefined);
  });

  test('the walk stops at the first such piece', (assert) => {
    let count = 0;
    findCut({ [Symbol.iterator]: () => ({ next: () => ({ value: line(count++) }) }) }, LIMITS);
    assert.strictEqual(count, 4);
  });

  test('a block is no line, and is cut by the height', (assert) => {
    assert.strictEqual(findCut([piece('block', 0, 40), line(2), line(3), line(4)], LIMITS), undefined);
    const { rows, isByLines } = findCut([line(0), piece('block', 20, 200)], LIMITS);
    assert.deepEqual([rows.length, isByLines], [1, false]);
  });

  test('the last line is the last with ink, unless a picture would leave much room blank', (assert) => {
    const topOfLast = (pieces, limits = LIMITS) => lastLineOf(findCut(pieces, limits), limits)?.top;
    assert.strictEqual(topOfLast([line(0), line(1), line(2, false), line(3)]), 20);
    assert.strictEqual(topOfLast([line(0), piece('block', 20, 200)]), undefined);
    assert.strictEqual(topOfLast([line(0), line(4), piece('block', 100, 200)]), 80);
    assert.strictEqual(topOfLast([line(0), piece('text', 105, 20)]), 0);
    assert.strictEqual(topOfLast([piece('float', 0, 30), ...text(4)]), 40);
    assert.strictEqual(topOfLast([piece('float', 0, 70), ...text(4)]), undefined);
  });

  test('a fade leaves room for the button within the height', (assert) =>
    assert.deepEqual(
      [120, 60].map((height) => fadeEnding(height, 20, LIMITS).height),
      [100, 60],
    ));

  test('an ending hides the rest of its line, in either direction', (assert) => {
    const hidden = (isRtl, left) =>
      hides(
        { line: { isRtl, width: 300, top: 40, bottom: 60, edge: 100 } },
        { left, right: left + 50, top: 38, bottom: 62 },
      );
    assert.deepEqual(
      [hidden(false, 50), hidden(false, 90), hidden(true, 200), hidden(true, 190)],
      [false, true, false, true],
    );
  });

  test("a line's end is exact, however its letters were rounded", (assert) => {
    const end = (bottom, middles, lineHeight = 20) => {
      const [first, middle, next] = middles;
      return exactEnd({ block: { top: 0, bottom }, lineHeight, letters: 17, least: 0, first, middle, next });
    };
    assert.strictEqual(end(100, [9.5, 48, 69.5]), 60, 'a fallback font');
    assert.strictEqual(end(101, [10.5, 50.5, 70.5]), 61, 'a tall line above');
    assert.strictEqual(end(101, [9.5, 49.5, 70.5]), 60, 'a tall line below');
    assert.strictEqual(end(110, [11, 55, 77], 22.5), 66, 'a line height without its fraction');
    assert.strictEqual(end(90, [8.5, 44.5, 62.5], NaN), 54, 'a normal line height');
  });

  test('the search finds the last that passes from any guess', (assert) => {
    for (let last = -1; last < 9; last++) {
      const found = [-1, 0, 4, 8, 20].map((guess) => lastPassing(9, guess, (index) => index <= last));
      assert.deepEqual(found, Array(5).fill(last));
    }
  });

  test('words', (assert) => {
    const ends = (string) =>
      wordsIn(string)
        .map((word) => withoutPause(string, word))
        .map((word) => word && string.slice(word.start, word.end));
    assert.deepEqual(ends('Noon, – see a.org/b-c… really?'), ['Noon', undefined, 'see', 'a.org/b-c', 'really?']);
    assert.deepEqual(ends('今天天气，'), ['今天', '天气', undefined]);
    assert.deepEqual(['likely', '’t', ' so', ', so', '天气'].map(continuesWord), [true, true, false, false, false]);
  });
});
