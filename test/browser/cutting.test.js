import cases from './cases.json';
import {
  $,
  expander,
  inBothMarkups,
  INSTANT,
  isShown,
  more,
  mount,
  shownText,
  snapshot,
  squeeze,
  summaryOf,
  TAIL,
  TEN,
  test,
} from './helpers.js';

inBothMarkups('cases', () => {
  for (const { name, html, options, summary: written, link } of cases) {
    const summary = written && squeeze(written);
    test(name, (assert) => {
      const element = mount(html);
      const text = shownText(element);
      const isRestored = snapshot(element);
      $(element).expander({ ...INSTANT, ...options });
      assert.strictEqual(summaryOf(element), summary);
      if (link) assert.strictEqual(more(element).textContent, link);
      assert.strictEqual(shownText($(element).expander('expand')[0]), text, 'expanded');
      assert.strictEqual(summaryOf($(element).expander('collapse')[0]), summary, 'collapsed again');
      $(element).expander('destroy');
      isRestored(assert);
    });
  }
});

inBothMarkups('where the cut falls', () => {
  const CHINESE = '今天天气很好。我们一起去公园散步，然后在湖边的小店里喝茶聊天，直到太阳下山才回家。';
  const table = [
    ['the word that ends at the limit is hidden', TEN, { slicePoint: 7 }, 'one'],
    ['a word before a space at the limit stays', TEN, { slicePoint: 8 }, 'one two'],
    ['the default limit is 100', `${TEN} ${TEN} ${TEN}`, {}, `${TEN} ${TEN}`],
    ['text of exactly the limit is not cut', TEN, { slicePoint: 48, widow: 0 }, null],
    ['white space after the limit is nothing to hide', `${TEN}   <br> `, { slicePoint: 48, widow: 0 }, null],
    ['widow: enough words', TEN, { slicePoint: 32 }, 'one two three four five six'],
    ['widow: too few words', TEN, { slicePoint: 36 }, null],
    ['widow 0 hides one word', TEN, { slicePoint: 47, widow: 0 }, 'one two three four five six seven eight nine'],
    ['a large widow is read to its end', `${TEN} `.repeat(40), { slicePoint: 8, widow: 398 }, 'one two'],
    ['a widow larger than the text', `${TEN} `.repeat(40), { slicePoint: 8, widow: 399 }, null],
    ['a first word longer than the limit is cut', `"extraordinary ${TAIL}`, { slicePoint: 6 }, '"extra'],
    ['a decimal number is a word', `it is 3.14159 ${TAIL}`, { slicePoint: 9 }, 'it is'],
    ['a hyphen ends a word', `a well-known ${TAIL}`, { slicePoint: 9 }, 'a well-'],
    ['no lone ampersand', `fish &amp; chips ${TAIL}`, { slicePoint: 9 }, 'fish'],
    ['no opening bracket or quote', `he said ("quietly") ${TAIL}`, { slicePoint: 13 }, 'he said'],
    ['a closing quote stays', `er sagte „gut“ sofort ${TAIL}`, { slicePoint: 17 }, 'er sagte „gut“'],
    ['no opening guillemet', `il dit «&nbsp;bonjour&nbsp;» ${TAIL}`, { slicePoint: 12 }, 'il dit'],
    ['no opening corner bracket', `彼は「こんにちは」と言いました。${CHINESE}`, { slicePoint: 5 }, '彼は'],
    ['a Chinese word stays whole', CHINESE, { slicePoint: 8 }, '今天天气很好。'],
    ['Thai words', 'วันนี้อากาศดีมากเราจึงไปเดินเล่นที่สวนสาธารณะด้วยกัน', { slicePoint: 6 }, 'วันนี้'],
    ['Arabic words', 'ذهبنا إلى الميناء القديم في الصباح الباكر مع الأصدقاء', { slicePoint: 12 }, 'ذهبنا إلى'],
    ['flags are one character each', `🇯🇵🇧🇷🇰🇪 ${TAIL}`, { slicePoint: 2 }, '🇯🇵🇧🇷'],
    ['a grapheme may span tags', `cafe<b>\u0301</b>s ${TAIL}`, { slicePoint: 4, preserveWords: false }, 'cafe\u0301'],
    ['runs of white space count one', `\n   one \n\t two   three ${TAIL}`, { slicePoint: 8 }, 'one two'],
    [
      'normalizeWhitespace false counts them all',
      `  one    two ${TAIL}`,
      { slicePoint: 10, normalizeWhitespace: false },
      'one',
    ],
    [
      'hidden content counts nothing',
      `<span hidden>${TEN}</span><i style="display:none">${TEN}</i>${TEN}`,
      { slicePoint: 8 },
      'one two',
    ],
    [
      'ruby annotations count nothing',
      `<ruby>漢<rt>かんかんかん</rt></ruby>字です。${CHINESE}`,
      { slicePoint: 5 },
      '漢字です。',
    ],
    [
      'a block boundary counts one',
      `<p>one</p>\n<p>two</p><p>three ${TAIL}</p>`,
      { slicePoint: 7, preserveWords: false },
      'one two',
    ],
    ['wordEnd replaces the word rule', TEN, { slicePoint: 12, wordEnd: /o t.*$/ }, 'one tw'],
    ['sliceOn text is not moved to a word start', TEN, { sliceOn: 'ree' }, 'one two th'],
    ['sliceOn after slicePoint is ignored', TEN, { sliceOn: 'five', slicePoint: 8 }, 'one two'],
    ['sliceOn a tag', `one two<br>${TEN}`, { sliceOn: '<br' }, 'one two'],
    [
      'sliceOn a tag with attributes',
      `one <span>two</span> <span id="more-7"></span>${TEN}`,
      { sliceOn: '<span id="more-' },
      'one two',
    ],
    ['sliceOn an end tag', `<p>one two</p><p>${TEN}</p>`, { sliceOn: '</p>' }, 'one two'],
    ['sliceOn two tags', `one<br>two<br><br>${TEN}`, { sliceOn: '<br><br>', slicePoint: 900 }, 'one two'],
    [
      'sliceOn an empty element',
      `<span class="fold">one</span> two<span class="fold"></span> ${TEN}`,
      { sliceOn: '<span class="fold"></span>' },
      'one two',
    ],
    ['sliceOn a boundary', `<p>one</p>\n<p>two</p><p>${TEN}</p>`, { sliceOn: '</p><p>' }, 'one two'],
    ['sliceOn a tag and its text', `<b>one</b> two <b>More:</b> ${TEN}`, { sliceOn: '<b>More' }, 'one two'],
    ['sliceOn text and then a tag', `<p>one -- two --</p><p>${TEN}</p>`, { sliceOn: '--</p>' }, 'one -- two'],
    [
      'sliceOn an entity among tags',
      `<p>one two</p><p>&nbsp;</p><p>${TEN}</p>`,
      { sliceOn: '<p>&nbsp;</p>' },
      'one two',
    ],
    ['sliceOn tags in an attribute', `one <i title="<br><br>">two</i> ${TEN}`, { sliceOn: '<br><br>' }, null],
    ['sliceOn the end of an attribute', `one <i title="x"><b>two</b></i> ${TEN}`, { sliceOn: 'x"><b>' }, null],
    [
      'sliceOn alone decides',
      `${TEN} `.repeat(40) + `end<!--more-->x`,
      { sliceOn: '<!--more-->', slicePoint: Infinity, widow: 0 },
      `${TEN} `.repeat(40) + 'end',
    ],
    ['sliceOn never splits a grapheme', `cafe\u0301 ${TAIL}`, { sliceOn: '\u0301' }, 'caf'],
    ['maxWords', `${TEN} ${TEN} ${TEN} ${TEN}`, { maxWords: 32 }, `${TEN} ${TEN} ${TEN} one two`],
    ['maxWords skips symbols', `one — two ${TAIL}`, { maxWords: 2 }, 'one — two'],
    ['maxWords in Chinese', CHINESE, { maxWords: 1 }, '今天'],
    ['maxWords not reached', TEN, { maxWords: 10, widow: 0 }, null],
    ['the earliest limit wins: slicePoint', TEN, { maxWords: 4, slicePoint: 8 }, 'one two'],
    ['the earliest limit wins: maxWords', TEN, { maxWords: 1, slicePoint: 20 }, 'one'],
    ['keepWhole', `one <em>two three four</em> ${TAIL}`, { slicePoint: 12, keepWhole: 'em' }, 'one'],
    [
      'a whole element that comes first stays',
      `<button>one two three</button> ${TAIL}`,
      { slicePoint: 5 },
      'one two three',
    ],
    ['a whole element that ends at the cut stays', `one <button>two</button> ${TAIL}`, { slicePoint: 8 }, 'one two'],
    [
      'a long whole element before the limit stays',
      `one <button>${`two${' '.repeat(40)}`.repeat(9)}</button> ${TEN}`,
      { slicePoint: 48 },
      `one ${'two '.repeat(9)}one two`,
    ],
    ['content that is one whole element', `<x-card>${TEN}</x-card>`, { slicePoint: 8 }, null],
  ];
  for (const [name, html, options, summary] of table) {
    test(name, (assert) => assert.strictEqual(summaryOf(expander(html, options)), summary));
  }

  for (const tag of [
    'svg',
    'math',
    'button',
    'textarea',
    'video',
    'audio',
    'iframe',
    'object',
    'canvas',
    'picture',
    'ruby',
    'details',
    'x-card',
  ]) {
    test(`never inside ${tag}`, (assert) => {
      const element = expander(`start <${tag} controls>${TEN}</${tag}> ${TAIL}`, { slicePoint: 20 });
      assert.deepEqual(
        [summaryOf(element), $(element).find(tag).length, $(element).find(tag).text()],
        ['start', 1, TEN],
      );
    });
  }

  test('an image before the cut is shown, and an icon goes with its word', (assert) => {
    assert.true(
      isShown(expander(`one <img width="9" height="9"> three ${TAIL}`, { slicePoint: 6 }).querySelector('img')),
    );
    assert.false(isShown(expander(`one <a href="#x"><i></i>three</a> ${TAIL}`, { slicePoint: 6 }).querySelector('i')));
  });

  test('showWordCount counts words, not symbols', (assert) => {
    const element = expander('one two — well-known & 3 👍 words', {
      slicePoint: 4,
      showWordCount: true,
      wordCountText: ' <b>{{count}}/{{count}}</b>',
    });
    assert.strictEqual(more(element).innerHTML, 'read more <b>4/4</b>');
  });

  test('without Intl.Segmenter, by code points and white space', (assert) => {
    const { Segmenter } = Intl;
    delete Intl.Segmenter;
    try {
      assert.strictEqual(summaryOf(expander(`a😀😀 ${TAIL}`, { slicePoint: 2 })), 'a😀');
      assert.strictEqual(summaryOf(expander(`один четыре ${TAIL}`, { slicePoint: 8 })), 'один');
      assert.strictEqual(summaryOf(expander(CHINESE, { slicePoint: 7 })), '今天天气很好。');
    } finally {
      Intl.Segmenter = Segmenter;
    }
  });
});
