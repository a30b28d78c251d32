// Runs the browser suite in Chromium on one jQuery, and the whole-page tests. docs/architecture.md lists the flags.
import { parseArgs } from 'node:util';
import { findChromium } from './lib/chromium.mjs';
import { runNodeTests } from './lib/node-tests.mjs';
import { installAndBuild, installMissing } from './lib/install.mjs';

const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
const { values: flags } = parseArgs({
  options: {
    all: flag,
    watch: flag,
    coverage: flag,
    browser: text,
    jquery: text,
    filter: text,
    cases: text,
    seed: text,
  },
});
// A browser of the developer's own comes when it comes.
if (flags.browser === 'none') flags.watch = true;
const isFromSource = Boolean(flags.watch ?? flags.coverage);
const isSuiteOnly = isFromSource || Boolean(flags.browser ?? flags.jquery);

if (isFromSource) installMissing();
else await installAndBuild();
// Passes run at the same time, and must not both install the same folder.
if (flags.all && !isSuiteOnly) for (const folder of ['test/older', 'bench']) installMissing(folder);
if (flags.browser !== 'none') process.env.CHROME_BIN = await findChromium();
// These need what has just been installed.
const { JQUERY_BUILDS, runKarma } = await import('./lib/karma.mjs');
const { suiteOfDist, suiteOfSource } = await import('./lib/suite.mjs');

const runs = [];
const count = (results, wanted) => results.filter(({ outcome }) => outcome === wanted).length;
const summaryOf = (results) =>
  ['passed', 'failed', 'skipped'].map((outcome) => `${count(results, outcome)} ${outcome}`).join(', ');

function record(name, results) {
  console.log(`${name}: ${summaryOf(results)}`);
  runs.push(...results);
}

function jQueryVersionsFor(browser) {
  if (flags.jquery || !flags.all) return [flags.jquery ?? '4'];
  return ['4', ...(browser === 'Chromium' ? Object.keys(JQUERY_BUILDS).filter((name) => name !== '4') : ['1.12'])];
}

const suite = await (isFromSource ? suiteOfSource({ watches: flags.watch }) : suiteOfDist());
const engines = flags.browser ? [flags.browser] : flags.all ? ['WebKit', 'Firefox', 'Chromium'] : ['Chromium'];
const suitePass = (browser, jquery) => [
  `${browser}, jQuery ${jquery}`,
  () => runKarma(suite, { ...flags, browser, jquery }),
];
const folders = isSuiteOnly ? [] : flags.all ? ['test/page', 'test/neighbours', 'test/long'] : ['test/page'];

// The longest passes come first, so that the lanes end at about the same time.
const passes = [
  ...engines.map((browser) => suitePass(browser, jQueryVersionsFor(browser)[0])),
  ...folders.map((folder) => [folder, () => runNodeTests(folder, flags.filter)]),
  ...engines.flatMap((browser) =>
    jQueryVersionsFor(browser)
      .slice(1)
      .map((jquery) => suitePass(browser, jquery)),
  ),
];

async function runLane() {
  while (passes.length) {
    const [name, run] = passes.shift();
    record(name, await run());
  }
}
await Promise.all([runLane(), runLane()]);

const namesIn = (results) => new Set(results.map(({ name }) => name)).size;
const neverRun = namesIn(runs) - namesIn(runs.filter(({ outcome }) => outcome !== 'skipped'));
console.log(`Runs: ${summaryOf(runs)}`);
console.log(`${namesIn(runs)} distinct tests, ${neverRun} of them skipped throughout, in ${runs.length} runs`);
if (!runs.length) console.log(`No test has "${flags.filter}" in its name`);
process.exit(count(runs, 'failed') || !runs.length ? 1 : 0);
