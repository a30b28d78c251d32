// The table of what `<read-more>` costs, beside plain CSS.
import { element as readMore, lineClamp } from './libraries.mjs';
import { heading, ms, row, times } from './report.mjs';
import { cmsReviews, hundredKilobytes, reviews, tagLists } from './workloads.mjs';

const CLAMP = '.x { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden }';
const plain = { ...lineClamp, name: 'a plain `div`' };
const clamped = { ...lineClamp, before: `$('<style>${CLAMP}</style>').appendTo('head')` };
const opened = { ...readMore, before: "$('.x').prop('open', true)" };
const counting = {
  ...readMore,
  markup: (html) => readMore.markup(html).replaceAll('class="x"', 'class="x" lines="1" more="+{{count}}"'),
};

const insert = (html) => void (document.querySelector('main').innerHTML = html);
const narrow = () => void (document.body.style.width = '330px');

async function stream() {
  const text = document.querySelector('.x > :last-child').lastChild;
  for (let count = 0; count < 30; count++) {
    text.appendData(' word');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

/** One line of minified JSON, which does not wrap. */
const longLine = (kilobytes) =>
  `<div class="x"><pre style="margin: 0">${'{"deck":1,"seat":"a"},'.repeat((kilobytes * 1000) / 22)}\nb\nc\nd\ne</pre></div>`;

const inserting = (html) => ({ start: '', work: insert, html });

const ROWS = {
  'Insert 300 reviews': inserting(reviews(300)),
  'Insert 300 reviews, second text': inserting(cmsReviews(300)),
  'Insert 1,000': inserting(reviews(1000)),
  'Insert 3,000': inserting(reviews(3000)),
  'Insert 10,000': inserting(reviews(10_000)),
  'Insert 300 lists of 14 tags, with a count': {
    ...inserting(tagLists(300)),
    own: counting,
    other: { ...readMore, name: '300 reviews' },
    otherHtml: reviews(300),
  },
  'Narrow 300': { start: reviews(300), work: narrow },
  'Stream 30 words into 100 kB, closed': { start: hundredKilobytes(), work: stream },
  'The same, open': { start: hundredKilobytes(), work: stream, own: opened, other: plain },
  'Insert one line of 200 kB': {
    ...inserting(longLine(200)),
    other: { ...readMore, name: 'one of 20 kB' },
    otherHtml: longLine(20),
  },
};

/** Scrolls 21,000px, and returns how often a `ResizeObserver` was told to observe something meanwhile. */
async function countObservationsWhileScrolling() {
  let count = 0;
  const { observe } = Object.getOwnPropertyDescriptors(ResizeObserver.prototype);
  ResizeObserver.prototype.observe = function (...values) {
    count++;
    observe.value.apply(this, values);
  };
  for (let step = 0; step < 70; step++) {
    scrollBy(0, 300);
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  }
  return count;
}

const SKIPPED_CARD = '<article style="content-visibility: auto; contain-intrinsic-size: auto 72px">$&</article>';

export async function element({ sampler, medians }) {
  heading('Until the page is at rest', readMore.name, 'Beside', 'Its time', 'Ratio');
  for (const [name, settings] of Object.entries(ROWS)) {
    const { start, work, html = '', own = readMore, other = clamped, otherHtml = html } = settings;
    const measure = (library, inserted) => {
      const { markup = String } = library;
      return sampler.untilAtRest(library, markup(start), work, markup(inserted));
    };
    const [ownTime, otherTime] = await medians([() => measure(own, html), () => measure(other, otherHtml)]);
    row(name, ms(ownTime), other.name, ms(otherTime), times(ownTime / otherTime));
  }

  const cards = readMore.markup(reviews(1000).replaceAll(/<div class="x">.*?<\/div>/gs, SKIPPED_CARD));
  const calls = await sampler.inspect(readMore, cards, (page) => page.evaluate(countObservationsWhileScrolling));
  heading('Under `content-visibility: auto`', '`observe()` calls');
  row('Scroll 21,000px through 1,000 cards', calls.toLocaleString('en'));
}
