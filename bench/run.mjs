// Prints the tables of docs/performance.md. --samples=N sets how many fresh pages each median is of.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installAndBuild, installMissing } from '../scripts/lib/project.mjs';
import { dotdotdot, original, ours, readmore, shave } from './libraries.mjs';
import { startSampler } from './sample.mjs';
import { articles, chineseReviews, EXTREMES, megabyteArticle, reviews } from './workloads.mjs';

const samples = Number(parseArgs({ options: { samples: { type: 'string', default: '7' } } }).values.samples);
await installAndBuild();
installMissing('bench');
const sampler = await startSampler();

/** The median of each measurement. They take turns, so that a busy spell of the machine falls on all alike. */
async function medians(measurements) {
  const results = measurements.map(() => []);
  for (let sample = 0; sample < samples; sample++) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results.map((values) => values.sort((a, b) => a - b)[Math.floor(samples / 2)]);
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}
const ms = (value) => `${value.toFixed(1)} ms`;
const times = (ratio) => `${ratio.toFixed(1)}x`;
const byLines = ours('{ maxLines: 3 }');

console.log(`Chromium ${sampler.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${samples}`);
heading('Work', 'Ours', 'Floor', 'Ours / floor', 'Peer', "Peer's time", 'Faster by', 'Target');
for (const [work, content, library, peers] of [
  ['1,000 reviews', reviews(1000), ours(), [[original, 20]]],
  ['300 articles', articles(300), ours(), [[original, 10]]],
  ['One article of 1 MB', megabyteArticle(), ours(), [[original, 10]]],
  [
    '300 reviews, three lines',
    reviews(300),
    byLines,
    [
      [shave, 5],
      [readmore, 5],
      [dotdotdot, 10],
    ],
  ],
  // The original does not cut text without spaces.
  ['1,000 Chinese reviews', chineseReviews(1000), ours(), []],
]) {
  const [time, floor, ...peerTimes] = await medians([
    () => sampler.time(library, content),
    () => sampler.floor(library, content),
    ...peers.map(
      ([peer]) =>
        () =>
          sampler.time(peer, content),
    ),
  ]);
  const own = [work, ms(time), ms(floor), times(time / floor)];
  if (!peers.length) row(...own, '', '', '', '');
  peers.forEach(([peer, target], index) =>
    row(...own, peer.name, ms(peerTimes[index]), times(peerTimes[index] / time), `${target}x`),
  );
}

heading('Growth', 'A tenth', 'All', 'Ratio');
for (const [work, library, make] of [
  ['5,000 reviews by characters', ours(), (share) => reviews(5000 * share)],
  ['3,000 reviews by lines', byLines, (share) => reviews(3000 * share)],
  ...Object.entries(EXTREMES).map(([name, content]) => [name, ours('{ showWordCount: true }'), content]),
]) {
  const [small, large] = await medians([make(0.1), make(1)].map((content) => () => sampler.time(library, content)));
  row(work, ms(small), ms(large), times(large / small));
}

heading('JavaScript heap', 'For each element');
for (const [work, library, content] of [
  ['Reviews', ours(), reviews(2000)],
  ['Articles', ours(), articles(2000)],
  ['Reviews by lines', byLines, reviews(2000)],
]) {
  row(work, `${Math.round((await sampler.heap(library, content)) / 2000)} bytes`);
}
await sampler.close();
