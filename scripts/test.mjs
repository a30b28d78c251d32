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
  return browser === 'Chromium' ? Object.keys(JQUERY_BUILDS) : ['4', '1.12'];
}

const suite = await (isFromSource ? suiteOfSource({ watches: flags.watch }) : suiteOfDist());
// The short run takes both at once. The long one has time, and is steadier without.
const pages = isSuiteOnly || flags.all ? undefined : runNodeTests('test/page', flags.filter);

const engines = flags.all ? ['Chromium', 'Firefox', 'WebKit'] : ['Chromium'];
for (const browser of flags.browser ? [flags.browser] : engines) {
  for (const jquery of jQueryVersionsFor(browser)) {
    record(`${browser}, jQuery ${jquery}`, await runKarma(suite, { ...flags, browser, jquery }));
  }
}
if (!isSuiteOnly) record('Whole pages', await (pages ?? runNodeTests('test/page', flags.filter)));
if (!isSuiteOnly && flags.all) {
  record('The package, the original, layout counts and memory', await runNodeTests('test/long', flags.filter));
  record('Beside other libraries', await runNodeTests('test/neighbours', flags.filter));
}

const namesIn = (results) => new Set(results.map(({ name }) => name)).size;
const neverRun = namesIn(runs) - namesIn(runs.filter(({ outcome }) => outcome !== 'skipped'));
console.log(`Runs: ${summaryOf(runs)}`);
console.log(`${namesIn(runs)} distinct tests, ${neverRun} of them skipped throughout, in ${runs.length} runs`);
if (!runs.length) console.log(`No test has "${flags.filter}" in its name`);
process.exit(count(runs, 'failed') || !runs.length ? 1 : 0);
