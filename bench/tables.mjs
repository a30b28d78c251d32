// Each function prints one table of docs/performance.md.
import { dotdotdot, lineClamp, original, ours, readmore, shave } from './libraries.mjs';
import { heading, ms, row, times } from './report.mjs';
import {
  articles,
  chineseReviews,
  EXTREMES,
  megabyteArticle,
  reviews,
  triggers,
  cmsArticles,
  cmsReviews,
} from './workloads.mjs';

export { element } from './element.mjs';
export { peers } from './peers.mjs';
export { usualPage } from './usual-page.mjs';

const THREE_LINES = { maxLines: 3 };
const SET_UPS = [
  ['1,000 reviews', reviews(1000), {}, [original]],
  ['1,000 reviews, second text', cmsReviews(1000), {}, [original]],
  ['300 articles', articles(300), {}, [original]],
  ['300 articles, second text', cmsArticles(300), {}, [original]],
  ['One article of 1 MB', megabyteArticle(), {}, [original]],
  ['300 reviews, three lines', reviews(300), THREE_LINES, [shave, readmore, dotdotdot]],
  ['300 reviews, three lines, second text', cmsReviews(300), THREE_LINES, [shave]],
  // The original does not cut text without spaces.
  ['1,000 Chinese reviews', chineseReviews(1000), {}, []],
];

export async function setUp({ sampler, medians }) {
  heading('Set-up', 'Ours', 'Floor', 'Peer', "Peer's time", 'Faster by');
  for (const [work, content, options, peers] of SET_UPS) {
    const [floor, own, ...peerTimes] = await medians([
      () => sampler.floor(ours(options), content),
      ...[ours(options), ...peers].map((library) => () => sampler.time(library, content)),
    ]);
    const start = [work, ms(own), ms(floor)];
    if (!peers.length) row(...start, '', '', '');
    peerTimes.forEach((time, index) => row(...start, peers[index].name, ms(time), times(time / own)));
  }
}

export async function against({ sampler, medians, revision }) {
  if (!revision) return;
  heading('Set-up', 'Default', revision.name, 'Ratio', 'In place', revision.name, 'Ratio');
  for (const [work, content, options] of SET_UPS) {
    const cells = [];
    for (const library of [ours(options), ours({ ...options, inPlace: true })]) {
      const pair = [library, { ...library, script: revision.script }];
      const [now, then] = await medians(pair.map((one) => () => sampler.time(one, content)));
      cells.push(ms(now), ms(then), times(now / then));
    }
    row(work, ...cells);
  }
}

export async function commands({ sampler, medians }) {
  heading('On 1,000 reviews', 'By characters', 'Layouts', 'By lines', 'Layouts');
  const content = reviews(1000);
  for (const [work, before, call] of [
    ['`expand`', {}, "'expand'"],
    ['`collapse`', { startExpanded: true }, "'collapse'"],
    ['`toggle`', {}, "'toggle'"],
    ['`startExpanded`', null, (options) => JSON.stringify({ ...options, startExpanded: true })],
    ['`destroy`', {}, "'destroy'"],
  ]) {
    const cells = [];
    for (const options of [{}, THREE_LINES]) {
      const library = {
        ...ours(),
        before: before && ours({ ...options, ...before }).call,
        call: `$('.x').expander(${before ? call : call(options)})`,
        cut: call === "'destroy'" ? undefined : ours().cut,
      };
      cells.push(
        ms(...(await medians([() => sampler.time(library, content)]))),
        await sampler.layouts(library, content),
      );
    }
    row(work, ...cells);
  }
}

export async function narrowing({ sampler, medians }) {
  heading('Longest frame after narrowing', 'Ours', 'CSS line-clamp', 'Ratio');
  for (const [work, content] of [
    ['1,000 reviews, three lines', reviews(1000)],
    ['One article of 1 MB, three lines', megabyteArticle()],
  ]) {
    const [own, css] = await medians(
      [ours(THREE_LINES), lineClamp].map((library) => () => sampler.longestFrame(library, content)),
    );
    row(work, ms(own), ms(css), times(own / css));
  }
}

export async function calls({ sampler, medians }) {
  heading('Many calls', 'Time', 'Beside', 'Its time', 'Ratio');
  const content = reviews(1000);
  const each = { ...ours(), call: "$('.x').each(function () { $(this).expander(); })" };
  const [apart, together] = await medians([each, ours()].map((library) => () => sampler.time(library, content)));
  row('One call for each of 1,000 reviews', ms(apart), 'One call for all', ms(together), times(apart / together));

  const shared = {
    ...ours(),
    before: "button = $('<button>').prependTo('body')[0]; $('.x').expander({ trigger: () => button })",
    call: 'button.click()',
    cut: "document.querySelectorAll('[data-expander-state=expanded]').length",
  };
  const [all, tenth] = await medians([content, reviews(100)].map((html) => () => sampler.time(shared, html)));
  row('One `trigger` opens 1,000 reviews', ms(all), '100 reviews', ms(tenth), times(all / tenth));

  const disclosure = {
    script: '/dist/jquery.expander.disclosure.min.js',
    call: "$('.expander-trigger').trigger('aui-expander-expand')",
    cut: "document.querySelectorAll('.expanded').length",
  };
  const [many, few] = await medians([500, 50].map((count) => () => sampler.time(disclosure, triggers(count))));
  row('A command on each of 500 triggers', ms(many), '50 triggers', ms(few), times(many / few));
}

export async function clicks({ sampler, medians }) {
  heading('Until the page is at rest, on 1,000 reviews', 'Ours', 'The original', 'Ratio');
  const content = reviews(1000);
  for (const [work, before] of [
    ["`$('.read-more a').click()`", ours().call],
    ["`$('.read-less a').click()`", ours({ startExpanded: true }).call],
  ]) {
    const [own, theirs] = await medians(
      [ours(), original].map(
        (library) => () => sampler.untilAtRest({ ...library, before }, content, `void ${work.slice(1, -1)}`),
      ),
    );
    row(work, ms(own), ms(theirs), times(own / theirs));
  }
}

export async function heights({ sampler }) {
  heading('`maxHeight` on one article with headings, margins and figures', 'Median layouts', 'Most');
  for (const inPlace of [false, true]) {
    const counts = await sampler.layoutsForEach(ours({ maxHeight: 260, inPlace }), cmsArticles(200));
    row(inPlace ? 'In place' : 'Wrapped', counts.sort((a, b) => a - b)[100], counts.at(-1));
  }
}

export async function growth({ sampler, medians }) {
  heading('Growth', 'A tenth', 'All', 'Ratio');
  for (const [work, library, make] of [
    ['5,000 reviews by characters', ours(), (share) => reviews(5000 * share)],
    ['3,000 reviews by lines', ours(THREE_LINES), (share) => reviews(3000 * share)],
    ...Object.entries(EXTREMES).map(([name, content]) => [name, ours({ showWordCount: true }), content]),
  ]) {
    const [small, large] = await medians([make(0.1), make(1)].map((content) => () => sampler.time(library, content)));
    row(work, ms(small), ms(large), times(large / small));
  }
}

export async function memory({ sampler }) {
  heading('JavaScript heap', 'For each element');
  for (const [work, library, content] of [
    ['Reviews', ours(), reviews(2000)],
    ['Articles', ours(), articles(2000)],
    ['Reviews by lines', ours(THREE_LINES), reviews(2000)],
  ]) {
    row(work, `${Math.round((await sampler.heap(library, content)) / 2000)} bytes`);
  }
}
