// The table of what `<read-more>` costs, beside plain CSS.
import { element as readMore, lineClamp } from './libraries.mjs';
import { heading, ms, row, times } from './report.mjs';
import { cmsReviews, hundredKilobytes, reviews } from './workloads.mjs';

const CLAMP = '.x { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden }';
const plain = { ...lineClamp, name: 'a plain `div`' };
const clamped = { ...lineClamp, before: `$('<style>${CLAMP}</style>').appendTo('head')` };
const opened = { ...readMore, before: "$('.x').prop('open', true)" };

const insert = (html) => void (document.querySelector('main').innerHTML = html);
const narrow = () => void (document.body.style.width = '330px');

async function stream() {
  const text = document.querySelector('.x > :last-child').lastChild;
  for (let count = 0; count < 30; count++) {
    text.appendData(' word');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

const inserting = (html) => ({ start: '', work: insert, html });

const ROWS = {
  'Insert 300 reviews': inserting(reviews(300)),
  'Insert 300 reviews, second text': inserting(cmsReviews(300)),
  'Insert 1,000': inserting(reviews(1000)),
  'Insert 3,000': inserting(reviews(3000)),
  'Insert 10,000': inserting(reviews(10_000)),
  'Narrow 300': { start: reviews(300), work: narrow },
  'Stream 30 words into 100 kB, closed': { start: hundredKilobytes(), work: stream },
  'The same, open': { start: hundredKilobytes(), work: stream, own: opened, other: plain },
};

export async function element({ sampler, medians }) {
  heading('Until the page is at rest', readMore.name, 'Beside', 'Its time', 'Ratio');
  for (const [name, { start, work, html = '', own = readMore, other = clamped }] of Object.entries(ROWS)) {
    const [ownTime, otherTime] = await medians([
      () => sampler.untilAtRest(own, readMore.markup(start), work, readMore.markup(html)),
      () => sampler.untilAtRest(other, start, work, html),
    ]);
    row(name, ms(ownTime), other.name, ms(otherTime), times(ownTime / otherTime));
  }
}
