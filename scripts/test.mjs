// Runs the browser suite in Chromium on one jQuery, and the whole-page tests. --all adds the other jQuery builds,
// Firefox, WebKit, the long tests and the neighbouring libraries.
// --browser=Firefox, --jquery=1.12 and --filter=text run a part of the browser suite; --cases=N sets the random cases.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { findChromium } from './lib/chromium.mjs';
import { inProject, installAndBuild } from './lib/project.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({
  options: { all: { type: 'boolean' }, browser: text, jquery: text, filter: text, cases: text, seed: text },
});

await installAndBuild();
process.env.CHROME_BIN = await findChromium();
const { bundleTests, JQUERY_BUILDS, runKarma } = await import('./lib/karma.mjs');

function runNodeTests(folder) {
  const files = readdirSync(inProject(folder))
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => inProject(folder, name));
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['--test', '--test-reporter=spec', ...files],
      { maxBuffer: 1e8 },
      (error, stdout, stderr) => {
        const count = (name) => Number(new RegExp(`ℹ ${name} (\\d+)`).exec(stdout)?.[1] ?? 0);
        if (error) console.log(stdout, stderr);
        resolve({ passed: count('pass'), failed: Math.max(count('fail'), error ? 1 : 0) });
      },
    );
  });
}

const total = { passed: 0, failed: 0 };
function record(name, { passed, failed }) {
  console.log(`${name}: ${failed ? `${failed} of ${passed + failed} tests failed` : `${passed} tests passed`}`);
  total.passed += passed;
  total.failed += failed;
}

function jQueryVersionsFor(browser) {
  if (flags.jquery || !flags.all) return [flags.jquery ?? '4'];
  return browser === 'Chromium' ? Object.keys(JQUERY_BUILDS) : ['4', '1.12'];
}

await bundleTests();
const isPart = Boolean(flags.browser ?? flags.jquery ?? flags.filter);
// The short run takes both at once. The long one has time, and is steadier without.
const pages = isPart || flags.all ? undefined : runNodeTests('test/page');

const engines = flags.all ? ['Chromium', 'Firefox', 'WebKit'] : ['Chromium'];
for (const browser of flags.browser ? [flags.browser] : engines) {
  for (const jquery of jQueryVersionsFor(browser)) {
    record(`${browser}, jQuery ${jquery}`, await runKarma({ ...flags, browser, jquery }));
  }
}
if (!isPart) record('Whole pages', await (pages ?? runNodeTests('test/page')));
if (!isPart && flags.all) {
  record('The package, the original, layout counts and memory', await runNodeTests('test/long'));
  record('Beside other libraries', await runNodeTests('test/neighbours'));
}

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed ? 1 : 0);
