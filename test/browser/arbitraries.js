import fc from 'fast-check';

const words = fc.constantFrom(
  'a',
  'one',
  'harbour',
  "don't",
  '3.14',
  'well-known',
  '(so)',
  '"q"',
  '&amp;',
  '&lt;b&gt;',
  'e\u0301te\u0301',
  'żółw',
  'слово',
  'مرحبا',
  'שלום',
  'สวัสดีครับ',
  '今天天气很好。',
  'こんにちは',
  '한국어',
  'क्षत्रिय',
  '👨‍👩‍👧‍👦',
  '🇯🇵',
  '👍🏽',
  '~',
  'x'.repeat(40),
);
const gaps = fc.constantFrom(' ', ' ', ' ', '', '  ', '\n\t', '&nbsp;');
const text = fc
  .array(fc.tuple(gaps, words, gaps), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.flat().join(''));
const many = (item, maxLength = 4) => fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(''));
const wrapped = (tags, content) =>
  fc.tuple(fc.constantFrom(...tags), content).map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`);

const leaf = fc.constantFrom(
  '<br>',
  '<wbr>',
  '<!--more-->',
  '<img alt="" width="20" height="30">',
  '<input value="v">',
  '<input type="radio" name="r" checked>',
  '<textarea>t t</textarea>',
  '<select><option>o p</select>',
  '<button>go on</button>',
  '<svg width="9" height="9"><text>s</text></svg>',
  '<ruby>漢<rt>かん</rt></ruby>',
  '<i></i>',
  '<span hidden>secret</span>',
  '<style>.no {}</style>',
  '<x-tag>custom tag</x-tag>',
);

const { inline, block } = fc.letrec((tie) => ({
  inline: many(
    fc.oneof(
      { maxDepth: 3 },
      { arbitrary: text, weight: 4 },
      { arbitrary: leaf, weight: 2 },
      {
        arbitrary: wrapped(
          [
            'b',
            'em id="id"',
            'a href="#x"',
            'q',
            'label',
            'sup',
            'code style="padding:2px"',
            'span style="white-space:pre-wrap"',
          ],
          tie('inline'),
        ),
        weight: 3,
      },
    ),
  ),
  block: many(
    fc.oneof(
      { maxDepth: 2 },
      { arbitrary: wrapped(['p', 'p id="id"', 'h2', 'pre'], tie('inline')), weight: 3 },
      tie('inline'),
      fc.constantFrom('<hr>', '\n', '<p></p>'),
      wrapped(['ul', 'ol'], many(wrapped(['li'], tie('inline')))),
      wrapped(['table'], many(wrapped(['tr'], many(wrapped(['td'], text), 2)), 3)),
      wrapped(
        ['div', 'blockquote', 'a href="#y"', 'form', 'x-text', 'div style="display:flex"', 'div style="float:left"'],
        tie('block'),
      ),
    ),
    3,
  ),
}));

const preset = fc
  .tuple(inline, wrapped(['span class="details"', 'div class="details" hidden'], text), text)
  .map((parts) => parts.join(''));

const separator = fc.constantFrom(', ', ' ', '', '<br>', ' ·<br>\n', ' and ', '&nbsp;', '<!---->; ');
const item = wrapped(['a href="#x"', 'b', 'span style="display:inline-block;padding:2px"', 'dt', 'dd', 'div'], text);
const separated = many(
  fc.tuple(separator, item, separator).map((parts) => parts.join('')),
  6,
);

export const content = fc.oneof(
  { arbitrary: inline, weight: 4 },
  { arbitrary: block, weight: 5 },
  { arbitrary: separated, weight: 2 },
  preset,
);

/** Children in rows, with the class of a container from `ROWS`. */
export const rows = fc.record({
  html: many(wrapped(['div class="card"'], text), 9),
  className: fc.constantFrom('wrapping', 'grid', 'wrapping full-width'),
});

export const ROWS = `.wrapping { display: flex; flex-wrap: wrap } .grid { display: grid; grid: auto / repeat(3, 1fr) }
  .full-width > * { width: 100% } .full-width .card { width: 33% } .card { min-width: 0; overflow-wrap: anywhere }`;

export const options = fc.record(
  {
    slicePoint: fc.nat(60),
    sliceOn: fc.constantFrom(null, '~', '<br', '<!--more-->', '</p>'),
    preserveWords: fc.boolean(),
    normalizeWhitespace: fc.boolean(),
    widow: fc.nat(3),
    showWordCount: fc.boolean(),
    expandAfterSummary: fc.boolean(),
    userCollapse: fc.boolean(),
    startExpanded: fc.boolean(),
    findable: fc.boolean(),
    keepWhole: fc.constantFrom(null, 'b', 'li'),
    maxWords: fc.option(fc.nat(12), { freq: 2 }),
    maxItems: fc.option(
      fc.oneof(
        fc.nat(3),
        fc.constant(({ offsetWidth }) => offsetWidth % 4),
      ),
      { freq: 2 },
    ),
    tolerance: fc.constantFrom(0, 0, 1, 30),
    expandText: fc.constantFrom('read more', '+{{count}}'),
    maxLines: fc.option(fc.integer({ min: 1, max: 4 }), { freq: 2 }),
    maxHeight: fc.option(fc.integer({ min: 30, max: 150 }), { freq: 2 }),
    expandEffect: fc.constantFrom('slideDown', 'fadeIn'),
    collapseEffect: fc.constantFrom('slideUp', 'hide'),
    expandSpeed: fc.constantFrom(0, 9000),
    collapseSpeed: fc.constantFrom(0, 9000),
    onSlice: fc.constantFrom(null, (slice) => slice.summary),
  },
  { requiredKeys: ['slicePoint', 'widow', 'expandSpeed', 'collapseSpeed'] },
);

export const steps = fc.array(
  fc.tuple(
    fc.constantFrom(
      'expand',
      'collapse',
      'toggle',
      'click',
      'finish',
      'refresh',
      'resize',
      'edit',
      'append',
      'write',
      'destroy',
      'init',
    ),
    fc.nat(400),
  ),
  { maxLength: 8 },
);

export const disturbedSteps = fc.array(
  fc.tuple(
    fc.constantFrom(
      'expand',
      'collapse',
      'click',
      'click',
      'finish',
      'refresh',
      'init',
      'destroy',
      'suspend',
      'clone',
      'cloneWithData',
      'reparse',
      'reparseContent',
      'morph',
      'split',
      'wrap',
      'normalize',
      'reinsert',
    ),
    fc.nat(400),
  ),
  { minLength: 2, maxLength: 10 },
);
