import assert from 'node:assert/strict';
import { installMissing } from '../../scripts/lib/install.mjs';
import { pageTests } from '../page/helpers.mjs';

installMissing('bench');
const test = pageTests();

const TEXTS = [
  'The morning ferry left the old harbour at nine, and turned north past the lighthouse. A few well-wrapped walkers stood in the wind to watch it go; ' +
    'by noon we had reached the islands! Was it worth 40 pounds? We think so, and we will go again next year with our friends.',
  '\n  We booked <b>two cabins</b> on the <a href="#deck">upper deck, near the bar</a>, and   slept <em>very well <i>indeed</i></em> until the engines slowed.\n' +
    '  Breakfast was simple but good, and the crew could not have been kinder to the children. ',
];

test("on English prose the summary is the original's, at every slice point", async ({ page, open }) => {
  async function summaries(plugin) {
    await open(
      `<!doctype html><body><script src="/node_modules/jquery3/dist/jquery.js"></script><script src="${plugin}"></script>`,
    );
    return page.evaluate(
      (texts) =>
        texts.flatMap((html) =>
          [true, false].flatMap((preserveWords) =>
            Array.from({ length: 270 }, (_, index) => {
              const $element = $('<div>')
                .html(html)
                .appendTo('body')
                .expander({ slicePoint: index + 4, preserveWords });
              return $element.find('.read-more').length ? $element.text().split('…')[0].trim() : null;
            }),
          ),
        ),
      TEXTS,
    );
  }
  const [ours, theirs] = [
    await summaries('/dist/jquery.expander.js'),
    await summaries('/bench/node_modules/original/jquery.expander.js'),
  ];
  assert.ok(theirs.filter(Boolean).length > 800);
  assert.deepEqual(
    ours.flatMap((summary, index) =>
      summary === theirs[index] ? [] : [[index, summary?.slice(-30), theirs[index]?.slice(-30)]],
    ),
    [],
  );
});
