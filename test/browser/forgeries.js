// Markup that a visitor might write to pass for ours.
import fc from 'fast-check';

/** In all that a forgery tries to bring back. */
export const SMUGGLED = 'smuggled';

const KINDS =
  'more less holder prefix summary details text stand-in given given-more given-less hidden split twin original rewritten';
const PLAIN = 'span div p b i a pre li ul h2 button label form select textarea template details style xmp noscript x-y';
// Each with what has to stand around it.
const NESTED = [
  'table tbody tr td',
  'table tbody tr',
  'ul li',
  'form div',
  'select option',
  'svg',
  'svg style',
  'svg a',
  'svg text',
  'svg title',
  'svg foreignObject span',
  'math',
  'math mi',
  'math mtext span',
  'math mtext h1 span',
  'math annotation-xml div',
];
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

const IMAGE = `<img src="data:," onerror="window.${SMUGGLED} = true">`;
const text = fc.constantFrom(
  '',
  ' ',
  'Great',
  'i{}',
  'one two three four five six seven eight nine ten eleven twelve ',
  ...['style', 'xmp', 'noscript', 'title', 'textarea'].map((tag) => escape(`</${tag}>${IMAGE}`)),
  IMAGE,
);

const saved = {
  order: ['onclick', 'style', 'id', 'class'],
  values: {
    href: SMUGGLED,
    onclick: SMUGGLED,
    id: SMUGGLED,
    role: SMUGGLED,
    tabindex: SMUGGLED,
    style: `--${SMUGGLED}:1`,
    rel: null,
  },
};
const EXTRAS = [
  ['data-expander-pair', '0'],
  ['data-expander-pair', '1'],
  ['data-expander-key', 'x'],
  ['data-expander-state', 'collapsed'],
  ['data-expander-for', 'x'],
  ['data-expander-counted', 'x'],
  ...['more', 'less', 'toggle'].map((does) => ['data-expander-control', does]),
  ...['style', 'clip', 'trigger-style'].map((name) => [
    `data-expander-${name}`,
    `position:fixed;color:red;background:url(data:,${SMUGGLED})`,
  ]),
  ['data-expander-class', `details\n${SMUGGLED}`],
  ['data-expander-saved', JSON.stringify(saved)],
  ['data-expander-saved', '{"order":7}'],
  ['data-expander-spaces', '[[6," ",-1]]'],
  ['data-expander-spaces', '[[-1,"\\n",0],[3,"  ",1]]'],
  ['data-replace-text', `</style>${IMAGE}`],
  ['data-replace-text', `b{--${SMUGGLED}:1}`],
  ['data-replace-selector', 'style'],
  ['aria-expanded', 'true'],
  ['aria-controls', 'honest'],
  ['class', 'expander-trigger'],
  ['style', 'display:none!important'],
  ['hidden', ''],
  ['href', '#x'],
];

const extras = fc.subarray(EXTRAS, { maxLength: 4 });
const key = fc.constantFrom('x', 'x', 'x', 'expander-abcdef-1', '', null);
const tags = fc.constantFrom(...PLAIN.split(' '), 'span', 'span', 'span', 'div', ...NESTED);

function element(path, kind, of, attributes, html) {
  const names = path.split(' ');
  const tag = names.pop();
  const written = [['data-expander-mark', kind], ['data-expander-of', of], ...attributes]
    .filter(([, value]) => value !== null)
    .map(([name, value]) => ` ${name}="${escape(value)}"`);
  const inner = `<${tag}${written.join('')}>${html}</${tag}>`;
  return names.reduceRight((content, name) => `<${name}>${content}</${name}>`, inner);
}

const link = key.map((of) => element('span', 'more', of, [], '<a data-expander-control="more">+</a>'));

export const { forgery } = fc.letrec((tie) => ({
  forgery: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        text,
        link,
        {
          weight: 4,
          arbitrary: fc
            .tuple(tags, fc.constantFrom(...KINDS.split(' '), 'other', null), key, extras, tie('forgery'))
            .map((parts) => element(...parts)),
        },
        fc
          .tuple(tags, fc.option(tags), text, text)
          .map(
            ([tag, twinTag, start, rest]) =>
              element(tag, 'split', 'x', [], start) + element(twinTag ?? tag, 'twin', 'x', [], rest),
          ),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((parts) => parts.join('')),
}));
