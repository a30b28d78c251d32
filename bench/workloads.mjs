const WORDS = (
  'the a of and to in was we it for ferry harbour morning cabin crew island breakfast quiet friendly weather journey deck window ' +
  'comfortable evening children again would recommend little very good late north coffee ticket'
).split(' ');
const CHINESE = [
  '今天天气很好。',
  '我们一起去公园散步，',
  '然后在湖边的小店里喝茶聊天，',
  '直到太阳下山才回家。',
  '船员非常友好，',
  '早餐简单但是很好吃。',
];

// Seeded, so that every library and every run gets the same text.
let seed = 1;
const random = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function review() {
  const TAGS = { 8: '<b>$</b>', 30: '<a href="#more">$</a>', 55: '<em>$</em>' };
  const word = () => WORDS[random(WORDS.length)];
  return `${repeat(80 + random(15), (index) => (TAGS[index]?.replace('$', `${word()} ${word()}`) ?? word()) + (index % 13 === 12 ? '.' : '')).join(' ')}.`;
}

const paragraphs = (count) => repeat(count, () => `<p>${review()}</p>`).join('\n');
const elements = (count, make) => repeat(count, () => `<div class="x">${make()}</div>`).join('\n');

export const reviews = (count) => elements(count, review);
const tag = () => `<span style="padding: 0 8px; background: gold">${WORDS[random(WORDS.length)]}</span>`;
export const tagLists = (count) =>
  elements(count, () => `<p style="display: flex; flex-wrap: wrap; gap: 6px">${repeat(14, tag).join('')}</p>`);
export const articles = (count) => elements(count, () => paragraphs(5));
export const megabyteArticle = () => elements(1, () => paragraphs(1650));
export const hundredKilobytes = () => elements(1, () => paragraphs(165));
export const chineseReviews = (count) =>
  elements(count, () => repeat(25, () => CHINESE[random(CHINESE.length)]).join(''));

// The second text is as a CMS writes it: indented, with typographic punctuation, accents and entities.
const SENTENCES = [
  'We’d booked the “early” crossing – a mistake, as it turned out.',
  'The café on board serves crêpes, soup &amp; rather good coffee.',
  'Tickets cost €12.50 (children: €6), and bicycles go free.',
  'It’s a <strong>twenty-minute</strong> walk from the station; take a taxi if it rains.',
  'See <a href="#times">the winter timetable</a> before you travel.',
  'Would we go again? Absolutely – but not in February!',
  'Our cabin was small, <em>spotlessly</em> clean and surprisingly quiet.',
  'Nobody mentioned the détour round the lighthouse, which was the best part.',
];
const sentences = (count) => repeat(count, () => SENTENCES[random(SENTENCES.length)]).join(' ');
const BLOCKS = [
  () => `<p>${sentences(2 + random(5))}</p>`,
  () => `<p>${sentences(1 + random(3))}</p>`,
  () => `<h2>On board</h2>\n    <p>${sentences(4)}</p>`,
  () => `<ul>${repeat(3, () => `\n      <li>${sentences(1)}</li>`).join('')}\n    </ul>`,
  () => `<blockquote><p>${sentences(2)}</p></blockquote>`,
  () => `<figure><img alt="" width="200" height="${60 + random(90)}"><figcaption>The quay</figcaption></figure>`,
];

export const cmsReviews = (count) => elements(count, () => `\n    ${sentences(4)}\n    ${sentences(4)}\n  `);
export const cmsArticles = (count) =>
  elements(count, () => `${repeat(8, (index) => `\n    ${BLOCKS[index ? random(BLOCKS.length) : 1]()}`).join('')}\n  `);

export const triggers = (count) =>
  '<link rel="stylesheet" href="/dist/jquery.expander.disclosure.css">' +
  repeat(
    count,
    (index) => `<button class="expander-trigger" aria-controls="c${index}" data-replace-text="Less">More</button>
      <div id="c${index}" class="x expander-content">${sentences(1)}</div>`,
  ).join('');

/** Content that could make the time grow faster than the size. Each takes a share of its full size. */
export const EXTREMES = {
  '5 MB of text': (share) => elements(1, () => `${review().replace(/<.*?>/g, '')} `.repeat(9000 * share)),
  '100,000 siblings': (share) => elements(1, () => '<b>a</b> '.repeat(50_000 * share)),
  'nesting 2,000 deep': (share) => `<div class="x"></div><script>
    let parent = document.querySelector('.x');
    for (let level = 0; level < ${2000 * share}; level++) parent = parent.appendChild(document.createElement('span'));
    for (parent.append(${JSON.stringify(review())}); !parent.className; parent = parent.parentNode) parent.after(' x');
  </script>`,
  'a 1 MB word': (share) => elements(1, () => `${'x'.repeat(1e6 * share)} ${review()}`),
  '10,000 marks on one letter': (share) => elements(1, () => `a${'\u0301'.repeat(1e4 * share)} ${review()}`),
};
